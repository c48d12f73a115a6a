package org.devlog.format.frontmatter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML from the parser's low-level events. That keeps scalars as they were typed, and makes it possible to limit
 * the depth and the size of expanded aliases.
 */
final class YamlReader {
    private static final int MAX_ALIAS_CHARS = 64 << 10;

    /** Matches the parser's context for something that was never closed, such as "while scanning a quoted scalar". */
    private static final Pattern UNCLOSED_CONTEXT = Pattern.compile("(?s).*(quoted|flow|simple key).*");

    private final Iterator<Event> events;
    private final int firstLine;
    private final Map<String, FrontMatterValue> anchors = new HashMap<>();
    private int aliasChars;

    private YamlReader(String yaml, int firstLine) {
        this.events =
                new Parse(LoadSettings.builder().build()).parseString(yaml).iterator();
        this.firstLine = firstLine;
    }

    static FrontMatterValue.Table read(String yaml, int firstLine) {
        return read(yaml, firstLine, YamlReader::document);
    }

    /** Reads a whole file, which may also be a list. An empty file has no value. */
    static Optional<FrontMatterValue> readValue(String yaml) {
        return read(yaml, 1, YamlReader::nextValue);
    }

    private static <T> T read(String yaml, int firstLine, Function<YamlReader, T> reading) {
        try {
            return reading.apply(new YamlReader(yaml, firstLine));
        } catch (MarkedYamlEngineException e) {
            // The parser notices an unclosed quote or bracket much later, so report the line where it was opened.
            boolean unclosed =
                    UNCLOSED_CONTEXT.matcher(String.valueOf(e.getContext())).matches();
            Optional<Mark> mark = unclosed ? e.getContextMark() : e.getProblemMark();
            String hint =
                    e.getProblem().startsWith("mapping values") ? " Put quotes around a value that holds a colon." : "";
            throw new Failure.Unreadable(
                    firstLine + mark.map(Mark::getLine).orElse(0),
                    "The YAML front matter is broken: " + Text.oneLine(e.getProblem()) + "." + hint);
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new Failure.Unreadable(
                    firstLine,
                    "The YAML front matter is broken: " + Text.oneLine(String.valueOf(e.getMessage())) + ".");
        }
    }

    private Optional<FrontMatterValue> nextValue() {
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                return Optional.of(value(event, 0));
            }
        }
        return Optional.empty();
    }

    private FrontMatterValue.Table document() {
        List<FrontMatterValue.Entry> entries = new ArrayList<>();
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                if (!(value(event, 0) instanceof FrontMatterValue.Table table)) {
                    throw problem(event, "is not a list of keys and values, such as \"title: Hello\"");
                }
                entries.addAll(table.entries());
            }
        }
        return new FrontMatterValue.Table(entries);
    }

    private FrontMatterValue value(Event event, int depth) {
        if (depth > FrontMatterValue.MAX_DEPTH) {
            throw problem(event, "is nested deeper than the limit of " + FrontMatterValue.MAX_DEPTH + " levels");
        }
        if (event instanceof AliasEvent alias) {
            return expand(alias, depth);
        }
        FrontMatterValue value;
        if (event instanceof ScalarEvent scalar) {
            value = new FrontMatterValue.Scalar(scalar.getValue(), scalar.isPlain());
        } else {
            value = event instanceof MappingStartEvent ? table(depth) : items(depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), value));
        return value;
    }

    private FrontMatterValue expand(AliasEvent alias, int depth) {
        FrontMatterValue value = anchors.get(alias.getAlias().getValue());
        if (value == null) {
            throw problem(
                    alias,
                    "has no anchor for *" + alias.getAlias().getValue()
                            + ". Put quotes around a value that starts with *");
        }
        aliasChars += value.yaml().length() * (depth + 1);
        if (aliasChars > MAX_ALIAS_CHARS) {
            throw problem(alias, "has aliases that expand past the limit of 64 KiB");
        }
        return value;
    }

    private FrontMatterValue items(int depth) {
        List<FrontMatterValue> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            items.add(value(event, depth + 1));
        }
        return new FrontMatterValue.Items(items);
    }

    private FrontMatterValue table(int depth) {
        List<FrontMatterValue.Entry> entries = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            if (!(value(event, depth + 1) instanceof FrontMatterValue.Scalar key)) {
                throw problem(event, "has a key that is not text. Put quotes around a value that starts with { or [");
            }
            entries.add(new FrontMatterValue.Entry(key.text(), value(events.next(), depth + 1), line(event)));
        }
        return new FrontMatterValue.Table(entries);
    }

    private int line(Event event) {
        return firstLine + event.getStartMark().map(Mark::getLine).orElse(0);
    }

    private Failure problem(Event event, String why) {
        return new Failure.Unreadable(line(event), "The YAML front matter " + why + ".");
    }
}
