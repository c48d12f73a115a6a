package org.devlog.adapter.web.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the templates in {@code views/site} are given. A null, an empty text and an empty list all count as missing there. */
final class PageModels {
    private PageModels() {}

    /** Everything that one template gets: what the layout shows, and the page's own {@code content}. */
    record Page(SiteModel site, List<NavLink> navigation, Head head, Record content) {}

    /** What every page says about the site. */
    record SiteModel(
            String title, String author, String language, List<String> stylesheets, String icon, String script) {}

    /**
     * What a page's head says about the page.
     *
     * @param canonical null for a page that is not to be indexed
     * @param article null for a page that is not a post
     */
    record Head(
            String title,
            String fullTitle,
            String description,
            @Nullable String canonical,
            @Nullable String feed,
            List<String> styles,
            List<String> scripts,
            @Nullable Article article) {
        Head withFeed(@Nullable String address) {
            return new Head(title, fullTitle, description, canonical, address, styles, scripts, article);
        }

        Head withCanonical(String url) {
            return new Head(title, fullTitle, description, url, feed, styles, scripts, article);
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
                    article);
        }

        Head about(Article post) {
            return new Head(title, fullTitle, description, canonical, feed, styles, scripts, post);
        }
    }

    /** What search engines and link previews are told about a post. */
    record Article(String published, @Nullable String image, String jsonLd) {}

    record NavLink(String text, String href) {}

    /** A post's title, date, length and tags. */
    record Byline(String text, String href, String date, String instant, String length, List<NavLink> tags) {}

    /** A post in a list. Its title and summary are HTML, because a search marks words in them. */
    record Card(Byline post, String titleHtml, String summaryHtml) {}

    /** A series or a tag in an index, with the number of its posts. */
    record Counted(String text, String href, @Nullable String summary, String count) {}
}
