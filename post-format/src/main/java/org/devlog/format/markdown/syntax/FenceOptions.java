package org.devlog.format.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.domain.Text;

/**
 * What the line after a code fence asks for, in the spelling of Expressive Code, Hugo, Zola or Pandoc.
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
    private static final int LONGEST = 1_000;
    private static final Pattern LANGUAGE =
            Pattern.compile("(?:\\{\\s*\\.?(?=[a-zA-Z]))?([\\w+#-]++)(?!=)(?::([^\\s{,]+))?");
    private static final Pattern OPTION = Pattern.compile(
            "([A-Za-z][\\w-]*+)(?:\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|\\{([^}]*)}|\\[([^]]*)]|(\\d[\\d -]*+(?![^\\s,}])|[^\\s,}]+)))?|\\{([\\d\\s,-]+)}|\"[^\"]*\"|'[^']*'");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");
    private static final List<String> NUMBERING =
            List.of("showlinenumbers", "linenos", "numberlines", "linenums", "line-numbers");
    private static final String BARE_RANGES = "{}";

    /** Some of a block's lines, counted from 1. */
    public record Lines(List<Range> ranges) {
        /** Both ends belong to it. */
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
        String info = Text.cut(written.strip(), LONGEST);
        Matcher start = LANGUAGE.matcher(info);
        boolean named = start.lookingAt();
        String language = named ? start.group(1).toLowerCase(Locale.ROOT) : "";
        Map<String, String> options = options(info.substring(named ? start.end() : 0));
        Optional<String> inner =
                first(options, "lang").filter(name -> language.equals("diff") && name.matches("[\\w+#-]+"));
        return new FenceOptions(
                inner.orElse(language).toLowerCase(Locale.ROOT),
                first(options, "title", "filename", "file", "name")
                        .orElse(named ? requireNonNullElse(start.group(2), "") : ""),
                firstNumber(options),
                lines(options, BARE_RANGES, "mark", "hl_lines", "highlight"),
                lines(options, "ins"),
                lines(options, "del"),
                lines(options, "hide_lines"),
                inner.isPresent());
    }

    /** Tells whether any line has to be told from the others. */
    public boolean showsLines() {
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
        OPTION.matcher(text).results().forEach(option -> {
            String value = IntStream.rangeClosed(2, option.groupCount())
                    .mapToObj(option::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            // Quoted text after "ins", "del" or "mark" names words to mark, not lines.
            String name = requireNonNullElse(option.group(1), BARE_RANGES).toLowerCase(Locale.ROOT);
            if (!name.matches("ins|del|mark") || option.group(4) != null) {
                options.merge(name, value.strip(), (one, other) -> one + " " + other);
            }
        });
        return options;
    }

    private static Optional<String> first(Map<String, String> options, String... names) {
        return Arrays.stream(names)
                .map(options::get)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst();
    }

    private static int firstNumber(Map<String, String> options) {
        boolean numbered = NUMBERING.stream()
                .anyMatch(name -> !options.getOrDefault(name, "false").equals("false"));
        return !numbered
                ? -1
                : first(options, "startlinenumber", "linenostart", "startfrom", "linenums", "showlinenumbers")
                        .filter(number -> number.matches("\\d{1,9}"))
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
