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
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonFields;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.Data;
import org.devlog.apimodel.answers.PurgeJson;
import org.devlog.apimodel.answers.RevisionJson;
import org.devlog.apimodel.requests.PurgeRequest;
import org.devlog.apimodel.requests.RevertRequest;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.history.Purging;
import org.devlog.application.authoring.port.Revision;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Serves a post's revisions, reverts the post to one of them, and purges them. */
@Controller(value = "/api/posts/{post:[^/]+}", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class HistoryController {
    private final History history;
    private final Purging purging;
    private final AuthorView view;
    private final PostAnswers answers;

    HistoryController(History history, Purging purging, AuthorView view, PostAnswers answers) {
        this.history = history;
        this.purging = purging;
        this.view = view;
        this.answers = answers;
    }

    @Get("/revisions")
    HttpResponse<?> revisions(String post) {
        return JsonResponses.json(new RevisionJson.All(history.of(PathVariables.idOrSlug(post)).stream()
                .map(revision -> json(revision, null, null))
                .toList()));
    }

    @Get("/revisions/{number}")
    HttpResponse<?> revision(String post, int number) {
        String name = PathVariables.idOrSlug(post);
        Revision revision = history.revision(name, number);
        return JsonResponses.json(Data.of(json(revision, view.markdown(revision.post()), history.diff(name, number))));
    }

    @io.micronaut.http.annotation.Post("/revert")
    HttpResponse<?> revert(HttpRequest<?> request, Authentication client, String post) {
        Integer number = JsonFields.nearestInt(
                RequestBodies.read(request, RevertRequest.class).revision());
        return answers.afterWrite(
                history.revert(client.getName(), PathVariables.idOrSlug(post), number), SentPost.nothing());
    }

    @io.micronaut.http.annotation.Post("/purge")
    HttpResponse<?> purge(HttpRequest<?> request, Authentication client, String post) {
        PurgeRequest sent = RequestBodies.read(request, PurgeRequest.class);
        Purging.Purged purged =
                purging.purge(client.getName(), PathVariables.idOrSlug(post), sent.history(), sent.dryRun());
        return JsonResponses.json(Data.of(new PurgeJson(
                purged.post().id(),
                purged.post().slug().value(),
                purged.post().title(),
                purged.revisions(),
                purged.images(),
                purged.outOfReach())));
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
