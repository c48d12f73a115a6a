package org.devlog.format.site;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Text;
import org.devlog.format.Suggestions;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;

/** What {@code devlog.yml} says about the site. A value that cannot be used counts as missing, and {@link #advice} says why. */
public record SiteSettings(Fields keys) {
    public static final List<String> KEYS = List.of(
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

    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{2,3}(?:[-_][a-zA-Z0-9]{2,8})*");
    private static final Pattern HOST =
            Pattern.compile("(?:https://)?((?:\\*\\.)?[a-zA-Z0-9-]+(?:\\.[a-zA-Z0-9-]+)*(?::\\d{1,5})?)/?");
    private static final Pattern HREF = Pattern.compile("(?:https?://|mailto:|/)\\S*");
    private static final Pattern MARKDOWN_LINK = Pattern.compile("\\[([^]\\n]+)]\\(\\s*([^)\\s]*)\\s*\\)");

    /** A link in the header, or to one of the owner's profiles. */
    public record OwnLink(String text, String href) {}

    /**
     * Reads a bundle's settings, over what its generator says.
     *
     * @throws Failure.Unreadable when the YAML is broken
     */
    public static SiteSettings of(SiteBundle bundle) {
        return new SiteSettings(Fields.ofConfiguration(
                        SiteBundle.SETTINGS, bundle.text(SiteBundle.SETTINGS).orElse(""))
                .over(Fields.ofConfiguration(SiteBundle.SETTINGS, bundle.inherited())));
    }

    /** Tells whether a folder says anything of the site itself, beyond what its generator does and how it is to be read. */
    public static boolean isExplicit(SiteBundle bundle) {
        return !partsOf(bundle).isEmpty();
    }

    /** Names what a folder says of the site itself: its keys, and its files in {@code .site}. */
    public static Set<String> partsOf(SiteBundle bundle) {
        Fields own = Fields.ofConfiguration(
                SiteBundle.SETTINGS, bundle.text(SiteBundle.SETTINGS).orElse(""));
        return Stream.concat(
                        KEYS.stream().filter(own::has),
                        bundle.files().keySet().stream().filter(path -> path.startsWith(SiteBundle.FOLDER)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static List<OwnLink> linksIn(String markdown) {
        return MARKDOWN_LINK
                .matcher(markdown)
                .results()
                .map(link -> new OwnLink(link.group(1), link.group(2)))
                .filter(SiteSettings::isUsable)
                .toList();
    }

    public Optional<String> line(String key) {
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

    public List<OwnLink> links(String key) {
        return written(key).filter(SiteSettings::isUsable).toList();
    }

    /** Lists the hosts that the snippets may use. */
    public List<String> hosts() {
        return keys.texts("hosts").stream()
                .map(HOST::matcher)
                .filter(Matcher::matches)
                .map(host -> host.group(1).toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Says of each key that is not known, or whose value cannot be used, what to write. {@code otherKeys} are known to someone else. */
    public List<Warning> advice(List<String> otherKeys) {
        List<String> known = Stream.concat(KEYS.stream(), otherKeys.stream()).toList();
        Stream<Warning> unknown = keys.names().stream()
                .filter(name -> !known.contains(name.toLowerCase(Locale.ROOT)))
                .map(name -> new Warning(
                        keys.line(name),
                        "The key " + Text.shorten(Text.oneLine(name), 60) + " is not known."
                                + Suggestions.didYouMean(name.toLowerCase(Locale.ROOT), known)));
        Stream<Warning> links = Stream.of("nav", "links")
                .flatMap(key -> unusable(
                        key,
                        !links(key).isEmpty() && written(key).allMatch(SiteSettings::isUsable),
                        "Write each link as Name: /address, with an address that starts with /, https:// or mailto:."));
        return Stream.of(
                        unknown,
                        links,
                        unusable("language", language().isPresent(), "Write it as a tag such as en or pt-BR."),
                        unusable("timezone", zone().isPresent(), "Write it as UTC or Europe/Berlin."),
                        unusable(
                                "hosts",
                                hosts().size() == keys.texts("hosts").size(),
                                "Write each as a name such as giscus.app."),
                        Stream.of("title", "description", "author", "intro")
                                .flatMap(key -> unusable(key, line(key).isPresent(), "Write it as one text.")),
                        Wording.adviceOn(keys.table("words")).stream())
                .flatMap(all -> all)
                .toList();
    }

    /** A value that a generator gave is on no line, and is not the author's to mend here. */
    private Stream<Warning> unusable(String key, boolean usable, String advice) {
        return usable || keys.line(key) == 0 || !keys.plain().containsKey(key)
                ? Stream.empty()
                : Stream.of(new Warning(keys.line(key), "The " + key + " cannot be used as it is. " + advice));
    }

    /** A link may be {@code Name: /address}, a table with a title and a url, or Markdown. */
    private Stream<OwnLink> written(String key) {
        Stream<OwnLink> tables = keys.tables(key).stream()
                .flatMap(table -> table.text("url", "href").isPresent()
                        ? Stream.of(new OwnLink(
                                table.text("title", "name", "label", "text").orElse(""),
                                table.text("url", "href").orElseThrow()))
                        : table.names().stream()
                                .map(name -> new OwnLink(name, table.text(name).orElse(""))));
        return Stream.concat(tables, keys.texts(key).stream().flatMap(text -> linksIn(text).stream()));
    }

    private static boolean isUsable(OwnLink link) {
        return !link.text().isBlank() && HREF.matcher(link.href()).matches();
    }
}
