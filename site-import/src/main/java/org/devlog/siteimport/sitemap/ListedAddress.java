package org.devlog.siteimport.sitemap;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.siteimport.site.Permalinks;

/**
 * One address of the old site, with what its sitemap or feed says about it. A text that is not known is empty.
 *
 * @param origin the scheme and the host
 * @param path decoded, and starts with a slash
 * @param query without its question mark
 * @param published the day that a feed gives
 * @param modified the day of a sitemap's {@code lastmod}, which is often only the day of the last build
 */
record ListedAddress(
        String origin,
        String path,
        String query,
        String title,
        String feedId,
        Optional<LocalDate> published,
        Optional<LocalDate> modified) {

    /** Splits "https://example.com/a?b=1#c" into the origin, "/a" and "b=1". Each part may be missing. */
    private static final Pattern URL = Pattern.compile("(?is)((?:https?:)?+//[^/?#]*+|)([^?#]*+)\\??+([^#]*+).*+");

    /** Matches the query of a WordPress post, such as "p=12". The group is the number. */
    private static final Pattern WORDPRESS_QUERY = Pattern.compile("(?:p|page_id)=(\\d{1,18})");

    static ListedAddress inSitemap(String url, String modified) {
        return of(url, "", "", Optional.empty(), dayOf(modified));
    }

    /** A feed reader knows an item that has no id by its link. */
    static ListedAddress inFeed(String url, String title, String id, String published) {
        return of(url, title, id.isBlank() ? url : id, dayOf(published), Optional.empty());
    }

    private static ListedAddress of(
            String url, String title, String id, Optional<LocalDate> published, Optional<LocalDate> modified) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw new IllegalStateException("Every text matches this pattern.");
        }
        String path = SitePath.resolved(SitePath.normal(parts.group(2)));
        boolean isFolder = parts.group(2).endsWith("/") && !path.endsWith("/");
        return new ListedAddress(
                parts.group(1),
                isFolder ? path + "/" : path,
                parts.group(3),
                title.strip(),
                id.strip(),
                published,
                modified);
    }

    /** Feeds also name zones such as "EST", which the parser refuses. The day stands before the time in any case. */
    private static Optional<LocalDate> dayOf(String written) {
        int colon = written.indexOf(':');
        String day = colon < 3 ? written : written.substring(0, colon - 2);
        return Permalinks.parseDate(Optional.of(written.strip()), ZoneOffset.UTC)
                .or(() -> Permalinks.parseDate(Optional.of(day.strip()), ZoneOffset.UTC))
                .map(ZonedDateTime::toLocalDate);
    }

    /** Returns the number in an address such as "/?p=12". */
    Optional<String> wordpressId() {
        Matcher id = WORDPRESS_QUERY.matcher(query);
        return path.equals("/") && id.matches() ? Optional.of(id.group(1)) : Optional.empty();
    }

    /** Returns the address as the author is shown it. */
    String shown() {
        return query.isEmpty() ? path : path + "?" + query;
    }

    ListedAddress withoutQuery() {
        return new ListedAddress(origin, path, "", title, feedId, published, modified);
    }

    /** Adds what another file says about the same address. */
    ListedAddress completedBy(ListedAddress other) {
        return new ListedAddress(
                origin,
                path,
                query,
                title.isEmpty() ? other.title : title,
                feedId.isEmpty() ? other.feedId : feedId,
                published.or(other::published),
                modified.or(other::modified));
    }
}
