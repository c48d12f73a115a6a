package org.devlog.siteimport.generator.vault;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteIndex;
import org.jspecify.annotations.Nullable;

/**
 * Tests one note against the simple filters of an Obsidian base: comparisons, and questions about a property, tag, folder or link.
 *
 * @param host the note that shows the view, which a filter calls {@code this}
 */
record BaseFilter(NoteProperties note, NoteProperties host) {
    private static final String VALUE = "\"[^\"]*+\"|'[^']*+'|(?:link|list)\\([^()]*+\\)|[\\p{L}\\p{N}_.-]++";
    private static final Pattern ARGUMENT = Pattern.compile(VALUE);
    private static final Pattern COMPARISON = Pattern.compile("(" + VALUE + ") *([=!<>]=|[<>]) *(" + VALUE + ")");
    private static final Pattern CALL =
            Pattern.compile("(list\\([^()]*+\\)|[\\p{L}\\p{N}_.-]+?)(\\.toString\\(\\))?\\.(\\w++)\\(((?: *(?:" + VALUE
                    + ") *,?)*+)\\)");

    /** A filter that only Obsidian can work out. */
    static final class TooComplex extends RuntimeException {
        TooComplex(String filter) {
            super(filter);
        }
    }

    private record Value(List<String> items, boolean isList) {}

    /** Takes a condition, a table of {@code and}, {@code or} or {@code not}, or null for no filter. */
    boolean passes(@Nullable Object filter) {
        if (filter instanceof Map<?, ?> groups) {
            return groups.entrySet().stream()
                    .allMatch(group -> passes(String.valueOf(group.getKey()), group.getValue()));
        }
        return filter == null || holds(filter.toString().strip());
    }

    private boolean passes(String kind, Object filters) {
        List<?> all = filters instanceof List<?> list ? list : List.of(filters);
        return switch (kind) {
            case "and" -> all.stream().allMatch(this::passes);
            case "or" -> all.stream().anyMatch(this::passes);
            case "not" -> all.stream().noneMatch(this::passes);
            default -> throw new TooComplex(kind);
        };
    }

    private boolean holds(String condition) {
        Matcher comparison = COMPARISON.matcher(condition);
        Matcher call = CALL.matcher(condition.replaceFirst("^empty\\((.*)\\)$", "$1.isEmpty()"));
        if (condition.matches("!.*|not\\(.*\\)")) {
            return !holds(condition.replaceFirst("^!(.*)|^not\\((.*)\\)$", "$1$2"));
        }
        if (comparison.matches()) {
            return compares(
                    valueOf(comparison.group(1)).items(),
                    comparison.group(2),
                    valueOf(comparison.group(3)).items());
        }
        if (!call.matches()) {
            throw new TooComplex(condition);
        }
        List<String> arguments = ARGUMENT.matcher(call.group(4))
                .results()
                .flatMap(found -> valueOf(found.group()).items().stream())
                .toList();
        Value subject = valueOf(call.group(1));
        String file = call.group(1);
        return switch (call.group(3)) {
            case "isEmpty" -> subject.items().stream().allMatch(String::isEmpty);
            case "contains", "containsAny" -> arguments.stream().anyMatch(wanted -> contains(subject, wanted));
            case "containsAll" -> arguments.stream().allMatch(wanted -> contains(subject, wanted));
            case "hasLink" -> arguments.stream().anyMatch(target -> contains(valueOf(file + ".links"), asLink(target)));
            case "hasTag" -> isWithinAny(valueOf(file + ".tags"), arguments);
            case "inFolder" -> isWithinAny(valueOf(file + ".folder"), arguments);
            default -> throw new TooComplex(condition);
        };
    }

    private Value valueOf(String typed) {
        if (typed.matches("\".*\"|'.*'|-?[\\d.]+|true|false")) {
            return new Value(List.of(typed.replaceAll("^[\"']|[\"']$", "")), false);
        }
        if (typed.matches("(?:link|list)\\(.*")) {
            List<String> inner = valueOf(typed.substring("link(".length(), typed.length() - 1))
                    .items();
            return new Value(
                    typed.startsWith("link")
                            ? inner.stream().map(BaseFilter::asLink).toList()
                            : inner,
                    true);
        }
        NoteProperties owner = typed.matches("this(?:\\..*)?") ? host : note;
        String name = typed.equals("this") ? "file" : typed.replaceFirst("^this\\.", "");
        return new Value(owner.get(name).orElseThrow(() -> new TooComplex(typed)), owner.isList(name));
    }

    /** A list contains its items, and a text contains any part of itself. */
    private static boolean contains(Value subject, String wanted) {
        return subject.items().stream()
                .map(BaseFilter::comparable)
                .anyMatch(
                        item -> subject.isList() ? item.equals(comparable(wanted)) : item.contains(comparable(wanted)));
    }

    private static boolean isWithinAny(Value paths, List<String> folders) {
        return paths.items().stream()
                .anyMatch(path -> folders.stream()
                        .anyMatch(folder ->
                                Paths.isWithin(comparable(path), comparable(Paths.join(folder.replace("#", ""))))));
    }

    private static boolean compares(List<String> left, String operator, List<String> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return operator.equals(left.equals(right) ? "==" : "!=");
        }
        int order = compare(String.join(",", left), String.join(",", right));
        return operator.equals("!=") ? order != 0 : operator.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
    }

    /** Numbers are ordered by their size, and come before all texts. */
    static int compare(String one, String other) {
        return Double.compare(numberOf(one), numberOf(other)) != 0 || Double.isFinite(numberOf(one))
                ? Double.compare(numberOf(one), numberOf(other))
                : comparable(one).compareTo(comparable(other));
    }

    private static double numberOf(String text) {
        return text.matches("-?\\d{1,18}(?:\\.\\d+)?") ? Double.parseDouble(text) : Double.POSITIVE_INFINITY;
    }

    private static String asLink(String name) {
        return name.startsWith("[[") ? name : "[[" + name + "]]";
    }

    /** Links to one note are equal, whatever folder, heading or words they give. */
    private static String comparable(String value) {
        Matcher link = NoteProperties.WIKILINK.matcher(value);
        return SiteIndex.folded(
                link.matches() ? asLink(Paths.name(link.group(1)).replaceFirst("\\.md$", "")) : value);
    }
}
