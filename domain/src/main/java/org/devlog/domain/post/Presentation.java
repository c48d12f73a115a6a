package org.devlog.domain.post;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a post's front matter says about how the post is shown. It is read from the extra front matter each time, so a
 * new key also works for posts that were stored before Devlog knew that key.
 */
public final class Presentation {
    public static final List<String> UPDATED_KEYS = List.of(
            "updated",
            "updated_at",
            "updatedAt",
            "updatedDate",
            "lastmod",
            "last_modified_at",
            "last_modified",
            "lastModified",
            "last_updated",
            "lastUpdated",
            "modified",
            "modified_at",
            "date_modified",
            "dateModified",
            "modDatetime");

    /** Posts that have the same value for this key are translations of each other. The name is Hugo's. */
    public static final String TRANSLATION_KEY = "translationKey";

    /** These keys name an image that the post's page shows too. */
    private static final List<String> COVER_KEYS = List.of(
            "cover",
            "cover_image",
            "coverImage",
            "image",
            "featured_image",
            "featuredImage",
            "feature_image",
            "heroImage",
            "hero_image",
            "banner");

    /** These keys name an image for link previews alone. */
    private static final List<String> CARD_KEYS = List.of("og_image", "ogImage", "social_image", "thumbnail", "images");

    private static final List<String> CANONICAL_KEYS = List.of("canonical_url", "canonicalUrl", "canonical");
    private static final List<String> ADDRESS_KEYS = List.of("image", "path", "src", "url");
    /** Matches a value that can be an image, such as {@code https://a.example/1} or {@code my pic.jpg}. */
    private static final Pattern IMAGE_ADDRESS =
            Pattern.compile("(?i)(?:https?://|/images/)\\S+|.+\\.(?:jpe?g|png|gif|webp|avif|svg|heic)");
    /** Matches a language tag, such as {@code pt-BR}. Group 1 is the language. */
    private static final Pattern LANGUAGE = Pattern.compile("([a-zA-Z]{2}|fil|yue|ckb|ast)(?:-[a-zA-Z0-9]{2,8}){0,3}");

    /** Matches a web address with no white space or backslash, such as {@code https://a.example/post}. */
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[^\\s/\\\\]+[^\\s\\\\]*");

    /** A key with one of these values is a switch or a placeholder, and gets no warning. */
    private static final Set<String> IGNORED_VALUES = Set.of("", "null", "false", "true");

    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "he", "iw", "fa", "ur", "ps", "yi", "dv", "ckb", "sd", "ug");

    private final String frontMatter;

    /** Reads extra front matter as a {@link Post} keeps it. */
    public Presentation(String frontMatter) {
        this.frontMatter = frontMatter;
    }

    /**
     * The image that stands for a post.
     *
     * @param address as written
     * @param onPage false for one that is meant for link previews alone
     */
    public record Cover(String address, String altText, boolean onPage) {}

    /** A page lies at the top of the site, and is in no list or feed. */
    public boolean isPage() {
        return ExtraKeys.text(frontMatter, List.of("type"))
                .filter("page"::equalsIgnoreCase)
                .isPresent();
    }

    /** Returns the date of the last update that the front matter gives. The zone applies when the date has none. */
    public Optional<Instant> updatedAt(ZoneId zone) {
        return ExtraKeys.date(frontMatter, UPDATED_KEYS, zone);
    }

    public Optional<Cover> cover() {
        return cover(COVER_KEYS, true).or(() -> cover(CARD_KEYS, false));
    }

    /** Returns the post's language tag. A value that is no language, such as "rust", is ignored. */
    public Optional<String> language() {
        return Stream.of("lang", "language", "locale")
                .flatMap(key -> ExtraKeys.text(frontMatter, List.of(key)).stream())
                .map(tag -> tag.replace('_', '-'))
                .filter(Presentation::isLanguageTag)
                .findFirst();
    }

    private static boolean isLanguageTag(String text) {
        Matcher tag = LANGUAGE.matcher(text);
        if (!tag.matches()) {
            return false;
        }
        // The pattern itself lists the three-letter codes that are allowed.
        String language = tag.group(1);
        return language.length() == 3 || LANGUAGES.contains(language.toLowerCase(Locale.ROOT));
    }

    public Optional<String> translationKey() {
        return ExtraKeys.text(frontMatter, List.of(TRANSLATION_KEY, "translation_key"))
                .filter(key -> !key.isEmpty() && !key.equals("null"));
    }

    /**
     * Tells whether the post is written from right to left. Its language decides. Without a language, the script that
     * most of these words are in decides.
     */
    public boolean isRightToLeft(String someWords) {
        return language()
                .map(tag -> RIGHT_TO_LEFT.contains(tag.toLowerCase(Locale.ROOT).split("-", 2)[0]))
                .orElseGet(() -> someWords
                                .codePoints()
                                .map(Presentation::rightToLeftWeight)
                                .sum()
                        > 0);
    }

    /** Returns where a cross-post was first published. */
    public Optional<String> canonicalUrl() {
        return ExtraKeys.text(frontMatter, CANONICAL_KEYS)
                .filter(url -> WEB_ADDRESS.matcher(url).matches());
    }

    /** Returns a warning for each key whose value cannot be used. */
    public List<String> unusable() {
        List<String> warnings = new ArrayList<>();
        if (hasValue(UPDATED_KEYS) && updatedAt(ZoneOffset.UTC).isEmpty()) {
            warnings.add("The updated date is not used. Write it as 2024-03-01.");
        }
        if (hasValue(List.of("lang")) && language().isEmpty()) {
            warnings.add("The lang is not used. Write it as a tag such as en or pt-BR.");
        }
        if (hasValue(CANONICAL_KEYS) && canonicalUrl().isEmpty()) {
            warnings.add("The canonical address is not used. Start it with https://.");
        }
        return List.copyOf(warnings);
    }

    private boolean hasValue(List<String> keys) {
        return !IGNORED_VALUES.contains(ExtraKeys.text(frontMatter, keys).orElse(""));
    }

    private Optional<Cover> cover(List<String> keys, boolean onPage) {
        for (String key : keys) {
            Optional<String> value = ExtraKeys.text(frontMatter, List.of(key)).or(() -> inZolaExtra(key));
            if (value.isEmpty()) {
                continue;
            }
            String address =
                    ExtraKeys.textInMap(value.get(), ADDRESS_KEYS).orElseGet(() -> ExtraKeys.firstItem(value.get()));
            if (IMAGE_ADDRESS.matcher(address).matches()) {
                return Optional.of(new Cover(address, altText(value.get()), onPage));
            }
        }
        return Optional.empty();
    }

    /** Zola keeps a theme's keys in a table named {@code extra}. */
    private Optional<String> inZolaExtra(String key) {
        return ExtraKeys.text(frontMatter, List.of("extra")).flatMap(table -> ExtraKeys.textInMap(table, List.of(key)));
    }

    private String altText(String cover) {
        return ExtraKeys.textInMap(cover, List.of("alt"))
                .or(() -> ExtraKeys.text(frontMatter, List.of("cover_alt", "image_alt")))
                .orElse("");
    }

    /** A letter that is written from the right counts double, because a technical text borrows many Latin words. */
    private static int rightToLeftWeight(int letter) {
        return switch (Character.getDirectionality(letter)) {
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> 2;
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
            default -> 0;
        };
    }
}
