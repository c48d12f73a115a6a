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
 * The address and the settings of the site that is being moved.
 *
 * @param origin its scheme and host; empty when unknown
 * @param base the path that all of its addresses started with, without a slash at its end
 * @param staticFolders the folders whose files it served at its root
 * @param settings its title, description, author, language and timezone, under the keys of {@code devlog.yml}
 */
public record OldSite(String origin, String base, List<String> staticFolders, Fields settings) {
    /** Splits "https://example.com/blog" into the origin and the rest. Either part may be missing. */
    private static final Pattern URL = Pattern.compile("((?:https?:)?//[^/\\s]+)?(.*)", Pattern.DOTALL);

    /** Matches the start of an address that has a host but no scheme, such as "example.com/blog". */
    private static final Pattern BEFORE_BARE_HOST = Pattern.compile("^(?=[\\w-]++(?:\\.[\\w-]++)++(?:/|$))");

    /** Matches "https://www." in "https://www.example.com". */
    private static final Pattern SCHEME_AND_WWW = Pattern.compile("^.*//(?:www\\.)?");

    /** Takes an address that may have a host, a path, both or neither. */
    public static OldSite at(String url, List<String> staticFolders, Fields about) {
        Matcher parts = URL.matcher(BEFORE_BARE_HOST.matcher(url.strip()).replaceFirst("//"));
        String base = parts.matches() ? SlashPaths.join(parts.group(2)) : "";
        String origin = requireNonNullElse(parts.group(1), "");
        return new OldSite(
                origin.startsWith("//") ? "https:" + origin : origin,
                base.isEmpty() ? "" : "/" + base,
                staticFolders,
                about);
    }

    /** Picks what a configuration says about its site, by the keys that generators use for it. */
    public static Fields settingsIn(Fields config) {
        return Fields.NONE
                .withTextIfMissing("title", config.text("title", "name", "params.title"))
                .withTextIfMissing(
                        "description",
                        config.text("description", "params.description", "subtitle", "tagline", "params.subtitle"))
                .withTextIfMissing(
                        "author",
                        config.text(
                                "author",
                                "author.name",
                                "params.author",
                                "params.author.name",
                                "extra.author",
                                "extra.author.name",
                                "social.name"))
                .withTextIfMissing(
                        "language",
                        config.text(
                                "lang",
                                "language",
                                "languageCode",
                                "locale",
                                "default_language",
                                "defaultContentLanguage"))
                .withTextIfMissing("timezone", config.text("timezone"));
    }

    /** Puts the base before a path, and keeps a slash at its end. */
    public String address(String path) {
        String joined = "/" + SlashPaths.join(base, path);
        return (path.isEmpty() || path.endsWith("/")) && !joined.equals("/") ? joined + "/" : joined;
    }

    public Optional<String> urlOf(String address) {
        return origin.isEmpty() ? Optional.empty() : Optional.of(origin + SitePath.encode(address));
    }

    /** Returns the path of a full URL if the URL is on this site's host. The scheme and "www." may differ. */
    public Optional<String> pathIn(String url) {
        Matcher parts = URL.matcher(url);
        if (origin.isEmpty() || !parts.matches() || parts.group(1) == null) {
            return Optional.empty();
        }
        return host(parts.group(1)).equalsIgnoreCase(host(origin)) ? Optional.of(parts.group(2)) : Optional.empty();
    }

    public ZoneId zone() {
        return settings.text("timezone")
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .map(ZoneId::of)
                .orElse(ZoneOffset.UTC);
    }

    private static String host(String origin) {
        return SCHEME_AND_WWW.matcher(origin).replaceFirst("");
    }
}
