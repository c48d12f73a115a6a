package org.devlog.siteimport.generator.vault;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.markdown.Markup;

/**
 * Writes a view of an Obsidian base as a table of the notes that match it now. A draft is never among them.
 *
 * @param typed how the note asks for the view, for warnings
 * @param noteNamed finds the note that a link names
 */
record BaseView(Translation translation, String typed, Function<String, Optional<Entry>> noteNamed) {
    private static final String NAME = "file.name";

    /** Takes the base's YAML, and a view's name, which is empty for the first. What cannot be worked out shows as nothing. */
    String toMarkdown(String yaml, String name) {
        try {
            Fields base = Fields.ofConfiguration(".yaml", yaml);
            Optional<Fields> view = base.tables("views").stream()
                    .filter(one -> name.isEmpty() || one.text("name").orElse("").equalsIgnoreCase(name))
                    .findFirst();
            return view.map(found -> table(base, found))
                    .orElseGet(() -> omitted("names no view of a base in this vault"));
        } catch (BaseFilter.TooComplex filter) {
            return omitted("has a filter that only Obsidian can work out ("
                    + Text.shorten(String.valueOf(filter.getMessage()), 60) + ")");
        } catch (Failure.Unreadable broken) {
            return omitted("is a base whose YAML is broken");
        }
    }

    private String omitted(String cause) {
        translation.warn(typed, cause + ", so it shows as nothing.");
        return "";
    }

    private String table(Fields base, Fields view) {
        NoteProperties host = propertiesOf(translation.entry());
        List<NoteProperties> notes = Stream.concat(
                        translation.index().entries().stream(), translation.index().withoutText().stream())
                .filter(Entry::isShown)
                .map(this::propertiesOf)
                .filter(note -> Stream.of(base, view)
                        .allMatch(part ->
                                new BaseFilter(note, host).passes(part.plain().get("filters"))))
                .sorted(orderOf(view))
                .limit(view.text("limit")
                        .filter(limit -> limit.matches("\\d{1,9}"))
                        .map(Long::parseLong)
                        .orElse(Long.MAX_VALUE))
                .toList();
        List<String> columns = columnsOf(view, host);
        if (!view.text("type").orElse("table").matches("table|list|cards")) {
            translation.warn(typed, "is a kind of view that only Obsidian can draw, so it shows as a table.");
        }
        return Markup.block(row(columns.stream().map(column -> headingOf(column, base)))
                + "|---".repeat(columns.size()) + "|\n"
                + notes.stream()
                        .map(note -> row(columns.stream().map(column -> cell(note, column))))
                        .collect(Collectors.joining()));
    }

    private List<String> columnsOf(Fields view, NoteProperties host) {
        List<String> known = view.texts("order").stream()
                .filter(column -> host.get(column).isPresent())
                .toList();
        List<String> lost = view.texts("order").stream()
                .filter(column -> !known.contains(column))
                .toList();
        if (!lost.isEmpty()) {
            translation.warn(
                    typed,
                    "shows as a table without " + String.join(", ", lost) + ", which only Obsidian can work out.");
        }
        return known.isEmpty() ? List.of(NAME) : known;
    }

    /** Notes that lack the property come last in either direction. */
    private static Comparator<NoteProperties> orderOf(Fields view) {
        Comparator<NoteProperties> order = Comparator.comparing(any -> 0);
        for (Fields rule : view.tables("sort")) {
            Function<NoteProperties, String> value = note -> String.join(
                    ",", note.get(rule.text("property", "column").orElse(NAME)).orElse(List.of()));
            Comparator<String> ascending = BaseFilter::compare;
            order = order.thenComparing(value.andThen(String::isEmpty))
                    .thenComparing(
                            value,
                            rule.text("direction").orElse("").equalsIgnoreCase("desc")
                                    ? ascending.reversed()
                                    : ascending);
        }
        return order.thenComparing(
                note -> SiteIndex.folded(Paths.name(note.note().path())));
    }

    private static String headingOf(String column, Fields base) {
        String key = NoteProperties.keyOf(column);
        return Markup.escaped(Stream.of(key, "note." + key)
                .flatMap(name -> base.table("properties").table(name).text("displayName").stream())
                .findFirst()
                .orElse(key.replace('.', ' ')));
    }

    private String cell(NoteProperties note, String column) {
        if (column.equals(NAME)) {
            return linked(
                    Paths.stem(note.note().path()),
                    translation.index().inFile(note.note().path()));
        }
        return note.get(column).orElse(List.of()).stream().map(this::shown).collect(Collectors.joining(", "));
    }

    private String shown(String value) {
        Matcher link = NoteProperties.WIKILINK.matcher(value);
        return link.matches()
                ? linked(requireNonNullElse(link.group(2), Paths.name(link.group(1))), noteNamed.apply(link.group(1)))
                : Markup.escaped(value);
    }

    private String linked(String words, Optional<Entry> note) {
        return note.filter(Entry::isShown)
                .map(found -> Markup.link(Markup.escaped(words), translation.linkTo(found)))
                .orElse(Markup.escaped(words));
    }

    private NoteProperties propertiesOf(Entry note) {
        return new NoteProperties(note, translation.index().files());
    }

    private static String row(Stream<String> cells) {
        return cells.map(cell -> Text.oneLine(cell).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
