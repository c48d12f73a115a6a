package org.devlog.siteimport.generator.hugo;

import java.text.Normalizer;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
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
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;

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
    private static final Map<String, String> GO_LAYOUTS = Map.of(
            "2006",
            "yyyy",
            "06",
            "yy",
            "01",
            "MM",
            "1",
            "M",
            "02",
            "dd",
            "2",
            "d",
            "Jan",
            "MMM",
            "January",
            "MMMM",
            "monthname",
            "MMMM",
            "weekdayname",
            "EEEE");

    /** An alias that does not start with a slash is relative to the page's folder. */
    List<String> all() {
        String own = keys.text("url")
                .map(url -> url.startsWith("/") ? site.address(url) : inLanguage(url))
                .orElseGet(this::generated);
        String ended = own.endsWith("/") || Paths.name(own).contains(".") ? own : own + "/";
        Stream<String> aliases = keys.texts("aliases").stream()
                .map(SitePath::decode)
                .flatMap(alias -> Link.leadsElsewhere(alias)
                        ? Stream.of(alias)
                        : Stream.of(
                                site.address(alias),
                                "/"
                                        + Paths.join(
                                                alias.startsWith("/")
                                                        ? site.base()
                                                        : Paths.folder(ended.replaceFirst("/$", "")),
                                                alias)));
        return Stream.concat(Stream.of(ended), aliases).toList();
    }

    /** Lists the section, the terms and the feeds that had the page. */
    Stream<String> lists() {
        Fields taxonomies = config.keys().table("taxonomies");
        Stream<String> terms = taxonomies.names().stream()
                .flatMap(name -> taxonomies.text(name).stream())
                .flatMap(plural -> keys.texts(plural).stream().map(term -> plural + "/" + urlized(term)));
        Stream<String> feeds = config.keys().table("outputFormats").names().stream()
                .filter(name -> name.matches("(?i).*(?:rss|atom|feed).*"))
                .flatMap(name -> config.keys().table("outputFormats").table(name).text("baseName").stream())
                .map(name -> name + ".xml");
        return Stream.of(
                        Paths.foldersAbove(folder() + "/").stream()
                                .filter(this::isSection)
                                .map(this::urlized),
                        terms,
                        feeds)
                .flatMap(all -> all)
                .map(this::inLanguage);
    }

    String section() {
        return Paths.stem(path).equals("_index") ? Paths.firstPart(path) : Paths.firstPart(folder());
    }

    private String generated() {
        Fields patterns = config.in(language).table("permalinks");
        String key = section().isEmpty() ? "/" : section();
        String address = patterns.table("page")
                .text(key)
                .or(() -> patterns.text(key))
                .filter(any -> !Paths.stem(path).equals("_index"))
                .flatMap(pattern -> Permalinks.fill(pattern, this::valueOf))
                .orElse(folder() + "/" + slug().orElse(Paths.ownName(path)) + "/");
        return inLanguage(urlized(
                config.keys().is("uglyURLs", true) ? address.replaceFirst("/?(?:\\.html)?$", ".html") : address));
    }

    private Optional<String> valueOf(String token) {
        String title = keys.text("title").orElse("").strip().replace('/', '-');
        return switch (token.replaceFirst("\\[.*", "")) {
            case "title" -> Optional.of(title);
            case "slug" -> Optional.of(slug().orElse(title));
            case "filename", "contentbasename" -> Optional.of(Paths.ownName(path));
            case "slugorfilename", "slugorcontentbasename" -> Optional.of(slug().orElse(Paths.ownName(path)));
            case "section", "sectionslug" -> Optional.of(section());
            case "sections", "sectionslugs" -> Optional.of(sections(token));
            default -> datePart(token);
        };
    }

    private Optional<String> datePart(String token) {
        Optional<ZonedDateTime> date = Permalinks.date(keys.text("date", "publishDate", "lastmod"), site.zone());
        return Permalinks.datePart(token, date)
                .or(() -> date.filter(any -> token.equals("yearday")).map(day -> String.valueOf(day.getDayOfYear())))
                .or(() -> Optional.ofNullable(GO_LAYOUTS.get(token))
                        .flatMap(format -> date.map(DateTimeFormatter.ofPattern(format, Locale.ENGLISH)::format)));
    }

    /** A folder below the first is a section only if it has an index of its own. */
    private boolean isSection(String folder) {
        return !folder.contains("/")
                || files.firstOf(
                                Paths.join(contentFolder, folder, "_index.md"),
                                Paths.join(contentFolder, folder, "_index." + language + ".md"))
                        .isPresent();
    }

    /** A token may take a slice of the sections. */
    private String sections(String token) {
        String deepest = Paths.foldersAbove(folder() + "/").stream()
                .filter(this::isSection)
                .findFirst()
                .filter(found -> !found.isEmpty())
                .orElse(section());
        List<String> parts = List.of(deepest.split("/"));
        Matcher slice = Pattern.compile(".*\\[(\\d?|last)(:?)(\\d?|last)]").matcher(token);
        if (!slice.matches()) {
            return deepest;
        }
        int from = bound(slice.group(1), 0, parts.size());
        return String.join(
                "/",
                parts.subList(
                        from,
                        Math.max(
                                from,
                                slice.group(2).isEmpty()
                                        ? Math.min(parts.size(), from + 1)
                                        : bound(slice.group(3), parts.size(), parts.size()))));
    }

    private static int bound(String written, int ifEmpty, int size) {
        return written.isEmpty()
                ? ifEmpty
                : written.equals("last") ? size - 1 : Math.min(size, Integer.parseInt(written));
    }

    /** A site that takes dates from its files' names takes their slugs from the rest. */
    private Optional<String> slug() {
        return keys.text("slug")
                .or(() -> Optional.of(Permalinks.withoutDate(Paths.ownName(path)))
                        .filter(name -> config.keys().texts("frontmatter.date").contains(":filename")
                                && !name.equals(Paths.ownName(path))));
    }

    private String folder() {
        return Paths.folder(Paths.stem(path).matches("_?index") ? Paths.folder(path) : path);
    }

    private String inLanguage(String address) {
        boolean prefixed = !language.equalsIgnoreCase(config.ownLanguage())
                || config.keys().is("defaultContentLanguageInSubdir", true);
        return site.address(
                (prefixed && !config.keys().table("languages").table(language).has("baseURL")
                                ? language.toLowerCase(Locale.ROOT) + "/"
                                : "")
                        + address);
    }

    private String urlized(String text) {
        String plain = config.keys().is("removePathAccents", true)
                ? Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{Mn}", "")
                : text;
        String kept = plain.strip()
                .replaceAll("[^\\p{L}\\p{M}\\p{Nd}\\s./_#+~@-]", "")
                .strip()
                .replaceAll("\\s*-\\s*", "-")
                .replaceAll("\\s+", "-");
        return config.keys().is("disablePathToLower", true) ? kept : kept.toLowerCase(Locale.ROOT);
    }
}
