package org.devlog.adapter.web.feed;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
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
import org.devlog.adapter.web.TagNames;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.adapter.web.stats.StatsSubject;
import org.devlog.apipresenter.PostQueries;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** Serves the feeds. They take the same tag and series filters as the list of posts. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class FeedController {
    private static final int POSTS_IN_A_FEED = 20;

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

    /** Returns the series' title and the tags' names, such as "Building a queue, SQLite". */
    private String namesOfFilters(Edition edition, PostQuery query) {
        Stream<String> tags = query.tags().stream().map(tag -> TagNames.displayName(edition, tag));
        return Stream.concat(reading.series(edition, query).map(Series::title).stream(), tags)
                .collect(Collectors.joining(", "));
    }

    private CompletableFuture<HttpResponse<?>> feed(
            HttpRequest<?> request, String type, Function<Feed, byte[]> format) {
        return answers.cached(request, RenderQueue.LARGE, blog -> {
            PostQuery query =
                    PostQueries.from(Requests.params(request)).withSearch("").withPage(1, POSTS_IN_A_FEED);
            List<Post> posts = reading.list(blog, query).posts();
            String filters = blog.ask(edition -> namesOfFilters(edition, query));
            String title = filters.isEmpty() ? site.get().title() : site.get().title() + ": " + filters;
            Map<Long, String> html = reading.renderForFeed(blog, posts, site.get());
            Feed feed = new Feed(site.get(), title, Hrefs.query(query), posts, html, post -> TagNames.of(blog, post));
            return Answer.of(type, format.apply(feed))
                    .countedAs(new StatsSubject(StatsSubject.Kind.FEED, request.getPath() + Hrefs.query(query)));
        });
    }
}
