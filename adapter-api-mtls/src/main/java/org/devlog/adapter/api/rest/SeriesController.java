package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.util.function.Function;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Bodies;
import org.devlog.adapter.api.Fields;
import org.devlog.adapter.api.Replies;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.SeriesWriting;
import org.devlog.application.json.Json;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.ReadApi;
import org.devlog.domain.Text;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** Series and their order. */
@Controller(value = "/api/series", port = AuthorListener.PORT)
@Secured(AuthorListener.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SeriesController {
    private final SeriesWriting writing;
    private final ReadApi api;
    private final Shown shown;

    SeriesController(Authoring authoring, ReadApi api, Shown shown) {
        this.writing = authoring.series();
        this.api = api;
        this.shown = shown;
    }

    /** Every series, with or without visible parts: one that was just made has none. */
    @Get
    HttpResponse<?> list() {
        return Replies.json(api.allSeries(shown.everything()));
    }

    @Get("/{series:[^/]+}")
    HttpResponse<?> read(String series) {
        return Replies.json(data(Find.series(shown.everything().edition(), Shown.name(series))));
    }

    @Post
    HttpResponse<?> create(HttpRequest<?> request, Authentication who) {
        Series series = writing.create(who.getName(), whole(fields(request)));
        return Replies.created("/api/series/" + series.id(), data(series));
    }

    @Put("/{series:[^/]+}")
    HttpResponse<?> replace(HttpRequest<?> request, Authentication who, String series) {
        return Replies.json(data(writing.change(who.getName(), Shown.name(series), whole(fields(request)))));
    }

    @Patch("/{series:[^/]+}")
    HttpResponse<?> change(HttpRequest<?> request, Authentication who, String series) {
        Fields fields = fields(request);
        boolean merge = Bodies.type(request).contains("merge-patch");
        Function<String, @Nullable String> value = name ->
                merge && fields.object().has(name) ? fields.text(name, "") : Text.blankToNull(fields.text(name));
        SeriesWriting.Input input = new SeriesWriting.Input(
                value.apply("title"), Text.blankToNull(fields.text("slug")), value.apply("description"));
        return Replies.json(data(writing.change(who.getName(), Shown.name(series), input)));
    }

    @Delete("/{series:[^/]+}")
    HttpResponse<?> delete(Authentication who, String series) {
        writing.delete(who.getName(), Shown.name(series));
        return HttpResponse.noContent();
    }

    @Put("/{series:[^/]+}/order")
    HttpResponse<?> order(HttpRequest<?> request, Authentication who, String series) {
        return Replies.json(data(writing.reorder(
                who.getName(), Shown.name(series), Bodies.fields(request).texts("posts"))));
    }

    private Json data(Series series) {
        return Json.of("data", shown.known().seriesWithPosts(series));
    }

    private static Fields fields(HttpRequest<?> request) {
        return Bodies.fields(request).unwrapped("series");
    }

    private static SeriesWriting.Input whole(Fields fields) {
        return new SeriesWriting.Input(
                fields.text("title", ""), Text.blankToNull(fields.text("slug")), fields.text("description", ""));
    }
}
