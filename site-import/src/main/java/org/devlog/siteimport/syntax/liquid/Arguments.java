package org.devlog.siteimport.syntax.liquid;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A tag's arguments, with or without names, in any of the ways that template languages write them. */
public record Arguments(List<Argument> all) {
    /** Captures the contents of {@code "a \"b\""}. */
    private static final String DOUBLE_QUOTED = "(?<!\\\\)\"((?:[^\"\\\\]++|\\\\.)*+)\"";

    /** Captures the contents of {@code 'it's'}. A single quote before a letter is an apostrophe, and not the end. */
    private static final String SINGLE_QUOTED = "'([^']*+(?:'(?=\\p{L})[^']*+){0,100}+)'";

    /** Captures the contents of {@code `a`}. */
    private static final String BACKTICKED = "`([^`]*+)`";

    /** Captures the contents of an MDX expression such as {@code {cover}}. */
    private static final String BRACED = "\\{((?:[^{}]++|\\{[^{}]*+})*+)}";

    /** Captures {@code [1, 2]} or {@code page.title}. */
    private static final String UNQUOTED = "(\\[[^]\\[]*+](?=[\\s,]|$)|[^\\s\"]++)";

    /** Captures "src" in {@code src=} or in {@code src:} and a space. An argument need not have a name. */
    private static final String OPTIONAL_NAME = "(?:([A-Za-z_][\\w-]*+)(?:\\s*+=\\s*+|:\\s++|:(?=[\"'])))?";

    /**
     * Matches {@code src="a.png"}. Group 1 is the name. Groups 2 to 6 are the five forms of the value, in this order.
     */
    private static final Pattern ARGUMENT = Pattern.compile(
            OPTIONAL_NAME + "(?:" + String.join("|", DOUBLE_QUOTED, SINGLE_QUOTED, BACKTICKED, BRACED, UNQUOTED) + ")",
            Pattern.DOTALL);

    /** Matches "a", 'a' and `a`, with their quotes. */
    private static final Pattern STRING_LITERAL = Pattern.compile("(?s)([\"'`]).*\\1");

    /** Matches the comma in "a,". */
    private static final Pattern TRAILING_COMMA = Pattern.compile(",$");

    /**
     * One argument.
     *
     * @param name empty when it has none
     * @param bare whether it was not in quotes, and so may be a variable
     */
    public record Argument(String name, String value, boolean bare) {}

    public static Arguments of(String typed) {
        return new Arguments(ARGUMENT.matcher(typed)
                .results()
                .map(Arguments::argument)
                .filter(argument -> !(argument.bare() && argument.value().isEmpty()))
                .toList());
    }

    /** Returns the value of the first of these names that has a value, or "". */
    public String named(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> all.stream().filter(argument -> argument.name().equalsIgnoreCase(name)))
                .map(Argument::value)
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse("");
    }

    public List<String> positional() {
        return all.stream()
                .filter(argument -> argument.name().isEmpty())
                .map(Argument::value)
                .toList();
    }

    /** Returns an argument that may be given by its name or by its position, or "". */
    public String get(int position, String... names) {
        return named(names).isEmpty() && position < positional().size()
                ? positional().get(position)
                : named(names);
    }

    /** Replaces each unquoted value that is the name of a variable with the variable's value. */
    public Arguments resolved(Function<String, Optional<String>> variables) {
        return new Arguments(all.stream()
                .map(argument -> argument.bare()
                        ? new Argument(
                                argument.name(),
                                variables.apply(argument.value()).orElse(argument.value()),
                                false)
                        : argument)
                .toList());
    }

    private static Argument argument(MatchResult found) {
        String name = requireNonNullElse(found.group(1), "");
        if (found.group(2) != null) {
            return new Argument(name, found.group(2).replace("\\\"", "\""), false);
        }
        if (found.group(3) != null) {
            return new Argument(name, found.group(3).replace("\\'", "'"), false);
        }
        if (found.group(5) != null) {
            String inside = found.group(5).strip();
            return STRING_LITERAL.matcher(inside).matches()
                    ? new Argument(name, inside.substring(1, inside.length() - 1), false)
                    : new Argument(name, inside, true);
        }
        return found.group(6) != null
                ? new Argument(name, TRAILING_COMMA.matcher(found.group(6)).replaceFirst(""), true)
                : new Argument(name, String.valueOf(found.group(4)), false);
    }
}
