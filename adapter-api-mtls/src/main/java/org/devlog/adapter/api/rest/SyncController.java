package org.devlog.adapter.api.rest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.JsonFields;
import org.devlog.adapter.api.Replies;
import org.devlog.adapter.api.RequestBodies;
import org.devlog.adapter.api.Roles;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.requests.ElsewhereRequest;
import org.devlog.apimodel.requests.MoveRequest;
import org.devlog.apimodel.requests.PruneRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.apipresenter.Presenter;
import org.devlog.application.authoring.SyncMark;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.sync.FileBatch;
import org.devlog.application.authoring.sync.FileHints;
import org.devlog.application.authoring.sync.FileOutcome;
import org.devlog.application.authoring.sync.FolderPosts;
import org.devlog.application.authoring.sync.Publishing;
import org.devlog.application.authoring.sync.SentFile;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.text.LineMap;
import org.jspecify.annotations.Nullable;

/** Takes posts as files, in batches. The commands {@code publish}, {@code update} and {@code sync} call it. */
@Controller(value = "/api/sync", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SyncController {
    private final Publishing publishing;
    private final FolderPosts folders;
    private final PostAnswers answers;
    private final Supplier<Site> site;

    SyncController(Publishing publishing, FolderPosts folders, PostAnswers answers, AuthorListener settings) {
        this.publishing = publishing;
        this.folders = folders;
        this.answers = answers;
        this.site = settings.site();
    }

    @Get
    HttpResponse<?> known(Authentication who, @QueryValue(defaultValue = "") String folder) {
        return files(folders.from(who.getName(), folder));
    }

    @io.micronaut.http.annotation.Post("/elsewhere")
    HttpResponse<?> elsewhere(HttpRequest<?> request, Authentication who) {
        ElsewhereRequest sent = RequestBodies.read(request, ElsewhereRequest.class);
        return files(folders.elsewhere(
                who.getName(), sent.folder(), Set.copyOf(sent.names()), Set.copyOf(sent.fingerprints())));
    }

    @io.micronaut.http.annotation.Post("/move")
    HttpResponse<?> move(HttpRequest<?> request, Authentication who) {
        MoveRequest sent = RequestBodies.read(request, MoveRequest.class);
        folders.move(
                who.getName(),
                sent.from(),
                sent.to(),
                sent.paths(),
                new FolderPosts.Mover(sent.source(), Set.copyOf(sent.unchanged())));
        return HttpResponse.noContent();
    }

    @io.micronaut.http.annotation.Post
    HttpResponse<?> send(HttpRequest<?> request, Authentication who) {
        SyncRequest sent = RequestBodies.read(request, SyncRequest.class);
        FileBatch batch = new FileBatch(
                sent.files().stream().map(SyncController::sentFile).toList(),
                sent.folder(),
                Set.copyOf(sent.gone()),
                Set.copyOf(sent.alongside()),
                sent.force(),
                sent.dryRun(),
                sent.keepOwners(),
                overrides(sent.overrides()));
        return results(publishing.publish(who.getName(), batch));
    }

    @io.micronaut.http.annotation.Post("/prune")
    HttpResponse<?> prune(HttpRequest<?> request, Authentication who) {
        PruneRequest sent = RequestBodies.read(request, PruneRequest.class);
        return results(
                folders.prune(who.getName(), Set.copyOf(sent.gone()), sent.source(), sent.force(), sent.dryRun()));
    }

    private PostInput overrides(@Nullable JsonNode sent) {
        if (sent == null || sent.isNull()) {
            return PostInput.NOTHING;
        }
        if (!(sent instanceof ObjectNode fields)) {
            throw new Failure.Invalid("overrides", "must be an object");
        }
        return new PostFields(
                        new JsonFields(fields),
                        PostFields.Blanks.CLEAR,
                        site.get().zone())
                .input();
    }

    private HttpResponse<?> results(List<FileOutcome> outcomes) {
        Presenter presenter = answers.presenter();
        return Replies.json(new FileResultJson.All(
                outcomes.stream().map(outcome -> result(outcome, presenter)).toList()));
    }

    private static FileResultJson result(FileOutcome outcome, Presenter presenter) {
        return new FileResultJson(
                outcome.path(),
                outcome.kind().name().toLowerCase(Locale.ROOT),
                outcome.post() == null ? null : presenter.post(outcome.post(), null),
                outcome.error() == null ? null : PostAnswers.warning(outcome.error()),
                PostAnswers.warnings(outcome.warnings()),
                PostAnswers.warnings(outcome.brokenLinks()),
                outcome.slugTaken());
    }

    static HttpResponse<?> files(List<Post> posts) {
        return Replies.json(
                new KnownFileJson.All(posts.stream().map(SyncController::file).toList()));
    }

    private static KnownFileJson file(Post post) {
        Origin origin = SyncMark.originOf(post);
        SyncMark mark = SyncMark.of(origin);
        boolean published = post.publication().published() && !post.stamp().deleted();
        return new KnownFileJson(
                origin.location(),
                mark.digest(),
                origin.edited(),
                published,
                post.id(),
                post.slug().value(),
                post.stamp().deleted(),
                mark.pulledRevision() > 0,
                published && !origin.edited() && DraftHints.wouldHide(post, origin),
                mark.source(),
                post.stamp().updatedAt());
    }

    private static SentFile sentFile(SyncRequest.PostFile file) {
        if (file.path().isBlank()) {
            throw new Failure.Invalid("path", "is required for each file");
        }
        List<PostImage> images = file.images().stream()
                .map(image -> new PostImage(image.id(), image.reference(), image.altText(), image.uploaded()))
                .toList();
        return new SentFile(
                requireNonNullElse(file.location(), file.path()),
                file.path(),
                file.fingerprint(),
                file.text(),
                images,
                file.target(),
                file.contentOnly(),
                file.source(),
                file.hasPulled(),
                file.hints() == null
                        ? FileHints.NONE
                        : new FileHints(
                                file.hints().slug(),
                                file.hints().written(),
                                LineMap.parse(file.hints().lines())));
    }
}
