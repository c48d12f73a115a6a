package org.devlog.domain.address;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/**
 * The last part of a post's or series' address. A slug that Devlog makes is lower-case ASCII. One that is asked for, or
 * inherited from an old blog, may hold any letters, so that an address never has to change.
 */
public record Slug(String value) {
    public static final int LIMIT = 200;

    private static final int ROOM_FOR_SUFFIX = 10;
    /** Matches a valid slug, such as {@code größe_1.5}. Dots alone, as in {@code ..}, do not match. */
    private static final Pattern ALLOWED = Pattern.compile("(?!\\.++$)[\\p{L}\\p{M}\\p{N}._~+-]++");
    /** Matches a character that a generated slug may not hold, such as {@code 数}. */
    private static final Pattern NOT_ASCII = Pattern.compile("[^a-z0-9-]");

    public Slug {
        Text.check("slug", value, LIMIT);
        if (!isValid(value)) {
            throw new Failure.Invalid(
                    "slug",
                    "may hold only letters, digits and - _ . ~ +, for example "
                            + fromText(value).value());
        }
    }

    public static boolean isValid(String value) {
        return value.codePointCount(0, value.length()) <= LIMIT
                && (Spelling.isPlain(value) || ALLOWED.matcher(value).matches());
    }

    /**
     * Makes an ASCII slug. If some words have no ASCII spelling, a digest is added, so that different titles get
     * different slugs.
     */
    public static Slug fromText(String text) {
        String words = Spelling.hyphenated(text);
        String ascii = Spelling.isPlain(words)
                ? words
                : Spelling.hyphenated(NOT_ASCII.matcher(words).replaceAll(" "));
        String shortened = shortenForSuffix(ascii);
        if (!ascii.isEmpty() && ascii.equals(words)) {
            return new Slug(shortened);
        }
        String digest = Digest.of(words.isEmpty() ? text : words).substring(0, 8);
        return new Slug((shortened.isEmpty() ? "post" : shortened) + "-" + digest);
    }

    /** Returns this slug if it is free, or else the first of -2, -3 and so on that is. */
    public Slug firstFree(Predicate<Slug> taken) {
        Slug candidate = this;
        for (int number = 2; taken.test(candidate); number++) {
            candidate = new Slug(shortenForSuffix(value) + "-" + number);
        }
        return candidate;
    }

    private static String shortenForSuffix(String words) {
        String cut = Text.cut(words, LIMIT - ROOM_FOR_SUFFIX);
        return cut.endsWith("-") ? cut.substring(0, cut.length() - 1) : cut;
    }

    @Override
    public String toString() {
        return value;
    }
}
