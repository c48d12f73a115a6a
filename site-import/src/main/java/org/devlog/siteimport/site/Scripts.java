package org.devlog.siteimport.site;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.frontmatter.Fields;

/** Reads plain values out of configuration that is JavaScript. Nothing is run. */
public final class Scripts {
    private static final String STRING = "(?:\"([^\"\\n]*)\"|'([^'\\n]*)'|`([^`]*)`)";
    private static final Pattern ANY_STRING = Pattern.compile(STRING);

    private static final Pattern EXPORTED =
            Pattern.compile("(?s)\\s*(?:export default|module\\.exports *=) *\\{(.*)};?\\s*");
    private static final Pattern PROPERTY =
            Pattern.compile("\\s*+[\"']?(\\w++)[\"']?:\\s*+(?:\"([^\"\\\\\\n]*+)\"|'([^'\\\\\\n]*+)')\\s*+(?:,|\\z)");

    private Scripts() {}

    /** Finds the first text that is given to a name, as in {@code site: "…"}, {@code site = '…'} or {@code site("…")}. */
    public static Optional<String> text(String script, String name) {
        return Pattern.compile("(?<![\\w.-])[\"']?" + name + "[\"']?\\s*[:=(]\\s*" + STRING)
                .matcher(withoutComments(script))
                .results()
                .map(Scripts::contents)
                .findFirst();
    }

    /** Finds the texts in the first list that is given to a name. */
    public static List<String> texts(String script, String name) {
        return Pattern.compile("(?<![\\w.-])[\"']?" + name + "[\"']?\\s*[:=]\\s*\\[([^]]*)]")
                .matcher(withoutComments(script))
                .results()
                .limit(1)
                .flatMap(list -> ANY_STRING.matcher(list.group(1)).results())
                .map(Scripts::contents)
                .toList();
    }

    /** Reads a script that does nothing but export an object of plain texts. Any other gives nothing, since a part of it would mislead. */
    public static Optional<Map<String, String>> exportedTexts(String script) {
        Matcher object = EXPORTED.matcher(withoutComments(script));
        if (!object.matches()
                || !PROPERTY.matcher(object.group(1)).replaceAll("").isBlank()) {
            return Optional.empty();
        }
        return Optional.of(PROPERTY.matcher(object.group(1))
                .results()
                .collect(Collectors.toMap(
                        found -> found.group(1),
                        found -> requireNonNullElse(found.group(2), found.group(3)),
                        (first, last) -> last)));
    }

    /** Reads the keys that a script gives plain values to. One that speaks of a draft in any other way is taken for a draft. */
    public static Fields frontMatter(String script) {
        Fields keys = Fields.NONE;
        for (String name : List.of("title", "description", "date", "permalink", "tags")) {
            keys = keys.orElse(name, text(script, name));
        }
        keys = texts(script, "tags").isEmpty() ? keys : keys.with("tags", texts(script, "tags"));
        boolean hidden = Pattern.compile(
                        "\\b(?:draft|eleventyExcludeFromCollections)[\"']?\\s*[:=]\\s*true|\\b(?:permalink|published)[\"']?\\s*[:=]\\s*false")
                .matcher(withoutComments(script))
                .find();
        return hidden ? keys.with("draft", true) : keys;
    }

    public static String withoutComments(String script) {
        return script.replaceAll("(?m)^\\s*+(?://|/?\\*).*", "");
    }

    private static String contents(MatchResult string) {
        return requireNonNullElse(
                string.group(1), requireNonNullElse(string.group(2), String.valueOf(string.group(3))));
    }
}
