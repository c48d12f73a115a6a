package org.devlog.format.frontmatter;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.format.text.TextDecoding;

/** The keys at the top of a post file. Each is taken once; what nobody takes is kept for export. */
public final class FrontMatter {
    private static final int LIMIT_CHARS = 64 << 10;
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(---|\\+\\+\\+|\\{(?=\\s*+\"))(?:(?<=\\{)|[ \\t]*+\\n)");
    private static final Map<String, Pattern> CLOSING =
            Map.of("---", closing("---|\\.\\.\\."), "+++", closing("\\+\\+\\+"), "{", closing("}"));

    private final List<FrontMatterValue.Entry> entries;
    private final int end;

    private FrontMatter(List<FrontMatterValue.Entry> entries, int end) {
        this.entries = new ArrayList<>(entries);
        this.end = end;
    }

    /** Finds where the body starts, without parsing the keys. */
    public static int endIn(String text) {
        Matcher opening = OPENING.matcher(text);
        return opening.lookingAt() ? closing(text, opening).end() : 0;
    }

    public static FrontMatter read(String text) {
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            return new FrontMatter(List.of(), 0);
        }
        Matcher closing = closing(text, opening);
        String source = text.substring(opening.end(), closing.start());
        int line = TextDecoding.lineAt(text, opening.end());
        if (source.length() > LIMIT_CHARS) {
            throw new Failure.Unreadable(line, "The front matter is longer than the limit of 64 KiB.");
        }
        FrontMatterValue.Table table = switch (opening.group(1)) {
            case "+++" -> TomlReader.read(source, line);
            case "{" -> YamlReader.read("{" + source.replace('\t', ' ') + "}", line);
            default -> YamlReader.read(source, line);
        };
        return new FrontMatter(table.entries(), closing.end());
    }

    /** Reads the keys that a post keeps as its extra front matter. */
    public static FrontMatter ofExtra(String extra) {
        return read(extra.isEmpty() ? "" : "---\n" + extra + "---\n");
    }

    public List<FrontMatterValue.Entry> entries() {
        return List.copyOf(entries);
    }

    public int end() {
        return end;
    }

    /** Takes the first of these keys that is there, in any letter case. */
    public Optional<FrontMatterKey> take(List<String> names) {
        Optional<FrontMatterKey> found =
                names.stream().flatMap(name -> peek(name).stream()).findFirst();
        found.ifPresent(key -> entries.remove(key.entry()));
        return found;
    }

    public Optional<FrontMatterKey> take(String name) {
        return take(List.of(name));
    }

    /** Finds a key, and leaves it among those that are kept. */
    public Optional<FrontMatterKey> peek(String name) {
        FrontMatterValue.Entry found = null;
        for (FrontMatterValue.Entry entry : entries) {
            if (isNamed(entry, name)) {
                if (found != null) {
                    throw new Failure.Unreadable(
                            entry.line(), name + " is given twice, here and on line " + found.line() + ".");
                }
                found = entry;
            }
        }
        return Optional.ofNullable(found).map(FrontMatterKey::new);
    }

    /** Rewrites a date that is kept as a moment in UTC, so that it means the same to whoever reads it later. */
    public void fixZone(String name, ZoneId zone) {
        peek(name).filter(FrontMatterKey::isDate).ifPresent(key -> {
            FrontMatterValue.Entry old = key.entry();
            FrontMatterValue moment =
                    new FrontMatterValue.Scalar(key.date(zone).orElseThrow().toString(), true);
            entries.set(entries.indexOf(old), new FrontMatterValue.Entry(old.key(), moment, old.line()));
        });
    }

    /** Takes all of these keys. */
    public Stream<FrontMatterKey> takeAll(List<String> names) {
        return names.stream().flatMap(name -> take(name).stream()).toList().stream();
    }

    /** Moves these keys out of a table such as Zola's {@code [taxonomies]} to the top level, under longer names. */
    public void lift(String table, String... names) {
        for (FrontMatterValue.Entry entry : List.copyOf(entries)) {
            if (isNamed(entry, table) && entry.value() instanceof FrontMatterValue.Table inner) {
                Map<Boolean, List<FrontMatterValue.Entry>> lifted = inner.entries().stream()
                        .collect(Collectors.partitioningBy(
                                key -> Arrays.stream(names).anyMatch(name -> isNamed(key, name))));
                List<FrontMatterValue.Entry> rest = lifted.getOrDefault(false, List.of());
                entries.remove(entry);
                if (!rest.isEmpty()) {
                    entries.add(
                            new FrontMatterValue.Entry(entry.key(), new FrontMatterValue.Table(rest), entry.line()));
                }
                lifted.getOrDefault(true, List.of())
                        .forEach(key -> entries.add(
                                new FrontMatterValue.Entry(table + "." + key.key(), key.value(), key.line())));
            }
        }
    }

    /** Returns the keys that were not taken, as YAML. */
    public String rest() {
        return entries.stream().map(entry -> entry.yaml() + "\n").collect(Collectors.joining());
    }

    private static boolean isNamed(FrontMatterValue.Entry entry, String name) {
        return entry.key().strip().replace('-', '_').equalsIgnoreCase(name);
    }

    private static Pattern closing(String fence) {
        return Pattern.compile("^(?:" + fence + ")[ \\t]*+(?:\\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);
    }

    private static Matcher closing(String text, Matcher opening) {
        String fence = opening.group(1);
        Matcher closing = requireNonNull(CLOSING.get(fence)).matcher(text);
        if (!closing.find(opening.end())) {
            throw new Failure.Unreadable(
                    TextDecoding.lineAt(text, opening.start(1)),
                    "The front matter that starts here is never closed. End it with a line of "
                            + fence.replace('{', '}') + ".");
        }
        return closing;
    }
}
