package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.time.Duration;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Bodies;
import org.devlog.adapter.api.Replies;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.json.Json;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;

/** A post's revisions, and links that preview it. */
@Controller(value = "/api/posts/{post:[^/]+}", port = AuthorListener.PORT)
@Secured(AuthorListener.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class HistoryController {
    private static final Duration PREVIEW_LIFE = Duration.ofDays(7);

    private final Authoring authoring;
    private final Previews previews;
    private final Shown shown;
    private final Site site;

    HistoryController(Authoring authoring, Previews previews, Shown shown, AuthorListener settings) {
        this.authoring = authoring;
        this.previews = previews;
        this.shown = shown;
        this.site = settings.site();
    }

    @Get("/revisions")
    HttpResponse<?> revisions(String post) {
        return Replies.json(Json.of(
                "revisions",
                authoring.history().of(Shown.name(post)).stream()
                        .map(HistoryController::summary)
                        .toList()));
    }

    @Get("/revisions/{number}")
    HttpResponse<?> revision(String post, int number) {
        Revision revision = authoring.history().revision(Shown.name(post), number);
        return Replies.json(Json.of(
                "data",
                summary(revision)
                        .with("content", authoring.contents().markdown(revision.post()))
                        .with("diff", authoring.history().diff(Shown.name(post), number))));
    }

    @io.micronaut.http.annotation.Post("/revert")
    HttpResponse<?> revert(HttpRequest<?> request, Authentication who, String post) {
        return shown.written(
                authoring
                        .history()
                        .revert(
                                who.getName(),
                                Shown.name(post),
                                Bodies.fields(request).integer("revision")),
                SentPost.nothing());
    }

    @io.micronaut.http.annotation.Post("/preview")
    HttpResponse<?> preview(HttpRequest<?> request, String post) {
        Integer seconds = Bodies.fields(request).integer("expires_in");
        if (seconds != null && seconds < 1) {
            throw new Failure.Invalid("expires_in", "must be a number of seconds from 1");
        }
        Previews.Ticket ticket = previews.issue(
                Find.post(shown.everything().edition(), Shown.name(post)),
                seconds == null ? PREVIEW_LIFE : Duration.ofSeconds(seconds));
        String url = site.url() + ticket.path();
        return Replies.created(url, Json.of("data", Json.of("url", url).with("expires_at", ticket.expiresAt())));
    }

    private static Json summary(Revision revision) {
        Post post = revision.post();
        return Json.of("revision", revision.number())
                .with("action", revision.action())
                .with("author", revision.author())
                .with("at", post.stamp().updatedAt())
                .with("post_id", post.id())
                .with("title", post.title())
                .with("slug", post.slug())
                .with("published", post.publication().published())
                .with("deleted", post.stamp().deleted());
    }
}
