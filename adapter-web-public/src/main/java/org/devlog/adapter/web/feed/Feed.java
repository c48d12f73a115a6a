package org.devlog.adapter.web.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.devlog.apimodel.Json;
import org.devlog.application.origin.LastChange;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.format.text.Html;

/**
 * The posts of a feed. It can be written as RSS, Atom or JSON Feed.
 *
 * @param query the query string with the filters; empty for the whole site
 * @param html the posts' HTML, by post id. A post that did not fit in one read from storage is missing here, and the
 *     feed has only its summary
 * @param tags gives a post's tags, each with the slug of its page
 */
record Feed(
        Site site,
        String title,
        String query,
        List<Post> posts,
        Map<Long, String> html,
        Function<Post, List<Tag>> tags) {
    /**
     * Returns a post's id in feeds. It is made from values that never change, so feed readers do not show the post
     * again after it gets a new slug, title or host. An imported post keeps the id that it had on its old site.
     */
    private static String id(Post post) {
        Optional<String> imported = post.oldSite().feedId();
        if (imported.isPresent()) {
            return imported.get();
        }
        String identity = post.id() + "@" + post.stamp().insertedAt().toEpochMilli();
        return "urn:uuid:" + UUID.nameUUIDFromBytes(identity.getBytes(UTF_8));
    }

    static Instant updated(Post post, Site site) {
        return LastChange.of(post, site.zone()).truncatedTo(ChronoUnit.SECONDS);
    }

    byte[] rss() {
        return Xml.document(xml -> {
            xml.open("rss", "version", "2.0")
                    .attribute("xmlns:atom", "http://www.w3.org/2005/Atom")
                    .attribute("xmlns:content", "http://purl.org/rss/1.0/modules/content/")
                    .attribute("xmlns:dc", "http://purl.org/dc/elements/1.1/");
            xml.open("channel");
            xml.element("title", title)
                    .element("link", homeUrl())
                    .element("description", site.description())
                    .element("language", site.language().toLanguageTag())
                    .element("lastBuildDate", rfc822(updated()));
            xml.element("atom:link", "", "href", urlOf("/feed.xml"), "rel", "self", "type", "application/rss+xml");
            for (Post post : posts) {
                xml.open("item")
                        .element("title", post.title())
                        .element("link", site.url() + post.path())
                        .element("guid", id(post), "isPermaLink", "false");
                xml.element("pubDate", rfc822(post.date())).element("dc:creator", site.author());
                for (Tag tag : post.tags()) {
                    xml.element("category", tag.name());
                }
                // Feed readers treat a description as HTML.
                xml.element("description", Html.escape(Summaries.of(post)))
                        .element("content:encoded", html.get(post.id()))
                        .close();
            }
        });
    }

    byte[] atom() {
        return Xml.document(xml -> {
            xml.open("feed", "xmlns", "http://www.w3.org/2005/Atom")
                    .attribute("xml:lang", site.language().toLanguageTag());
            xml.element("id", urlOf("/atom.xml"))
                    .element("title", title)
                    .element("subtitle", site.description())
                    .element("updated", updated().toString());
            xml.element("link", "", "href", homeUrl()).element("link", "", "href", urlOf("/atom.xml"), "rel", "self");
            xml.open("author").element("name", site.author()).close();
            for (Post post : posts) {
                xml.open("entry")
                        .attribute("xml:lang", post.presentation().language().orElse(null));
                xml.element("id", id(post))
                        .element("title", post.title())
                        .element("link", "", "href", site.url() + post.path());
                xml.element("published", post.date().toString())
                        .element("updated", updated(post, site).toString());
                for (Tag tag : tags.apply(post)) {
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
                homeUrl(),
                urlOf("/feed.json"),
                site.description(),
                site.language().toLanguageTag(),
                List.of(new JsonFeed.Author(site.author())),
                posts.stream().map(this::jsonItem).toList()));
    }

    private JsonFeed.Item jsonItem(Post post) {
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

    private String homeUrl() {
        return query.isEmpty() ? site.url() + "/" : urlOf("/posts");
    }

    private String urlOf(String path) {
        return site.url() + path + query;
    }

    private static String rfc822(Instant time) {
        return DateTimeFormatter.RFC_1123_DATE_TIME.format(time.atOffset(ZoneOffset.UTC));
    }
}
