package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.util.List;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.answers.SiteJson;
import org.devlog.application.authoring.site.SiteWriting;
import org.devlog.application.reading.Site;
import org.devlog.format.site.SiteBundle;

/** Receives and serves the site's own files, which {@code sync} sends and {@code export} writes. */
@Controller(value = "/api/site", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SiteController {
    private final SiteWriting site;
    private final Supplier<Site> settings;

    SiteController(SiteWriting site, AuthorListener listener) {
        this.site = site;
        settings = listener.site();
    }

    @Get
    HttpResponse<?> current(HttpRequest<?> request, Authentication client) {
        return JsonResponses.json(SiteJson.of(
                        site.current(client.getName()),
                        RequestBodies.query(request).flag("include_files", false),
                        List.of())
                .withZone(settings.get().zone()));
    }

    @Put
    HttpResponse<?> replace(HttpRequest<?> request, Authentication client) {
        SiteBundle sent = RequestBodies.read(request, SiteJson.class).bundle();
        return JsonResponses.json(SiteJson.of(sent, false, site.replace(client.getName(), sent))
                .withZone(settings.get().zone()));
    }
}
