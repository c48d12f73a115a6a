package org.devlog.format.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Text;

/**
 * The options on the opening line of a fenced code block, in the syntax of Expressive Code, Hugo, Zola or Pandoc.
 *
 * @param language in lower case; empty when there is none
 * @param title empty when there is none
 * @param firstNumber the first line's number, or -1 when lines are not numbered
 * @param diff whether a line's first character says that it was added or removed
 */
public record FenceOptions(
        String language,
        String title,
        int firstNumber,
        Lines marked,
        Lines added,
        Lines removed,
        Lines hidden,
        boolean diff) {
    private static final int MAX_CHARS = 1_000;

    /**
     * Matches {@code js}, Pandoc's <code>{.python</code>, or {@code js:app.js}. The groups are the language and the
     * file name.
     */
    private static final Pattern LANGUAGE =
            Pattern.compile("(?:\\{\\s*\\.?(?=[a-zA-Z]))?([\\w+#-]++)(?!=)(?::([^\\s{,]+))?");

    /** Matches the name of a language, such as {@code c++}. */
    private static final Pattern LANGUAGE_NAME = Pattern.compile("[\\w+#-]+");

    /**
     * Matches an option's value. It has a group for each form: {@code "a"}, {@code 'a'}, <code>{1,2}</code>,
     * {@code [1,2]}, and {@code 1 3-4} or {@code a} without quotes.
     */
    private static final String VALUE =
            "\"([^\"]*)\"|'([^']*)'|\\{([^{}]*+)}|\\[([^\\[\\]]*+)]|(\\d[\\d -]*+(?![^\\s,}])|[^\\s,}]+)";

    /**
     * Matches {@code linenos}, {@code title="a.js"}, or line ranges without a name, such as <code>{1,3-4}</code>. It
     * also matches text in quotes, so that the words inside are not read as options. Group 1 is the name.
     */
    private static final Pattern OPTION =
            Pattern.compile("([A-Za-z][\\w-]*+)(?:\\s*=\\s*(?:" + VALUE + "))?|\\{([\\d\\s,-]+)}|\"[^\"]*\"|'[^']*'");

    private static final int VALUE_IN_BRACES_GROUP = 4;

    /** After these options, only a value in braces names lines. A value in quotes names words, which are not marked. */
    private static final Set<String> LINES_OR_WORDS = Set.of("ins", "del", "mark");

    /** Matches a number that fits an int, such as {@code 12}. */
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    /** Matches {@code 3} or {@code 3-5}. The groups are the first line and the last. */
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");

    private static final List<String> NUMBERING_OPTIONS =
            List.of("showlinenumbers", "linenos", "numberlines", "linenums", "line-numbers");

    /** The key under which the line ranges that have no name are kept. */
    private static final String UNNAMED_RANGES = "{}";

    /** Some of a block's lines, counted from 1. */
    public record Lines(List<Range> ranges) {
        /** A range that includes both of its ends. */
        public record Range(int first, int last) {}

        public boolean contains(int line) {
            for (Range range : ranges) {
                if (line >= range.first() && line <= range.last()) {
                    return true;
                }
            }
            return false;
        }
    }

    public static FenceOptions of(String written) {
        String info = Text.cut(written.strip(), MAX_CHARS);
        Matcher start = LANGUAGE.matcher(info);
        boolean hasLanguage = start.lookingAt();
        String language = hasLanguage ? start.group(1).toLowerCase(Locale.ROOT) : "";
        Map<String, String> options = options(info.substring(hasLanguage ? start.end() : 0));
        // In diff lang="js", the block is a diff and its lines are coloured as JavaScript.
        Optional<String> diffLanguage = language.equals("diff")
                ? first(options, "lang").filter(LANGUAGE_NAME.asMatchPredicate())
                : Optional.empty();
        String fileName = hasLanguage ? requireNonNullElse(start.group(2), "") : "";
        return new FenceOptions(
                diffLanguage.orElse(language).toLowerCase(Locale.ROOT),
                first(options, "title", "filename", "file", "name").orElse(fileName),
                firstNumber(options),
                lines(options, UNNAMED_RANGES, "mark", "hl_lines", "highlight"),
                lines(options, "ins"),
                lines(options, "del"),
                lines(options, "hide_lines"),
                diffLanguage.isPresent());
    }

    /** Tells whether each line needs an element of its own, because lines are numbered, marked or hidden. */
    public boolean needsLineElements() {
        return firstNumber >= 0
                || diff
                || Stream.of(marked, added, removed, hidden)
                        .anyMatch(lines -> !lines.ranges().isEmpty());
    }

    private static Map<String, String> options(String text) {
        if (text.isEmpty()) {
            return Map.of();
        }
        Map<String, String> options = new HashMap<>();
        Matcher option = OPTION.matcher(text);
        while (option.find()) {
            String name = requireNonNullElse(option.group(1), UNNAMED_RANGES).toLowerCase(Locale.ROOT);
            if (!LINES_OR_WORDS.contains(name) || option.group(VALUE_IN_BRACES_GROUP) != null) {
                options.merge(name, valueOf(option).strip(), (earlier, later) -> earlier + " " + later);
            }
        }
        return options;
    }

    private static String valueOf(MatchResult option) {
        for (int group = 2; group <= option.groupCount(); group++) {
            if (option.group(group) != null) {
                return option.group(group);
            }
        }
        return "";
    }

    private static Optional<String> first(Map<String, String> options, String... names) {
        return Arrays.stream(names)
                .map(options::get)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst();
    }

    private static int firstNumber(Map<String, String> options) {
        boolean numbered = NUMBERING_OPTIONS.stream()
                .anyMatch(name -> !options.getOrDefault(name, "false").equals("false"));
        if (!numbered) {
            return -1;
        }
        return first(options, "startlinenumber", "linenostart", "startfrom", "linenums", "showlinenumbers")
                .filter(NUMBER.asMatchPredicate())
                .map(Integer::parseInt)
                .orElse(1);
    }

    private static Lines lines(Map<String, String> options, String... names) {
        if (options.isEmpty()) {
            return new Lines(List.of());
        }
        return new Lines(Arrays.stream(names)
                .flatMap(name -> RANGE.matcher(options.getOrDefault(name, "")).results())
                .map(range -> new Lines.Range(
                        Integer.parseInt(range.group(1)),
                        Integer.parseInt(requireNonNullElse(range.group(2), range.group(1)))))
                .toList());
    }
}
