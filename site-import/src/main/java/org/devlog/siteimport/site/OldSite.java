package org.devlog.siteimport.site;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.format.frontmatter.Fields;

/**
 * Where a site was, and what it said about itself.
 *
 * @param origin its scheme and host; empty when unknown
 * @param base the path that all of its addresses started with, without a slash at its end
 * @param staticFolders the folders whose files it served from its top
 * @param about its title, description, author, language and timezone, under the keys of {@code devlog.yml}
 */
public record OldSite(String origin, String base, List<String> staticFolders, Fields about) {
    private static final Pattern URL = Pattern.compile("((?:https?:)?//[^/\\s]+)?(.*)", Pattern.DOTALL);

    /** Takes an address that may have a host, a path, both or neither. */
    public static OldSite at(String url, List<String> staticFolders, Fields about) {
        Matcher parts = URL.matcher(url.strip().replaceFirst("^(?=[\\w-]+(?:\\.[\\w-]+)+(?:/|$))", "//"));
        String base = parts.matches() ? Paths.join(parts.group(2)) : "";
        return new OldSite(
                requireNonNullElse(parts.group(1), "").replaceFirst("^//", "https://"),
                base.isEmpty() ? "" : "/" + base,
                staticFolders,
                about);
    }

    /** Picks what a configuration says about its site, by the keys that generators use for it. */
    public static Fields aboutIn(Fields config) {
        return Fields.NONE
                .orElse("title", config.text("title", "name", "params.title"))
                .orElse(
                        "description",
                        config.text("description", "params.description", "subtitle", "tagline", "params.subtitle"))
                .orElse(
                        "author",
                        config.text(
                                "author",
                                "author.name",
                                "params.author",
                                "params.author.name",
                                "extra.author",
                                "extra.author.name",
                                "social.name"))
                .orElse(
                        "language",
                        config.text(
                                "lang",
                                "language",
                                "languageCode",
                                "locale",
                                "default_language",
                                "defaultContentLanguage"))
                .orElse("timezone", config.text("timezone"));
    }

    /** Puts the base before a path, and keeps a slash at its end. */
    public String address(String path) {
        String joined = "/" + Paths.join(base, path);
        return (path.isEmpty() || path.endsWith("/")) && !joined.equals("/") ? joined + "/" : joined;
    }

    public Optional<String> urlOf(String address) {
        return origin.isEmpty() ? Optional.empty() : Optional.of(origin + SitePath.encode(address));
    }

    /** Returns the path of a whole address that is on this site's host, with either scheme and with or without "www.". */
    public Optional<String> pathIn(String url) {
        Matcher parts = URL.matcher(url);
        return parts.matches()
                        && parts.group(1) != null
                        && !origin.isEmpty()
                        && host(parts.group(1)).equalsIgnoreCase(host(origin))
                ? Optional.of(parts.group(2))
                : Optional.empty();
    }

    public ZoneId zone() {
        return about.text("timezone")
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .map(ZoneId::of)
                .orElse(ZoneOffset.UTC);
    }

    private static String host(String origin) {
        return origin.replaceFirst("^.*//(?:www\\.)?", "");
    }
}
