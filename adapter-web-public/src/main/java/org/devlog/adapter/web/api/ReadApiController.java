package org.devlog.adapter.web.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.apimodel.Data;
import org.devlog.apipresenter.PostListAnswer;
import org.devlog.apipresenter.Presenter;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.domain.post.Post;

/** Serves the read API to everyone. It gets only the readers' edition, so no parameter can make it show a draft. */
@Controller(value = "/api", port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class ReadApiController {
    private final AnswerRenderer answers;
    private final Reading reading;
    private final boolean showsDrafts;
    private final Supplier<Site> site;

    ReadApiController(AnswerRenderer answers, Reading reading, PublicSite settings) {
        this.answers = answers;
        this.reading = reading;
        this.showsDrafts = settings.showsDrafts();
        this.site = settings.site();
    }

    @Get("/posts")
    CompletableFuture<HttpResponse<?>> posts(HttpRequest<?> request) {
        RenderQueue queue =
                request.getParameters().contains("include_content") ? RenderQueue.LARGE : RenderQueue.forList(request);
        return answers.cached(request, queue, blog -> {
            PostListAnswer list = new PostListAnswer(reading, presenter(blog), Requests.params(request));
            return withCors(
                    list.isOnePiece()
                            ? Answer.of(Answer.JSON, list.bytes())
                            : Answer.streamed(Answer.JSON, list::stream));
        });
    }

    @Get("/posts/{+post}")
    CompletableFuture<HttpResponse<?>> post(HttpRequest<?> request, String post) {
        String name = Requests.pathAfter("/api/posts/", request);
        return answers.cachedForPost(request, edition -> Lookup.findPost(edition, name), (blog, found) -> {
            Post shown = found.orElseThrow(() -> Lookup.missing("post", name));
            return json(Data.of(presenter(blog).post(shown, reading.markdown(shown))));
        });
    }

    @Get("/series")
    CompletableFuture<HttpResponse<?>> allSeries(HttpRequest<?> request) {
        return answers.cached(request, blog -> json(presenter(blog).allSeries()));
    }

    @Get("/series/{+series}")
    CompletableFuture<HttpResponse<?>> series(HttpRequest<?> request, String series) {
        String name = Requests.pathAfter("/api/series/", request);
        return answers.cached(
                request,
                blog -> json(Data.of(presenter(blog).seriesWithPosts(Lookup.series(blog.wholeEdition(), name)))));
    }

    @Get("/tags")
    CompletableFuture<HttpResponse<?>> tags(HttpRequest<?> request) {
        return answers.cached(request, blog -> json(presenter(blog).allTags()));
    }

    /** JSON is quick to render, so it depends on the whole edition and is rendered again after any write. */
    private Presenter presenter(TrackedEdition blog) {
        return new Presenter(blog.wholeEdition(), site.get(), false);
    }

    private Answer json(Record body) {
        return withCors(Answer.json(body));
    }

    /** The API is public, so scripts on other sites may read it. The preview of {@code watch} is not public. */
    private Answer withCors(Answer answer) {
        return showsDrafts ? answer : answer.withHeader("Access-Control-Allow-Origin", "*");
    }
}
