package org.devlog.siteimport.export.wordpress;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A shortcode as WordPress writes it, such as {@code [gallery ids="1"]} or {@code [box]a[/box]}.
 *
 * @param inner the text before the closing tag, or null if there is no closing tag
 */
record BracketTag(String name, String arguments, @Nullable String inner, String typed) {
    /** Matches {@code [gallery ids="1"]}. The groups are the name and the arguments. */
    private static final Pattern OPENING = Pattern.compile("(?<!\\[)\\[([a-z][\\w-]*+)([ =][^]\\[]*+)?]");

    /** Captures "box" in {@code [box} and {@code [/box}. */
    private static final Pattern NAME = Pattern.compile("\\[/?([a-z][\\w-]*+)");

    /** Replaces each shortcode. One has inner text if the next tag with its name is a closing tag. */
    static String replaceEach(String text, Function<BracketTag, String> replacement) {
        Map<Integer, Integer> nextOfSameName = nextOfSameName(text);
        StringBuilder replaced = new StringBuilder();
        int copied = 0;
        Matcher opening = OPENING.matcher(text);
        while (opening.find(copied)) {
            String name = opening.group(1);
            String closing = "[/" + name + "]";
            int next = nextOfSameName.getOrDefault(opening.start(), -1);
            boolean closed = text.startsWith(closing, next);
            int end = closed ? next + closing.length() : opening.end();
            BracketTag tag = new BracketTag(
                    name,
                    requireNonNullElse(opening.group(2), ""),
                    closed ? text.substring(opening.end(), next) : null,
                    text.substring(opening.start(), end));
            replaced.append(text, copied, opening.start()).append(replacement.apply(tag));
            copied = end;
        }
        return replaced.append(text, copied, text.length()).toString();
    }

    /** Maps the start of each tag to the start of the next tag with the same name. */
    private static Map<Integer, Integer> nextOfSameName(String text) {
        Map<Integer, Integer> next = new HashMap<>();
        Map<String, Integer> lastByName = new HashMap<>();
        for (MatchResult tag : NAME.matcher(text).results().toList()) {
            Integer previous = lastByName.put(tag.group(1), tag.start());
            if (previous != null) {
                next.put(previous, tag.start());
            }
        }
        return next;
    }
}
