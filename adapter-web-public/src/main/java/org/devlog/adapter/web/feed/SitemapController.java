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
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.application.reading.Site;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Serves the files that crawlers read: the sitemap and robots.txt. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class SitemapController {
    /** The sitemap protocol allows this many addresses in one file. */
    private static final int MAX_ADDRESSES = 50_000;

    private final AnswerRenderer answers;
    private final Supplier<Site> site;

    SitemapController(AnswerRenderer answers, PublicSite settings) {
        this.answers = answers;
        this.site = settings.site();
    }

    @Get("/sitemap.xml")
    CompletableFuture<HttpResponse<?>> sitemap(HttpRequest<?> request) {
        return answers.cached(
                request,
                RenderQueue.LARGE,
                blog -> Answer.of("application/xml; charset=utf-8", sitemapOf(blog.wholeEdition())));
    }

    /** Previews are not disallowed here. A crawler that may not fetch a page cannot see that it says "noindex". */
    @Get("/robots.txt")
    CompletableFuture<HttpResponse<?>> robots(HttpRequest<?> request) {
        return answers.cached(request, blog -> {
            String rules =
                    "User-agent: *\nDisallow: /*search=\nSitemap: " + site.get().url() + "/sitemap.xml\n";
            return Answer.of("text/plain; charset=utf-8", rules.getBytes(UTF_8));
        });
    }

    private byte[] sitemapOf(Edition edition) {
        List<Map.Entry<String, @Nullable String>> pages =
                pages(edition).entrySet().stream().limit(MAX_ADDRESSES).toList();
        return Xml.document(xml -> {
            xml.open("urlset", "xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9");
            for (Map.Entry<String, @Nullable String> page : pages) {
                xml.open("url")
                        .element("loc", site.get().url() + page.getKey())
                        .element("lastmod", page.getValue())
                        .close();
            }
        });
    }

    /** Returns the path of each page, with the time of its last change if that is known. */
    private Map<String, @Nullable String> pages(Edition edition) {
        Map<String, @Nullable String> pages = new LinkedHashMap<>();
        pages.put("/", null);
        Stream.concat(edition.posts().stream(), edition.pages().stream())
                .filter(post -> !isCrossPost(post))
                .forEach(post ->
                        pages.put(post.path(), Feed.updated(post, site.get()).toString()));
        edition.series().forEach(series -> pages.put(SitePath.ofSeries(series.slug()), null));
        edition.tags().all().forEach(tagged -> pages.put(Hrefs.tag(tagged.tag()), null));
        return pages;
    }

    /** A cross-post tells search engines to index an address on another site, so the sitemap leaves it out. */
    private boolean isCrossPost(Post post) {
        Optional<String> canonical = post.presentation().canonicalUrl();
        return canonical.isPresent() && !canonical.get().startsWith(site.get().url() + "/");
    }
}
