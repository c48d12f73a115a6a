package org.devlog.siteimport.generator.vault;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.markdown.Markup;

/**
 * Writes a view of an Obsidian base as a table of the notes that match it now. A draft is never among them.
 *
 * @param typed the text with which the note asks for the view, for warnings
 */
record BaseView(TranslationContext translation, String typed, LinkResolver resolver) {
    private static final String FILE_NAME = "file.name";
    private static final Set<String> TYPES_LIKE_A_TABLE = Set.of("table", "list", "cards");

    // The most rows that a view shows: 20
    private static final Pattern LIMIT = Pattern.compile("\\d{1,9}");

    /**
     * Returns an empty text, with a warning, for a view that cannot be worked out.
     *
     * @param viewName empty for the base's first view
     */
    String toMarkdown(String yaml, String viewName) {
        try {
            Fields base = Fields.ofConfiguration(".yaml", yaml);
            for (Fields view : base.tables("views")) {
                if (viewName.isEmpty() || view.text("name").orElse("").equalsIgnoreCase(viewName)) {
                    return table(base, view);
                }
            }
            return omitWithWarning("names no view of a base in this vault");
        } catch (BaseFilter.UnsupportedFilter unsupported) {
            String filter = Text.shorten(String.valueOf(unsupported.getMessage()), 60);
            return omitWithWarning("has a filter that only Obsidian can work out (" + filter + ")");
        } catch (Failure.Unreadable broken) {
            return omitWithWarning("is a base whose YAML is broken");
        }
    }

    private String omitWithWarning(String cause) {
        translation.warn(typed, cause + ", so it shows as nothing.");
        return "";
    }

    private String table(Fields base, Fields view) {
        List<NoteProperties> notes = matchingNotes(base, view);
        List<String> columns = columnsOf(view);
        if (!TYPES_LIKE_A_TABLE.contains(view.text("type").orElse("table"))) {
            translation.warn(typed, "is a kind of view that only Obsidian can draw, so it shows as a table.");
        }
        StringBuilder table = new StringBuilder(row(columns.stream().map(column -> headingOf(column, base))));
        table.append("|---".repeat(columns.size())).append("|\n");
        for (NoteProperties note : notes) {
            table.append(row(columns.stream().map(column -> cell(note, column))));
        }
        return Markup.block(table.toString());
    }

    /** A note that has only front matter is not published, but it still gets a row. */
    private List<NoteProperties> matchingNotes(Fields base, Fields view) {
        SiteIndex index = translation.index();
        long limit = view.text("limit")
                .filter(LIMIT.asMatchPredicate())
                .map(Long::parseLong)
                .orElse(Long.MAX_VALUE);
        return Stream.concat(index.entries().stream(), index.withoutText().stream())
                .filter(Entry::isVisible)
                .map(this::propertiesOf)
                .filter(note -> passesFiltersOf(base, note) && passesFiltersOf(view, note))
                .sorted(orderOf(view))
                .limit(limit)
                .toList();
    }

    private boolean passesFiltersOf(Fields baseOrView, NoteProperties note) {
        return new BaseFilter(note, propertiesOf(translation.entry()))
                .passes(baseOrView.toMap().get("filters"));
    }

    private List<String> columnsOf(Fields view) {
        NoteProperties embeddingNote = propertiesOf(translation.entry());
        List<String> supported = new ArrayList<>();
        List<String> unsupported = new ArrayList<>();
        for (String column : view.texts("order")) {
            if (embeddingNote.get(column).isPresent()) {
                supported.add(column);
            } else {
                unsupported.add(column);
            }
        }
        if (!unsupported.isEmpty()) {
            String names = String.join(", ", unsupported);
            translation.warn(typed, "shows as a table without " + names + ", which only Obsidian can work out.");
        }
        return supported.isEmpty() ? List.of(FILE_NAME) : supported;
    }

    /** Orders notes by each of the view's sort rules in turn, and then by name. */
    private static Comparator<NoteProperties> orderOf(Fields view) {
        List<Comparator<NoteProperties>> orders = new ArrayList<>();
        for (Fields rule : view.tables("sort")) {
            orders.add(orderBy(rule));
        }
        orders.add(Comparator.comparing(
                note -> SiteIndex.normalisedName(SlashPaths.name(note.entry().path()))));
        return orders.stream().reduce(Comparator::thenComparing).orElseThrow();
    }

    /** Notes that lack the property come last, in either direction. */
    private static Comparator<NoteProperties> orderBy(Fields rule) {
        String property = rule.text("property", "column").orElse(FILE_NAME);
        Function<NoteProperties, String> value =
                note -> String.join(",", note.get(property).orElse(List.of()));
        Comparator<String> ascending = PropertyValues::compare;
        boolean descends = rule.text("direction").orElse("").equalsIgnoreCase("desc");
        return Comparator.comparing(value.andThen(String::isEmpty))
                .thenComparing(value, descends ? ascending.reversed() : ascending);
    }

    private static String headingOf(String column, Fields base) {
        String key = NoteProperties.keyOf(column);
        Fields properties = base.table("properties");
        String heading = properties
                .table(key)
                .text("displayName")
                .or(() -> properties.table("note." + key).text("displayName"))
                .orElse(key.replace('.', ' '));
        return Markup.escaped(heading);
    }

    private String cell(NoteProperties note, String column) {
        if (column.equals(FILE_NAME)) {
            String path = note.entry().path();
            return linkIfPublished(SlashPaths.stem(path), translation.index().entryOfFile(path));
        }
        return note.get(column).orElse(List.of()).stream().map(this::markdownOf).collect(Collectors.joining(", "));
    }

    private String markdownOf(String value) {
        Matcher link = NoteProperties.WIKILINK.matcher(value);
        if (!link.matches()) {
            return Markup.escaped(value);
        }
        String text = requireNonNullElse(link.group(2), SlashPaths.name(link.group(1)));
        return linkIfPublished(text, resolver.findNote(link.group(1)));
    }

    private String linkIfPublished(String text, Optional<Entry> note) {
        if (note.isEmpty() || !note.get().isVisible()) {
            return Markup.escaped(text);
        }
        return Markup.link(Markup.escaped(text), translation.linkTo(note.get()));
    }

    private NoteProperties propertiesOf(Entry note) {
        return new NoteProperties(note, translation.index().files());
    }

    private static String row(Stream<String> cells) {
        return cells.map(cell -> Text.oneLine(cell).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
