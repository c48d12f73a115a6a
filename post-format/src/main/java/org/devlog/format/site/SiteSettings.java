package org.devlog.format.site;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.Suggestions;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.LinearPattern;

/**
 * The settings in {@code devlog.yml}. A value that cannot be used counts as missing, and {@link #warnings} gives a
 * warning for it.
 */
public record SiteSettings(Fields keys) {
    private static final List<String> KEYS = List.of(
            "title",
            "description",
            "author",
            "language",
            "timezone",
            "nav",
            "intro",
            "links",
            "hosts",
            "announce_next_part",
            "words");

    /** Matches a language tag, such as {@code en} or {@code pt_BR}. */
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{2,3}(?:[-_][a-zA-Z0-9]{2,8})*+");

    /**
     * Matches {@code giscus.app}, {@code *.example.com:8443} or {@code https://giscus.app/}. The group is the host with
     * its port.
     */
    private static final Pattern HOST =
            Pattern.compile("^(?:https://)?((?:\\*\\.)?[a-zA-Z0-9-]++(?:\\.[a-zA-Z0-9-]++)*+(?::\\d{1,5})?)/?");

    /** Matches an address that a link may have, such as {@code /about} or {@code mailto:me@example.com}. */
    private static final Pattern HREF = Pattern.compile("(?:https?://|mailto:|/)\\S*");

    /** Matches {@code [About](/about)}. The groups are the text and the address. */
    private static final LinearPattern MARKDOWN_LINK = LinearPattern.compile("\\[([^]\\n]+)]\\(\\s*([^)\\s]*)\\s*\\)");

    /** A link in the header, or to one of the owner's profiles. */
    public record SiteLink(String text, String href) {}

    /**
     * Reads a bundle's settings. A key that {@code devlog.yml} lacks is taken from the generator's configuration.
     *
     * @throws Failure.Unreadable when the YAML is broken
     */
    public static SiteSettings of(SiteBundle bundle) {
        return new SiteSettings(
                ownKeys(bundle).withDefaults(Fields.ofConfiguration(SiteBundle.SETTINGS, bundle.inherited())));
    }

    /**
     * Tells whether a folder has site settings or site files of its own. Settings from its generator do not count, and
     * neither do the keys that only say how to read the folder.
     */
    public static boolean hasOwnSettings(SiteBundle bundle) {
        return !ownKeysAndFiles(bundle).isEmpty();
    }

    /** Lists the site settings in a folder's own {@code devlog.yml}, and the paths of its files in {@code .site}. */
    public static Set<String> ownKeysAndFiles(SiteBundle bundle) {
        Fields own = ownKeys(bundle);
        return Stream.concat(
                        KEYS.stream().filter(own::has),
                        bundle.files().keySet().stream().filter(path -> path.startsWith(SiteBundle.FOLDER)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static List<SiteLink> linksIn(String markdown) {
        return MARKDOWN_LINK
                .matcher(markdown)
                .results()
                .map(link -> new SiteLink(link.group(1), link.group(2)))
                .filter(SiteSettings::isUsable)
                .toList();
    }

    /** Returns the text of a key, on one line. */
    public Optional<String> oneLineText(String key) {
        return keys.text(key).map(Text::oneLine);
    }

    public Optional<Locale> language() {
        return keys.text("language")
                .filter(LANGUAGE.asMatchPredicate())
                .map(tag -> Locale.forLanguageTag(tag.replace('_', '-')));
    }

    public Optional<ZoneId> zone() {
        try {
            return keys.text("timezone").map(ZoneId::of);
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    public List<SiteLink> links(String key) {
        return writtenLinks(key).stream().filter(SiteSettings::isUsable).toList();
    }

    /** Lists the hosts that the snippets may use. */
    public List<String> hosts() {
        return keys.texts("hosts").stream()
                .map(HOST::matcher)
                .filter(Matcher::matches)
                .map(host -> host.group(1).toLowerCase(Locale.ROOT))
                .toList();
    }

    /**
     * Returns a warning for each key that is not known, and for each value that cannot be used.
     *
     * @param otherKeys keys of the same file that other code reads, and that are therefore not unknown
     */
    public List<Warning> warnings(List<String> otherKeys) {
        List<Warning> warnings = new ArrayList<>(unknownKeyWarnings(otherKeys));
        for (String key : List.of("nav", "links")) {
            if (links(key).isEmpty() || !writtenLinks(key).stream().allMatch(SiteSettings::isUsable)) {
                addUnusable(
                        warnings,
                        key,
                        "Write each link as Name: /address, with an address that starts with /, https:// or mailto:.");
            }
        }
        addOtherUnusableValues(warnings);
        warnings.addAll(Wording.warningsFor(keys.table("words")));
        return List.copyOf(warnings);
    }

    private List<Warning> unknownKeyWarnings(List<String> otherKeys) {
        List<String> known = Stream.concat(KEYS.stream(), otherKeys.stream()).toList();
        List<Warning> warnings = new ArrayList<>();
        for (String name : keys.names()) {
            String lowerCase = name.toLowerCase(Locale.ROOT);
            if (!known.contains(lowerCase)) {
                String problem = "The key " + Text.shorten(Text.oneLine(name), 60) + " is not known.";
                warnings.add(new Warning(keys.line(name), problem + Suggestions.didYouMean(lowerCase, known)));
            }
        }
        return warnings;
    }

    private void addOtherUnusableValues(List<Warning> warnings) {
        if (language().isEmpty()) {
            addUnusable(warnings, "language", "Write it as a tag such as en or pt-BR.");
        }
        if (zone().isEmpty()) {
            addUnusable(warnings, "timezone", "Write it as UTC or Europe/Berlin.");
        }
        if (hosts().size() != keys.texts("hosts").size()) {
            addUnusable(warnings, "hosts", "Write each as a name such as giscus.app.");
        }
        for (String key : List.of("title", "description", "author", "intro")) {
            if (oneLineText(key).isEmpty()) {
                addUnusable(warnings, key, "Write it as text, not as a list or a table.");
            }
        }
    }

    /**
     * Adds a warning, but only if the author gave the key a value in this file. A value from the generator's
     * configuration has no line, and cannot be corrected here.
     */
    private void addUnusable(List<Warning> warnings, String key, String cure) {
        if (keys.line(key) != 0 && keys.toMap().containsKey(key)) {
            warnings.add(new Warning(keys.line(key), "The " + key + " cannot be used as it is. " + cure));
        }
    }

    /** A link may be written as {@code Name: /address}, as a table with a title and a url, or in Markdown. */
    private List<SiteLink> writtenLinks(String key) {
        List<SiteLink> links = new ArrayList<>();
        for (Fields table : keys.tables(key)) {
            Optional<String> address = table.text("url", "href");
            if (address.isPresent()) {
                links.add(new SiteLink(
                        table.text("title", "name", "label", "text").orElse(""), address.get()));
            } else {
                table.names()
                        .forEach(name ->
                                links.add(new SiteLink(name, table.text(name).orElse(""))));
            }
        }
        keys.texts(key).forEach(markdown -> links.addAll(linksIn(markdown)));
        return links;
    }

    private static Fields ownKeys(SiteBundle bundle) {
        return Fields.ofConfiguration(
                SiteBundle.SETTINGS, bundle.text(SiteBundle.SETTINGS).orElse(""));
    }

    private static boolean isUsable(SiteLink link) {
        return !link.text().isBlank() && HREF.matcher(link.href()).matches();
    }
}
