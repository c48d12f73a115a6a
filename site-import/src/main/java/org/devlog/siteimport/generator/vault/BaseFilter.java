package org.devlog.siteimport.generator.vault;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.SlashPaths;
import org.jspecify.annotations.Nullable;

/**
 * Tests one note against the simple filters of an Obsidian base. These are comparisons, and questions about a property,
 * a tag, a folder or a link.
 *
 * @param embeddingNote the note that shows the view, which a filter calls {@code this}
 */
record BaseFilter(NoteProperties note, NoteProperties embeddingNote) {
    // "Emma", 'Emma', link("Books"), list(author), note.rating or 9
    private static final String VALUE = "\"[^\"]*+\"|'[^']*+'|(?:link|list)\\([^()]*+\\)|[\\p{L}\\p{N}_.-]++";

    private static final Pattern ARGUMENT = Pattern.compile(VALUE);

    // rating >= 9, whose groups are the left side, the operator and the right side.
    private static final Pattern COMPARISON = Pattern.compile("(" + VALUE + ") *([=!<>]=|[<>]) *(" + VALUE + ")");

    // list(author).contains("Ada") or file.name.toString().contains("m")
    private static final Pattern METHOD_CALL = Pattern.compile("(?<subject>list\\([^()]*+\\)|[\\p{L}\\p{N}_.-]+?)"
            + "(?:\\.toString\\(\\))?\\.(?<method>\\w++)\\((?<arguments>(?: *(?:" + VALUE + ") *,?)*+)\\)");

    // !condition (group 1) or not(condition) (group 2)
    private static final Pattern NEGATION = Pattern.compile("!(.*)|not\\((.*)\\)");

    // empty(rating), which means the same as rating.isEmpty()
    private static final Pattern EMPTY_FUNCTION = Pattern.compile("^empty\\((.*)\\)$");

    // "Emma", 'Emma', -2.5 or true
    private static final Pattern LITERAL = Pattern.compile("\".*\"|'.*'|-?[\\d.]+|true|false");

    // The quotes in "Emma" or 'Emma'.
    private static final Pattern QUOTES = Pattern.compile("^[\"']|[\"']$");

    // link("Books") or list(author), whose groups are the function and its argument.
    private static final Pattern CONVERSION = Pattern.compile("(link|list)\\((.*)\\)");

    /** A filter that only Obsidian can work out. The message is the part of the filter that is not supported. */
    static final class UnsupportedFilter extends RuntimeException {
        UnsupportedFilter(String part) {
            super(part);
        }
    }

    private record Value(List<String> items, boolean isList) {}

    /** Takes a condition, a table of {@code and}, {@code or} or {@code not}, or null for no filter. */
    boolean passes(@Nullable Object filter) {
        if (filter instanceof Map<?, ?> groups) {
            return groups.entrySet().stream()
                    .allMatch(group -> passesGroup(String.valueOf(group.getKey()), group.getValue()));
        }
        return filter == null || isTrue(filter.toString().strip());
    }

    private boolean passesGroup(String operator, Object members) {
        List<?> filters = members instanceof List<?> list ? list : List.of(members);
        return switch (operator) {
            case "and" -> filters.stream().allMatch(this::passes);
            case "or" -> filters.stream().anyMatch(this::passes);
            case "not" -> filters.stream().noneMatch(this::passes);
            default -> throw new UnsupportedFilter(operator);
        };
    }

    private boolean isTrue(String condition) {
        Matcher negation = NEGATION.matcher(condition);
        if (negation.matches()) {
            return !isTrue(requireNonNullElse(negation.group(1), negation.group(2)));
        }
        Matcher comparison = COMPARISON.matcher(condition);
        if (comparison.matches()) {
            return compare(
                    valueOf(comparison.group(1)).items(),
                    comparison.group(2),
                    valueOf(comparison.group(3)).items());
        }
        return callMethod(condition);
    }

    private boolean callMethod(String condition) {
        Matcher call = METHOD_CALL.matcher(EMPTY_FUNCTION.matcher(condition).replaceFirst("$1.isEmpty()"));
        if (!call.matches()) {
            throw new UnsupportedFilter(condition);
        }
        List<String> arguments = ARGUMENT.matcher(call.group("arguments"))
                .results()
                .flatMap(argument -> valueOf(argument.group()).items().stream())
                .toList();
        String subjectName = call.group("subject");
        Value subject = valueOf(subjectName);
        return switch (call.group("method")) {
            case "isEmpty" -> subject.items().stream().allMatch(String::isEmpty);
            case "contains", "containsAny" -> arguments.stream().anyMatch(wanted -> contains(subject, wanted));
            case "containsAll" -> arguments.stream().allMatch(wanted -> contains(subject, wanted));
            case "hasLink" ->
                arguments.stream()
                        .map(PropertyValues::asLink)
                        .anyMatch(link -> contains(valueOf(subjectName + ".links"), link));
            case "hasTag" -> isWithinAny(valueOf(subjectName + ".tags"), arguments);
            case "inFolder" -> isWithinAny(valueOf(subjectName + ".folder"), arguments);
            default -> throw new UnsupportedFilter(condition);
        };
    }

    private Value valueOf(String expression) {
        if (LITERAL.matcher(expression).matches()) {
            return new Value(List.of(QUOTES.matcher(expression).replaceAll("")), false);
        }
        Matcher conversion = CONVERSION.matcher(expression);
        if (!conversion.matches()) {
            return propertyOf(expression);
        }
        List<String> items = valueOf(conversion.group(2)).items();
        if (conversion.group(1).equals("link")) {
            return new Value(items.stream().map(PropertyValues::asLink).toList(), true);
        }
        return new Value(items, true);
    }

    private Value propertyOf(String expression) {
        boolean isThis = expression.equals("this");
        NoteProperties owner = isThis || expression.startsWith("this.") ? embeddingNote : note;
        String name = isThis ? "file" : Affixes.withoutPrefix(expression, "this.");
        List<String> items = owner.get(name).orElseThrow(() -> new UnsupportedFilter(expression));
        return new Value(items, owner.isList(name));
    }

    /** A list contains its items, and a text contains any part of itself. */
    private static boolean contains(Value subject, String wanted) {
        String normalised = PropertyValues.normalise(wanted);
        return subject.items().stream()
                .map(PropertyValues::normalise)
                .anyMatch(item -> subject.isList() ? item.equals(normalised) : item.contains(normalised));
    }

    /** Tags nest as folders do: the tag fiction/space is within fiction. */
    private static boolean isWithinAny(Value paths, List<String> parents) {
        for (String written : parents) {
            String parent = PropertyValues.normalise(SlashPaths.join(written.replace("#", "")));
            if (paths.items().stream()
                    .map(PropertyValues::normalise)
                    .anyMatch(path -> SlashPaths.isWithin(path, parent))) {
                return true;
            }
        }
        return false;
    }

    /** A missing value equals only another missing value, and is neither less nor more than anything. */
    private static boolean compare(List<String> left, String operator, List<String> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return operator.equals(left.equals(right) ? "==" : "!=");
        }
        return satisfies(PropertyValues.compare(String.join(",", left), String.join(",", right)), operator);
    }

    private static boolean satisfies(int order, String operator) {
        return switch (operator) {
            case "==" -> order == 0;
            case "!=" -> order != 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            default -> throw new UnsupportedFilter(operator);
        };
    }
}
