package org.devlog.adapter.web.page;

import java.util.List;
import java.util.stream.Stream;
import org.devlog.format.markdown.model.LinkTargets;
import org.jspecify.annotations.Nullable;

/**
 * The variables of the templates in {@code views/site}. A null, an empty string and an empty list are all missing
 * there.
 */
final class PageModels {
    private PageModels() {}

    /** Everything that one template gets: what the layout shows, and the page's own {@code content}. */
    record Page(SiteModel site, PageFrames.Frame frame, Head head, String snippet, Record content) {}

    /** What every page says about the site. */
    record SiteModel(
            String title,
            String author,
            String language,
            List<String> stylesheets,
            String icon,
            String script,
            List<NavLink> profiles) {}

    /**
     * What a page's head says about the page.
     *
     * @param canonical null for a page that is not to be indexed
     * @param image for link previews
     * @param article null for a page that is not a post
     * @param languages the page in each language, its own included; empty if it has no translation
     */
    record Head(
            String title,
            String fullTitle,
            String description,
            @Nullable String canonical,
            @Nullable String feed,
            List<String> styles,
            List<String> scripts,
            @Nullable String image,
            @Nullable Article article,
            List<Alternate> languages) {
        Head withFeed(@Nullable String address) {
            return new Head(
                    title, fullTitle, description, canonical, address, styles, scripts, image, article, languages);
        }

        Head withCanonical(String url) {
            return new Head(title, fullTitle, description, url, feed, styles, scripts, image, article, languages);
        }

        Head withAssets(List<String> addresses) {
            return new Head(
                    title,
                    fullTitle,
                    description,
                    canonical,
                    feed,
                    addresses.stream()
                            .filter(address -> address.endsWith(".css"))
                            .toList(),
                    addresses.stream()
                            .filter(address -> address.endsWith(".js"))
                            .toList(),
                    image,
                    article,
                    languages);
        }

        /** Adds these files after the others, in the given order even if the head has some of them already. */
        Head withMoreAssets(List<String> addresses) {
            Stream<String> others =
                    Stream.concat(styles.stream(), scripts.stream()).filter(address -> !addresses.contains(address));
            return withAssets(Stream.concat(others, addresses.stream()).toList());
        }

        Head withSocialPreview(@Nullable String picture, @Nullable Article post) {
            return new Head(title, fullTitle, description, canonical, feed, styles, scripts, picture, post, languages);
        }

        Head withLanguages(List<Alternate> versions) {
            return new Head(title, fullTitle, description, canonical, feed, styles, scripts, image, article, versions);
        }
    }

    /** The URL of a page in one language. */
    record Alternate(String language, String url) {}

    /** What search engines and link previews are told about a post. */
    record Article(String published, String jsonLd) {}

    record NavLink(String text, String href) {}

    /**
     * A post's title, date, reading time and tags. The status is null for a published post. It is set for a post that
     * readers cannot see, as {@code watch} shows.
     */
    record Byline(
            String titleHtml,
            String href,
            String date,
            String instant,
            String length,
            List<NavLink> tags,
            @Nullable String status) {}

    /** A post in a list. Its title and summary are HTML, because a search marks words in them. */
    record Card(Byline post, String titleHtml, String summaryHtml, LinkTargets.@Nullable Picture cover) {}

    /** A series or a tag in an index, with the number of its posts. */
    record IndexEntry(String text, String href, @Nullable String summary, String count) {}
}
