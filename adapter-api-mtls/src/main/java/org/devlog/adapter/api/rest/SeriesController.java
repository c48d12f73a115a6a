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
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonFields;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.Data;
import org.devlog.apimodel.answers.SeriesJson;
import org.devlog.apimodel.requests.SeriesRequest;
import org.devlog.apipresenter.Presenter;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.series.SeriesWriting;
import org.devlog.application.reading.Site;
import org.devlog.domain.Text;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** Lists, writes and orders series. */
@Controller(value = "/api/series", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SeriesController {
    private final SeriesWriting writing;
    private final AuthorView view;
    private final Supplier<Site> site;

    SeriesController(SeriesWriting writing, AuthorView view, AuthorListener settings) {
        this.writing = writing;
        this.view = view;
        this.site = settings.site();
    }

    /** Lists every series, also those with no visible post, such as a series that was just made. */
    @Get
    HttpResponse<?> list() {
        return JsonResponses.json(new Presenter(view.edition(), site.get(), true).allSeries());
    }

    @Get("/{series:[^/]+}")
    HttpResponse<?> read(String series) {
        return JsonResponses.json(data(view.series(PathVariables.idOrSlug(series))));
    }

    @Post
    HttpResponse<?> create(HttpRequest<?> request, Authentication client) {
        Series series = writing.create(client.getName(), completeInput(fields(request)));
        return JsonResponses.created("/api/series/" + series.id(), data(series));
    }

    @Put("/{series:[^/]+}")
    HttpResponse<?> replace(HttpRequest<?> request, Authentication client, String series) {
        return JsonResponses.json(
                data(writing.change(client.getName(), PathVariables.idOrSlug(series), completeInput(fields(request)))));
    }

    @Patch("/{series:[^/]+}")
    HttpResponse<?> change(HttpRequest<?> request, Authentication client, String series) {
        JsonFields fields = fields(request);
        boolean isMergePatch = RequestBodies.isMergePatch(request);
        SeriesWriting.Input input = new SeriesWriting.Input(
                patchValue(fields, "title", isMergePatch),
                Text.blankToNull(fields.text("slug")),
                patchValue(fields, "description", isMergePatch));
        return JsonResponses.json(data(writing.change(client.getName(), PathVariables.idOrSlug(series), input)));
    }

    @Delete("/{series:[^/]+}")
    HttpResponse<?> delete(Authentication client, String series) {
        writing.delete(client.getName(), PathVariables.idOrSlug(series));
        return HttpResponse.noContent();
    }

    @Put("/{series:[^/]+}/order")
    HttpResponse<?> order(HttpRequest<?> request, Authentication client, String series) {
        return JsonResponses.json(data(writing.reorder(
                client.getName(),
                PathVariables.idOrSlug(series),
                RequestBodies.read(request, SeriesRequest.Order.class).posts())));
    }

    private Data<SeriesJson> data(Series series) {
        return Data.of(new Presenter(view.lastKnown(), site.get(), true).seriesWithPosts(series));
    }

    private static JsonFields fields(HttpRequest<?> request) {
        return RequestBodies.fields(request).unwrapped("series");
    }

    /** Returns null to keep the field. Only a merge patch can clear a field, with null or an empty text. */
    private static @Nullable String patchValue(JsonFields fields, String name, boolean isMergePatch) {
        if (isMergePatch && fields.object().has(name)) {
            return fields.text(name, "");
        }
        return Text.blankToNull(fields.text(name));
    }

    private static SeriesWriting.Input completeInput(JsonFields fields) {
        return new SeriesWriting.Input(
                fields.text("title", ""), Text.blankToNull(fields.text("slug")), fields.text("description", ""));
    }
}
