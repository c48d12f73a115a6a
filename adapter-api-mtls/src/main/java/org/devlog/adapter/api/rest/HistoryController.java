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
import org.devlog.adapter.api.JsonFields;
import org.devlog.adapter.api.Replies;
import org.devlog.adapter.api.RequestBodies;
import org.devlog.adapter.api.Roles;
import org.devlog.apimodel.Data;
import org.devlog.apimodel.answers.PreviewJson;
import org.devlog.apimodel.answers.PurgeJson;
import org.devlog.apimodel.answers.RevisionJson;
import org.devlog.apimodel.requests.PreviewRequest;
import org.devlog.apimodel.requests.PurgeRequest;
import org.devlog.apimodel.requests.RevertRequest;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.history.Purging;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.posts.Previewing;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Serves and erases a post's revisions, and makes links that preview it. */
@Controller(value = "/api/posts/{post:[^/]+}", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class HistoryController {
    private static final Duration PREVIEW_LIFE = Duration.ofDays(7);

    private final History history;
    private final Purging purging;
    private final AuthorView view;
    private final Previewing previews;
    private final PostAnswers answers;

    HistoryController(History history, Purging purging, AuthorView view, Previewing previews, PostAnswers answers) {
        this.purging = purging;
        this.history = history;
        this.view = view;
        this.previews = previews;
        this.answers = answers;
    }

    @Get("/revisions")
    HttpResponse<?> revisions(String post) {
        return Replies.json(new RevisionJson.All(history.of(PathVariables.idOrSlug(post)).stream()
                .map(revision -> json(revision, null, null))
                .toList()));
    }

    @Get("/revisions/{number}")
    HttpResponse<?> revision(String post, int number) {
        String name = PathVariables.idOrSlug(post);
        Revision revision = history.revision(name, number);
        return Replies.json(Data.of(json(revision, view.markdown(revision.post()), history.diff(name, number))));
    }

    @io.micronaut.http.annotation.Post("/revert")
    HttpResponse<?> revert(HttpRequest<?> request, Authentication who, String post) {
        Integer number = JsonFields.nearestInt(
                RequestBodies.read(request, RevertRequest.class).revision());
        return answers.written(history.revert(who.getName(), PathVariables.idOrSlug(post), number), SentPost.nothing());
    }

    @io.micronaut.http.annotation.Post("/purge")
    HttpResponse<?> purge(HttpRequest<?> request, Authentication who, String post) {
        PurgeRequest sent = RequestBodies.read(request, PurgeRequest.class);
        Purging.Purged done = purging.purge(who.getName(), PathVariables.idOrSlug(post), sent.history(), sent.dryRun());
        return Replies.json(Data.of(new PurgeJson(
                done.post().id(),
                done.post().slug().value(),
                done.post().title(),
                done.revisions(),
                done.images(),
                done.outOfReach())));
    }

    @io.micronaut.http.annotation.Post("/preview")
    HttpResponse<?> preview(HttpRequest<?> request, String post) {
        Long seconds = RequestBodies.read(request, PreviewRequest.class).expiresIn();
        if (seconds != null && seconds < 1) {
            throw new Failure.Invalid("expires_in", "must be a number of seconds from 1");
        }
        Previewing.PreviewLink link = previews.link(
                view.post(PathVariables.idOrSlug(post)), seconds == null ? PREVIEW_LIFE : Duration.ofSeconds(seconds));
        return Replies.created(link.url(), Data.of(new PreviewJson(link.url(), link.expiresAt())));
    }

    private static RevisionJson json(Revision revision, @Nullable String markdown, @Nullable String diff) {
        Post post = revision.post();
        return new RevisionJson(
                revision.number(),
                revision.action(),
                revision.author(),
                post.stamp().updatedAt(),
                post.id(),
                post.title(),
                post.slug().value(),
                post.publication().published(),
                post.stamp().deleted(),
                markdown,
                diff);
    }
}
