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
    /** A single quote before a letter is an apostrophe, and ends nothing. */
    private static final String VALUE =
            "\"((?:[^\"\\\\]++|\\\\.)*+)\"|'((?:[^']++|'(?=\\p{L}))*+)'|`([^`]*+)`|\\{((?:[^{}]++|\\{[^{}]*+})*+)}|(\\[[^]]*+](?=[\\s,]|$)|[^\\s\"]++)";

    private static final Pattern ARGUMENT = Pattern.compile(
            "(?:([A-Za-z_][\\w-]*+)(?:\\s*+=\\s*+|:\\s++|:(?=[\"'])))?(?:" + VALUE + ")", Pattern.DOTALL);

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
                .filter(one -> !(one.bare() && one.value().isEmpty()))
                .toList());
    }

    /** Returns the value of the first of these names that has one, or empty. */
    public String named(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> all.stream().filter(one -> one.name().equalsIgnoreCase(name)))
                .map(Argument::value)
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse("");
    }

    public List<String> positional() {
        return all.stream()
                .filter(one -> one.name().isEmpty())
                .map(Argument::value)
                .toList();
    }

    /** Returns an argument that may be given by its name or by its place, or empty. */
    public String get(int position, String... names) {
        return named(names).isEmpty() && position < positional().size()
                ? positional().get(position)
                : named(names);
    }

    /** Replaces each bare value that names something. */
    public Arguments resolved(Function<String, Optional<String>> variables) {
        return new Arguments(all.stream()
                .map(one -> one.bare()
                        ? new Argument(one.name(), variables.apply(one.value()).orElse(one.value()), false)
                        : one)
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
            return inside.matches("(?s)([\"'`]).*\\1")
                    ? new Argument(name, inside.substring(1, inside.length() - 1), false)
                    : new Argument(name, inside, true);
        }
        return found.group(6) != null
                ? new Argument(name, found.group(6).replaceFirst(",$", ""), true)
                : new Argument(name, String.valueOf(found.group(4)), false);
    }
}
