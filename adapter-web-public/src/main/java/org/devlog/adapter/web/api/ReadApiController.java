package org.devlog.adapter.web.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.util.concurrent.CompletableFuture;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.Answers;
import org.devlog.adapter.web.cache.Lane;
import org.devlog.application.json.Json;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.Params;
import org.devlog.application.reading.PostJson;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.ReadApi;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.domain.catalog.Edition;

/** The read API for everyone. It is given readers' editions only, so no parameter can bring up a draft. */
@Controller(value = "/api", port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class ReadApiController {
    private final Answers answers;
    private final Reading reading;
    private final ReadApi api;
    private final Site site;

    ReadApiController(Answers answers, Reading reading, ReadApi api, PublicSite settings) {
        this.answers = answers;
        this.reading = reading;
        this.api = api;
        this.site = settings.site();
    }

    @Get("/posts")
    CompletableFuture<HttpResponse<?>> posts(HttpRequest<?> request) {
        Lane lane = request.getParameters().contains("include_content") ? Lane.LARGE : Requests.lane(request);
        return answers.cached(request, lane, edition -> {
            Params params = Requests.params(request);
            ReadApi.Paged paged = api.posts(json(edition), PostQuery.from(params), PostJson.Parts.from(params));
            return open(
                    paged.pieces() == 1
                            ? Answer.of(Answer.JSON, paged.piece().apply(0))
                            : Answer.streamed(Answer.JSON, paged::stream));
        });
    }

    @Get("/posts/{+post}")
    CompletableFuture<HttpResponse<?>> post(HttpRequest<?> request, String post) {
        String name = Requests.after("/api/posts/", request);
        return answers.cached(
                request,
                Lane.reading(Find.ifPost(reading.edition(), name).stream().toList()),
                edition -> open(Answer.of(api.post(json(edition), Find.post(edition, name)))));
    }

    @Get("/series")
    CompletableFuture<HttpResponse<?>> allSeries(HttpRequest<?> request) {
        return answers.cached(request, edition -> open(Answer.of(api.allSeries(json(edition)))));
    }

    @Get("/series/{+series}")
    CompletableFuture<HttpResponse<?>> series(HttpRequest<?> request, String series) {
        return answers.cached(
                request,
                edition -> open(Answer.of(Json.of(
                        "data",
                        json(edition)
                                .seriesWithPosts(Find.series(edition, Requests.after("/api/series/", request)))))));
    }

    @Get("/tags")
    CompletableFuture<HttpResponse<?>> tags(HttpRequest<?> request) {
        return answers.cached(request, edition -> open(Answer.of(api.tags(edition))));
    }

    private PostJson json(Edition edition) {
        return new PostJson(edition, site, false);
    }

    /** It is public, so scripts on other sites may read it. */
    private static Answer open(Answer answer) {
        return answer.with("Access-Control-Allow-Origin", "*");
    }
}
