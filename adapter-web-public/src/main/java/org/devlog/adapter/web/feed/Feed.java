package org.devlog.adapter.web.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.devlog.apimodel.Json;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.format.markdown.Html;

/**
 * The posts of a feed, which it writes as RSS, Atom or JSON Feed.
 *
 * @param query the filters, as the end of an address; empty for the whole site
 * @param html by post id. Posts that did not fit in one read have only their summaries
 */
record Feed(Site site, String title, String query, List<Post> posts, Map<Long, String> html) {
    /**
     * Makes an id from what never changes about a post, so that no reader sees it twice after a new slug, title or
     * host. A post from another site keeps the id that it had there. */
    static String id(Post post) {
        return post.oldSite()
                .feedId()
                .orElseGet(() -> "urn:uuid:"
                        + UUID.nameUUIDFromBytes(
                                (post.id() + "@" + post.stamp().insertedAt().toEpochMilli()).getBytes(UTF_8)));
    }

    static Instant updated(Post post, Site site) {
        return post.modifiedAt(site.zone()).truncatedTo(ChronoUnit.SECONDS);
    }

    byte[] rss() {
        return Xml.document(xml -> {
            xml.open(
                            "rss",
                            "version",
                            "2.0",
                            "xmlns:atom",
                            "http://www.w3.org/2005/Atom",
                            "xmlns:content",
                            "http://purl.org/rss/1.0/modules/content/",
                            "xmlns:dc",
                            "http://purl.org/dc/elements/1.1/")
                    .open("channel");
            xml.element("title", title)
                    .element("link", home())
                    .element("description", site.description())
                    .element("language", site.language().toLanguageTag())
                    .element("lastBuildDate", rfc822(updated()));
            xml.element("atom:link", "", "href", self("/feed.xml"), "rel", "self", "type", "application/rss+xml");
            for (Post post : posts) {
                xml.open("item")
                        .element("title", post.title())
                        .element("link", site.url() + post.path())
                        .element("guid", id(post), "isPermaLink", "false");
                xml.element("pubDate", rfc822(post.date())).element("dc:creator", site.author());
                for (Tag tag : post.tags()) {
                    xml.element("category", tag.name());
                }
                // Readers take a description for HTML.
                xml.element("description", Html.escape(Summaries.of(post)))
                        .element("content:encoded", html.get(post.id()))
                        .close();
            }
        });
    }

    byte[] atom() {
        return Xml.document(xml -> {
            xml.open(
                    "feed",
                    "xmlns",
                    "http://www.w3.org/2005/Atom",
                    "xml:lang",
                    site.language().toLanguageTag());
            xml.element("id", self("/atom.xml"))
                    .element("title", title)
                    .element("subtitle", site.description())
                    .element("updated", updated().toString());
            xml.element("link", "", "href", home()).element("link", "", "href", self("/atom.xml"), "rel", "self");
            xml.open("author").element("name", site.author()).close();
            for (Post post : posts) {
                xml.open(
                                "entry",
                                post.presentation()
                                        .language()
                                        .map(tag -> new String[] {"xml:lang", tag})
                                        .orElse(new String[0]))
                        .element("id", id(post))
                        .element("title", post.title())
                        .element("link", "", "href", site.url() + post.path());
                xml.element("published", post.date().toString())
                        .element("updated", updated(post, site).toString());
                for (Tag tag : post.tags()) {
                    xml.element("category", "", "term", tag.slug(), "label", tag.name());
                }
                xml.element("summary", Summaries.of(post))
                        .element("content", html.get(post.id()), "type", "html")
                        .close();
            }
        });
    }

    byte[] json() {
        return Json.bytes(new JsonFeed(
                JsonFeed.VERSION,
                title,
                home(),
                self("/feed.json"),
                site.description(),
                site.language().toLanguageTag(),
                List.of(new JsonFeed.Author(site.author())),
                posts.stream().map(this::item).toList()));
    }

    private JsonFeed.Item item(Post post) {
        return new JsonFeed.Item(
                id(post),
                site.url() + post.path(),
                post.title(),
                Summaries.of(post),
                html.get(post.id()),
                html.containsKey(post.id()) ? null : Summaries.of(post),
                post.date(),
                updated(post, site),
                post.presentation().language().orElse(null),
                post.tags().stream().map(Tag::name).toList());
    }

    private Instant updated() {
        return posts.stream()
                .map(post -> updated(post, site))
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    }

    private String home() {
        return query.isEmpty() ? site.url() + "/" : self("/posts");
    }

    private String self(String path) {
        return site.url() + path + query;
    }

    private static String rfc822(Instant time) {
        return DateTimeFormatter.RFC_1123_DATE_TIME.format(time.atOffset(ZoneOffset.UTC));
    }
}
