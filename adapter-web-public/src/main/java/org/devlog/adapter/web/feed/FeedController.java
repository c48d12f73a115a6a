package org.devlog.adapter.web.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.adapter.web.stats.Subject;
import org.devlog.apipresenter.PostQueries;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** What programs read to learn of posts: the feeds, the sitemap and robots.txt. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class FeedController {
    private static final int POSTS = 20;

    /** The protocol allows this many addresses in one file. */
    private static final int SITEMAP_ADDRESSES = 50_000;

    private final AnswerRenderer answers;
    private final Reading reading;
    private final Supplier<Site> site;

    FeedController(AnswerRenderer answers, Reading reading, PublicSite settings) {
        this.answers = answers;
        this.reading = reading;
        this.site = settings.site();
    }

    @Get("/feed.xml")
    CompletableFuture<HttpResponse<?>> rss(HttpRequest<?> request) {
        return feed(request, "application/rss+xml; charset=utf-8", Feed::rss);
    }

    @Get("/atom.xml")
    CompletableFuture<HttpResponse<?>> atom(HttpRequest<?> request) {
        return feed(request, "application/atom+xml; charset=utf-8", Feed::atom);
    }

    @Get("/feed.json")
    CompletableFuture<HttpResponse<?>> json(HttpRequest<?> request) {
        return feed(request, "application/feed+json", Feed::json);
    }

    @Get("/sitemap.xml")
    CompletableFuture<HttpResponse<?>> sitemap(HttpRequest<?> request) {
        return answers.cached(
                request,
                RenderQueue.LARGE,
                blog -> Answer.of("application/xml; charset=utf-8", Xml.document(xml -> {
                    xml.open("urlset", "xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9");
                    for (Map.Entry<String, @Nullable String> page : pages(blog.wholeEdition()).entrySet().stream()
                            .limit(SITEMAP_ADDRESSES)
                            .toList()) {
                        xml.open("url")
                                .element("loc", site.get().url() + page.getKey())
                                .element("lastmod", page.getValue())
                                .close();
                    }
                })));
    }

    /** Previews are not listed: a crawler that may not fetch a page cannot see that it says "noindex". */
    @Get("/robots.txt")
    CompletableFuture<HttpResponse<?>> robots(HttpRequest<?> request) {
        return answers.cached(
                request,
                blog -> Answer.of(
                        "text/plain; charset=utf-8",
                        ("User-agent: *\nDisallow: /*search=\nSitemap: "
                                        + site.get().url() + "/sitemap.xml\n")
                                .getBytes(UTF_8)));
    }

    /** A cross-post is left out, since it tells search engines to index another address. */
    private Map<String, @Nullable String> pages(Edition edition) {
        Map<String, @Nullable String> pages = new LinkedHashMap<>();
        pages.put("/", null);
        Stream.concat(edition.posts().stream(), edition.pages().stream())
                .filter(post -> post.presentation()
                        .canonicalUrl()
                        .map(url -> url.startsWith(site.get().url() + "/"))
                        .orElse(true))
                .forEach(post ->
                        pages.put(post.path(), Feed.updated(post, site.get()).toString()));
        edition.series().forEach(series -> pages.put(SitePath.ofSeries(series.slug()), null));
        edition.tags().all().forEach(tagged -> pages.put(Hrefs.tag(tagged.tag()), null));
        return pages;
    }

    private String namesOfFilters(Edition edition, PostQuery query) {
        Stream<String> tags = query.tags().stream()
                .map(tag -> edition.tags()
                        .find(tag.slug())
                        .map(TagIndex.Tagged::tag)
                        .orElse(tag)
                        .name());
        return Stream.concat(reading.series(edition, query).map(Series::title).stream(), tags)
                .collect(Collectors.joining(", "));
    }

    private CompletableFuture<HttpResponse<?>> feed(
            HttpRequest<?> request, String type, Function<Feed, byte[]> format) {
        return answers.cached(request, RenderQueue.LARGE, blog -> {
            PostQuery query =
                    PostQueries.from(Requests.params(request)).withSearch("").withPage(1, POSTS);
            List<Post> posts = reading.list(blog, query).posts();
            String filters = blog.ask(edition -> namesOfFilters(edition, query));
            String title = filters.isEmpty() ? site.get().title() : site.get().title() + ": " + filters;
            return Answer.of(
                            type,
                            format.apply(new Feed(
                                    site.get(),
                                    title,
                                    Hrefs.query(query),
                                    posts,
                                    reading.renderForFeed(blog, posts, site.get()))))
                    .countedAs(new Subject(Subject.Kind.FEED, request.getPath() + Hrefs.query(query)));
        });
    }
}
