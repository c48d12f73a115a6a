package org.devlog.siteimport.generator.hugo;

import java.text.Normalizer;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.generator.PagePaths;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Works out the addresses that Hugo gave one page.
 *
 * @param path the page's file below its content folder, without its language
 */
record HugoAddresses(
        HugoConfig config,
        OldSite site,
        SiteFiles files,
        String contentFolder,
        String path,
        String language,
        Fields keys) {
    /** Java's formats for the date tokens that only Hugo has. Go names a format by an example date, 2 January 2006. */
    private static final Map<String, String> DATE_FORMATS = Map.ofEntries(
            Map.entry("2006", "yyyy"),
            Map.entry("06", "yy"),
            Map.entry("01", "MM"),
            Map.entry("1", "M"),
            Map.entry("02", "dd"),
            Map.entry("2", "d"),
            Map.entry("Jan", "MMM"),
            Map.entry("January", "MMMM"),
            Map.entry("monthname", "MMMM"),
            Map.entry("weekdayname", "EEEE"));

    // Part of the name of an output format that is a feed: RSS in FullRSS
    private static final Pattern FEED_FORMAT = Pattern.compile("(?i)rss|atom|feed");

    // What ends an address, if anything: / in blog/a/, or .html in blog/a.html
    private static final Pattern ADDRESS_ENDING = Pattern.compile("/?(?:\\.html)?$");

    // A token with an index or a range: sections[1] or sections[1:last]. The groups are the start, colon and end.
    private static final Pattern SLICE = Pattern.compile(".*\\[(last|\\d?)(:?)(last|\\d?)]");

    // The accent of é, once the letter has been decomposed.
    private static final Pattern ACCENT = Pattern.compile("\\p{Mn}");

    // A character that Hugo removes from an address: the comma and the "!" in "C++, Go!"
    private static final Pattern NOT_KEPT_IN_ADDRESS = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}\\s./_#+~@-]");

    // What becomes one hyphen: " - " in "a - b", or " " in "a b"
    private static final Pattern HYPHEN_OR_SPACES = Pattern.compile("\\s*-\\s*|\\s+");

    /** Lists the page's own address, and then its aliases. */
    List<String> all() {
        String own = ownAddress();
        List<String> addresses = new ArrayList<>(List.of(own));
        for (String written : keys.texts("aliases")) {
            String alias = SitePath.decode(written);
            if (Link.leadsElsewhere(alias)) {
                addresses.add(alias);
                continue;
            }
            // Hugo reads an alias with no slash at its start from the page's folder. We keep it from the root too.
            String folder = alias.startsWith("/") ? site.base() : SlashPaths.folder(Affixes.withoutSuffix(own, "/"));
            addresses.add(site.address(alias));
            addresses.add("/" + SlashPaths.join(folder, alias));
        }
        return addresses;
    }

    /** Lists the addresses of the sections, the taxonomy terms and the feeds that showed the page. */
    Stream<String> lists() {
        List<String> lists = new ArrayList<>();
        for (String section : sectionsAbove()) {
            lists.add(urlize(section));
        }
        Fields taxonomies = config.keys().table("taxonomies");
        for (String singular : taxonomies.names()) {
            taxonomies.text(singular).ifPresent(plural -> lists.addAll(termPagesOf(plural)));
        }
        Fields formats = config.keys().table("outputFormats");
        for (String format : formats.names()) {
            if (FEED_FORMAT.matcher(format).find()) {
                formats.table(format).text("baseName").ifPresent(name -> lists.add(name + ".xml"));
            }
        }
        return lists.stream().map(this::withLanguagePrefix);
    }

    /** Returns the top-level section, such as "posts". It is empty for a page at the top of the content. */
    String section() {
        return SlashPaths.firstSegment(isSectionIndex() ? path : PagePaths.parentFolder(path));
    }

    private List<String> termPagesOf(String taxonomy) {
        return keys.texts(taxonomy).stream()
                .map(term -> taxonomy + "/" + urlize(term))
                .toList();
    }

    private String ownAddress() {
        String address = keys.text("url")
                .map(url -> url.startsWith("/") ? site.address(url) : withLanguagePrefix(url))
                .orElseGet(this::generatedAddress);
        boolean hasEnding = address.endsWith("/") || SlashPaths.name(address).contains(".");
        return hasEnding ? address : address + "/";
    }

    private String generatedAddress() {
        String address = permalink()
                .flatMap(permalink -> Permalinks.fill(permalink, this::valueOf))
                .orElse(PagePaths.parentFolder(path) + "/" + slug().orElse(SlashPaths.pageName(path)) + "/");
        if (config.keys().is("uglyURLs", true)) {
            address = ADDRESS_ENDING.matcher(address).replaceFirst(".html");
        }
        return withLanguagePrefix(urlize(address));
    }

    /** Finds the permalink that the configuration gives the pages of this section. */
    private Optional<String> permalink() {
        if (isSectionIndex()) {
            return Optional.empty();
        }
        Fields permalinks = config.forLanguage(language).table("permalinks");
        String key = section().isEmpty() ? "/" : section();
        return permalinks.table("page").text(key).or(() -> permalinks.text(key));
    }

    /** Gives the value of a permalink's token, such as {@code :slug} or {@code :sections[1:]}. */
    private Optional<String> valueOf(String token) {
        String title = keys.text("title").orElse("").strip().replace('/', '-');
        int bracket = token.indexOf('[');
        String name = bracket < 0 ? token : token.substring(0, bracket);
        return switch (name) {
            case "title" -> Optional.of(title);
            case "slug" -> Optional.of(slug().orElse(title));
            case "filename", "contentbasename" -> Optional.of(SlashPaths.pageName(path));
            case "slugorfilename", "slugorcontentbasename" -> Optional.of(slug().orElse(SlashPaths.pageName(path)));
            case "section", "sectionslug" -> Optional.of(section());
            case "sections", "sectionslugs" -> Optional.of(sectionsToken(token));
            default -> dateToken(token);
        };
    }

    private Optional<String> dateToken(String token) {
        Optional<ZonedDateTime> date = Permalinks.parseDate(keys.text("date", "publishDate", "lastmod"), site.zone());
        if (token.equals("yearday")) {
            return date.map(day -> String.valueOf(day.getDayOfYear()));
        }
        String format = DATE_FORMATS.get(token);
        if (format != null) {
            return date.map(DateTimeFormatter.ofPattern(format, Locale.ENGLISH)::format);
        }
        return Permalinks.datePart(token, date);
    }

    /** Gives the path of the page's nearest section, or the slice of that path which the token asks for. */
    private String sectionsToken(String token) {
        String nearest = sectionsAbove().get(0);
        String sections = nearest.isEmpty() ? section() : nearest;
        Matcher slice = SLICE.matcher(token);
        if (!slice.matches()) {
            return sections;
        }
        List<String> names = List.of(sections.split("/"));
        int size = names.size();
        int from = sliceBound(slice.group(1), 0, size);
        boolean isRange = !slice.group(2).isEmpty();
        int to = isRange ? sliceBound(slice.group(3), size, size) : Math.min(size, from + 1);
        return String.join("/", names.subList(from, Math.max(from, to)));
    }

    private static int sliceBound(String written, int ifEmpty, int size) {
        return switch (written) {
            case "" -> ifEmpty;
            case "last" -> size - 1;
            default -> Math.min(size, Integer.parseInt(written));
        };
    }

    /** Lists the sections that hold the page, the nearest first. The last is the home page, whose path is empty. */
    private List<String> sectionsAbove() {
        return SlashPaths.foldersAbove(PagePaths.parentFolder(path) + "/").stream()
                .filter(this::isSection)
                .toList();
    }

    /** Every top-level folder is a section. A deeper folder is one only if it has an {@code _index.md}. */
    private boolean isSection(String folder) {
        return !folder.contains("/")
                || files.has(SlashPaths.join(contentFolder, folder, "_index.md"))
                || files.has(SlashPaths.join(contentFolder, folder, "_index." + language + ".md"));
    }

    private boolean isSectionIndex() {
        return SlashPaths.stem(path).equals("_index");
    }

    /** If the site takes dates from file names, the rest of the name is the slug. */
    private Optional<String> slug() {
        Optional<String> slug = keys.text("slug");
        if (slug.isPresent()) {
            return slug;
        }
        String name = SlashPaths.pageName(path);
        boolean takesDatesFromNames = config.keys().texts("frontmatter.date").contains(":filename");
        if (takesDatesFromNames && Permalinks.dateIn(name).isPresent()) {
            return Optional.of(Permalinks.withoutDate(name));
        }
        return Optional.empty();
    }

    /** A language with its own {@code baseURL} has no prefix. The default language has one only if the site asks. */
    private String withLanguagePrefix(String address) {
        boolean isInSubfolder =
                !config.isDefaultLanguage(language) || config.keys().is("defaultContentLanguageInSubdir", true);
        boolean hasOwnHost = config.keys().table("languages").table(language).has("baseURL");
        String prefix = isInSubfolder && !hasOwnHost ? language.toLowerCase(Locale.ROOT) + "/" : "";
        return site.address(prefix + address);
    }

    /** Spells a text as Hugo's {@code urlize} function does: "C++, Go!" becomes "c++-go". */
    private String urlize(String text) {
        String result = text;
        if (config.keys().is("removePathAccents", true)) {
            result = ACCENT.matcher(Normalizer.normalize(result, Normalizer.Form.NFD))
                    .replaceAll("");
        }
        result = NOT_KEPT_IN_ADDRESS.matcher(result.strip()).replaceAll("").strip();
        result = HYPHEN_OR_SPACES.matcher(result).replaceAll("-");
        return config.keys().is("disablePathToLower", true) ? result : result.toLowerCase(Locale.ROOT);
    }
}
