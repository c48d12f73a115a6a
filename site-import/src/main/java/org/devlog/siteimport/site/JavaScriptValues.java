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
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;

/** Reads plain values out of configuration that is JavaScript. Nothing is run. */
public final class JavaScriptValues {
    /** Matches "a", 'a' or `a`. Each kind of quote has a group of its own for the contents. */
    private static final String STRING = "(?:\"([^\"\\n]*)\"|'([^'\\n]*)'|`([^`]*)`)";

    /** Matches a {@link #STRING} anywhere, such as 'b' in {@code [1, 'b']}. */
    private static final Pattern ANY_STRING = Pattern.compile(STRING);

    /** Captures the properties in {@code export default {a: "b"};} or {@code module.exports = {a: "b"}}. */
    private static final Pattern EXPORTED =
            Pattern.compile("(?s)\\s*(?:export default|module\\.exports *=) *\\{(.*)};?\\s*");

    /** Matches {@code title: "Blog",}. Group 1 is the name, and group 2 or 3 is the value. */
    private static final Pattern PROPERTY = Pattern.compile(
            "\\G\\s*+[\"']?(\\w++)[\"']?:\\s*+(?:\"([^\"\\\\\\n]*+)\"|'([^'\\\\\\n]*+)')\\s*+(?:,|\\z)");

    /** Matches the character before a name, and its optional quote. It does not match before "site" in "my.site". */
    private static final String BEFORE_NAME = "(?:^|[^\\w.-])[\"']?";

    /** Matches {@code : "a"}, {@code = 'a'} or {@code ("a"} after a name. */
    private static final String STRING_AFTER_NAME = "[\"']?\\s*[:=(]\\s*" + STRING;

    /** Matches {@code : ["a", "b"]} after a name, and captures what is between the brackets. */
    private static final String LIST_AFTER_NAME = "[\"']?\\s*[:=]\\s*\\[([^]]*)]";

    /** Matches {@code draft: true} and {@code permalink = false}. */
    private static final Pattern HIDING_SETTING =
            Pattern.compile("(?<!\\w)(?:draft|private|hidden|eleventyExcludeFromCollections)[\"']?\\s*[:=]\\s*true"
                    + "|(?<!\\w)(?:permalink|published)[\"']?\\s*[:=]\\s*false");

    /** Matches a line that is part of a comment, such as "// note" or " * note". */
    private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*+(?://|/?\\*).*");

    private JavaScriptValues() {}

    /**
     * Finds the first string that is assigned to a name, as in {@code site: "…"}, {@code site = '…'} or
     * {@code site("…")}.
     */
    public static Optional<String> stringNamed(String script, String name) {
        LinearMatcher string =
                LinearPattern.compile(BEFORE_NAME + name + STRING_AFTER_NAME).matcher(withoutComments(script));
        return string.find() ? Optional.of(contents(string)) : Optional.empty();
    }

    /** Finds the strings in the first list that is assigned to a name. */
    public static List<String> stringsNamed(String script, String name) {
        LinearMatcher list =
                LinearPattern.compile(BEFORE_NAME + name + LIST_AFTER_NAME).matcher(withoutComments(script));
        if (!list.find()) {
            return List.of();
        }
        return ANY_STRING
                .matcher(list.group(1))
                .results()
                .map(JavaScriptValues::contents)
                .toList();
    }

    /**
     * Reads a script that only exports an object of plain strings. Returns nothing for any other script, because a part
     * of its values would be misleading.
     */
    public static Optional<Map<String, String>> exportedStrings(String script) {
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

    /**
     * Reads the front matter keys that have plain values in a script. Any setting that hides the post makes it a draft.
     */
    public static Fields frontMatter(String script) {
        Fields keys = Fields.NONE;
        for (String name : List.of("title", "description", "date", "permalink", "tags")) {
            keys = keys.withTextIfMissing(name, stringNamed(script, name));
        }
        List<String> tags = stringsNamed(script, "tags");
        if (!tags.isEmpty()) {
            keys = keys.with("tags", tags);
        }
        boolean hidden = HIDING_SETTING.matcher(withoutComments(script)).find();
        return hidden ? keys.with("draft", true) : keys;
    }

    public static String withoutComments(String script) {
        return COMMENT_LINE.matcher(script).replaceAll("");
    }

    private static String contents(MatchResult string) {
        return requireNonNullElse(
                string.group(1), requireNonNullElse(string.group(2), String.valueOf(string.group(3))));
    }
}
