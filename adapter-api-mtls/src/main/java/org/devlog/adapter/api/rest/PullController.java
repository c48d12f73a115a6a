package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.Params;
import org.devlog.apimodel.answers.PullJson;
import org.devlog.apimodel.requests.PulledRequest;
import org.devlog.application.authoring.sync.Pulling;
import org.devlog.application.origin.SyncMark;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;

/** Answers {@code pull}, which brings edits that were made in the console or through the API back into files. */
@Controller(value = "/api/pull", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class PullController {
    private final Pulling pulling;
    private final Clock clock;
    private final Supplier<Site> site;

    PullController(Pulling pulling, AuthorListener settings, Clock clock) {
        this.clock = clock;
        this.pulling = pulling;
        this.site = settings.site();
    }

    @Get
    HttpResponse<?> pending(Authentication client, @QueryValue(defaultValue = "") String folder) {
        return SyncAnswers.knownFiles(pulling.pending(client.getName(), folder), List.of(), clock.instant());
    }

    @Get("/{id}")
    HttpResponse<?> versions(HttpRequest<?> request, long id) {
        Params params = RequestBodies.query(request);
        Pulling.Versions found = pulling.versions(id, params.text("path"), params.flag("pulled", false));
        return JsonResponses.json(new PullJson(
                found.post().version(),
                found.current().text(),
                found.base() == null ? null : found.base().text(),
                found.current().images(),
                site.get().zone().getId(),
                SyncMark.isPulled(found.post())));
    }

    @Post("/{id}")
    HttpResponse<?> pulled(HttpRequest<?> request, Authentication client, long id) {
        PulledRequest sent = RequestBodies.read(request, PulledRequest.class);
        if (sent.location().isBlank()) {
            throw new Failure.Invalid("location", "is required");
        }
        pulling.markPulled(client.getName(), id, sent.version(), sent.location(), sent.path(), sent.source());
        return HttpResponse.noContent();
    }
}
