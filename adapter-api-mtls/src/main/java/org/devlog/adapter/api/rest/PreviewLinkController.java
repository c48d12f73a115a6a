package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.time.Duration;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.Data;
import org.devlog.apimodel.answers.PreviewJson;
import org.devlog.apimodel.requests.PreviewRequest;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.posts.Previewing;
import org.devlog.domain.Failure;

/** Makes signed links that show a post before it is published. */
@Controller(value = "/api/posts/{post:[^/]+}", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class PreviewLinkController {
    private static final Duration DEFAULT_LIFETIME = Duration.ofDays(7);

    private final AuthorView view;
    private final Previewing previews;

    PreviewLinkController(AuthorView view, Previewing previews) {
        this.view = view;
        this.previews = previews;
    }

    @Post("/preview")
    HttpResponse<?> preview(HttpRequest<?> request, String post) {
        Long seconds = RequestBodies.read(request, PreviewRequest.class).expiresIn();
        if (seconds != null && seconds < 1) {
            throw new Failure.Invalid("expires_in", "must be a number of seconds from 1");
        }
        Duration lifetime = seconds == null ? DEFAULT_LIFETIME : Duration.ofSeconds(seconds);
        Previewing.PreviewLink link = previews.link(view.post(PathVariables.idOrSlug(post)), lifetime);
        return JsonResponses.created(link.url(), Data.of(new PreviewJson(link.url(), link.expiresAt())));
    }
}
