package org.devlog.format.frontmatter;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.format.text.TextDecoding;

/**
 * The keys at the top of a post file. The reader of a post takes each key that it understands, which removes the key
 * from this object. The keys that remain are stored with the post, so that an export can write them again.
 */
public final class FrontMatter {
    /** The table in which Zola keeps a post's tags, categories and series. */
    public static final String TAXONOMIES = "taxonomies";

    private static final List<String> TAXONOMY_KEYS = List.of("tags", "categories", "series");
    private static final int MAX_CHARS = 64 << 10;

    /**
     * Matches the start of front matter: a line of {@code ---} (YAML) or {@code +++} (TOML), or a brace that a quote
     * follows (JSON). The group is the fence.
     */
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(---|\\+\\+\\+|\\{(?=\\s*+\"))(?:(?<=\\{)|[ \\t]*+\\n)");

    /** Matches the line {@code ---} or {@code ...}. */
    private static final Pattern END_OF_YAML = Pattern.compile("(?md)^(?:---|\\.\\.\\.)[ \\t]*+(?:\\n|\\z)");

    /** Matches the line {@code +++}. */
    private static final Pattern END_OF_TOML = Pattern.compile("(?md)^\\+\\+\\+[ \\t]*+(?:\\n|\\z)");

    /** Matches the line that has only a closing brace. */
    private static final Pattern END_OF_JSON = Pattern.compile("(?md)^}[ \\t]*+(?:\\n|\\z)");

    /** For each opening fence, the line that closes it. */
    private static final Map<String, Pattern> CLOSING =
            Map.of("---", END_OF_YAML, "+++", END_OF_TOML, "{", END_OF_JSON);

    private final List<FrontMatterValue.Entry> entries;
    private final int bodyStart;

    private FrontMatter(List<FrontMatterValue.Entry> entries, int bodyStart) {
        this.entries = new ArrayList<>(entries);
        this.bodyStart = bodyStart;
    }

    /** Finds where the body starts, without parsing the keys. */
    public static int bodyStartIn(String text) {
        Matcher opening = OPENING.matcher(text);
        return opening.lookingAt() ? findClosing(text, opening).end() : 0;
    }

    public static FrontMatter read(String text) {
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            return new FrontMatter(List.of(), 0);
        }
        Matcher closing = findClosing(text, opening);
        String source = text.substring(opening.end(), closing.start());
        int line = TextDecoding.lineAt(text, opening.end());
        if (source.length() > MAX_CHARS) {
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

    /** Returns where the body starts in the file's text, which is 0 when the file has no front matter. */
    public int bodyStart() {
        return bodyStart;
    }

    /** Removes and returns the first of these keys that is present, in any letter case. */
    public Optional<FrontMatterKey> take(List<String> names) {
        Optional<FrontMatterKey> found =
                names.stream().flatMap(name -> peek(name).stream()).findFirst();
        found.ifPresent(key -> entries.remove(key.entry()));
        return found;
    }

    public Optional<FrontMatterKey> take(String name) {
        return take(List.of(name));
    }

    /**
     * Finds a key without removing it.
     *
     * @throws Failure.Unreadable when the key is given twice
     */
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

    /** Rewrites the date of a key as a moment in UTC, so that it means the same when it is read in another zone. */
    public void convertDateToUtc(String name, ZoneId zone) {
        FrontMatterKey key = peek(name).orElse(null);
        if (key == null || !key.isDate()) {
            return;
        }
        FrontMatterValue.Entry old = key.entry();
        FrontMatterValue moment =
                new FrontMatterValue.Scalar(key.date(zone).orElseThrow().toString(), true);
        entries.set(entries.indexOf(old), new FrontMatterValue.Entry(old.key(), moment, old.line()));
    }

    /** Removes and returns all of these keys that are present. */
    public List<FrontMatterKey> takeAll(List<String> names) {
        List<FrontMatterKey> taken = new ArrayList<>();
        for (String name : names) {
            take(name).ifPresent(taken::add);
        }
        return taken;
    }

    /** Moves the tags, categories and series out of the taxonomies table, to keys such as {@code taxonomies.tags}. */
    public void flattenTaxonomies() {
        for (FrontMatterValue.Entry entry : List.copyOf(entries)) {
            if (isNamed(entry, TAXONOMIES) && entry.value() instanceof FrontMatterValue.Table table) {
                flattenTaxonomies(entry, table);
            }
        }
    }

    private void flattenTaxonomies(FrontMatterValue.Entry entry, FrontMatterValue.Table table) {
        List<FrontMatterValue.Entry> moved = new ArrayList<>();
        List<FrontMatterValue.Entry> staying = new ArrayList<>();
        for (FrontMatterValue.Entry inner : table.entries()) {
            if (TAXONOMY_KEYS.stream().anyMatch(name -> isNamed(inner, name))) {
                moved.add(new FrontMatterValue.Entry(TAXONOMIES + "." + inner.key(), inner.value(), inner.line()));
            } else {
                staying.add(inner);
            }
        }
        entries.remove(entry);
        if (!staying.isEmpty()) {
            entries.add(new FrontMatterValue.Entry(entry.key(), new FrontMatterValue.Table(staying), entry.line()));
        }
        entries.addAll(moved);
    }

    /** Returns the keys that were not taken, as YAML. */
    public String remainingYaml() {
        return entries.stream().map(entry -> entry.yaml() + "\n").collect(Collectors.joining());
    }

    private static boolean isNamed(FrontMatterValue.Entry entry, String name) {
        return entry.key()
                .strip()
                .replace('-', '_')
                .equalsIgnoreCase(name.strip().replace('-', '_'));
    }

    private static Matcher findClosing(String text, Matcher opening) {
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
