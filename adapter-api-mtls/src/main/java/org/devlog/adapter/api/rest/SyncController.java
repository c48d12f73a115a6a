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
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonFields;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.requests.ElsewhereRequest;
import org.devlog.apimodel.requests.MoveRequest;
import org.devlog.apimodel.requests.PruneRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PrivateContent;
import org.devlog.application.authoring.sync.FileBatch;
import org.devlog.application.authoring.sync.FileHints;
import org.devlog.application.authoring.sync.FileOutcome;
import org.devlog.application.authoring.sync.FolderPosts;
import org.devlog.application.authoring.sync.GateReport;
import org.devlog.application.authoring.sync.Publishing;
import org.devlog.application.authoring.sync.SentFile;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.post.PostImage;
import org.devlog.format.text.LineMap;
import org.jspecify.annotations.Nullable;

/** Receives posts as files, in batches. The commands {@code publish}, {@code update} and {@code sync} call it. */
@Controller(value = "/api/sync", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SyncController {
    private final Publishing publishing;
    private final FolderPosts folders;
    private final Clock clock;
    private final PostAnswers answers;
    private final Supplier<Site> site;

    SyncController(
            Publishing publishing, FolderPosts folders, PostAnswers answers, AuthorListener settings, Clock clock) {
        this.clock = clock;
        this.publishing = publishing;
        this.folders = folders;
        this.answers = answers;
        this.site = settings.site();
    }

    @Get
    HttpResponse<?> known(Authentication client, @QueryValue(defaultValue = "") String folder) {
        return SyncAnswers.knownFiles(
                folders.inFolder(client.getName(), folder), folders.purgedDigests(client.getName()), clock.instant());
    }

    @Post("/elsewhere")
    HttpResponse<?> elsewhere(HttpRequest<?> request, Authentication client) {
        ElsewhereRequest sent = RequestBodies.read(request, ElsewhereRequest.class);
        return SyncAnswers.knownFiles(
                folders.similarInOtherFolders(
                        client.getName(), sent.folder(), Set.copyOf(sent.names()), Set.copyOf(sent.fingerprints())),
                List.of(),
                clock.instant());
    }

    @Post("/move")
    HttpResponse<?> move(HttpRequest<?> request, Authentication client) {
        MoveRequest sent = RequestBodies.read(request, MoveRequest.class);
        folders.move(
                client.getName(),
                sent.from(),
                sent.to(),
                sent.paths(),
                new FolderPosts.Mover(sent.source(), Set.copyOf(sent.unchanged())));
        return HttpResponse.noContent();
    }

    @Post
    HttpResponse<?> send(HttpRequest<?> request, Authentication client) {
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
        return results(publishing.publish(client.getName(), batch));
    }

    @Post("/prune")
    HttpResponse<?> prune(HttpRequest<?> request, Authentication client) {
        PruneRequest sent = RequestBodies.read(request, PruneRequest.class);
        return results(
                folders.prune(client.getName(), Set.copyOf(sent.gone()), sent.source(), sent.force(), sent.dryRun()));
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
        return SyncAnswers.results(outcomes, answers.presenter());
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
                hints(file.hints()));
    }

    private static FileHints hints(SyncRequest.@Nullable Hints sent) {
        if (sent == null) {
            return FileHints.NONE;
        }
        SyncRequest.Gate gate = sent.gate();
        GateReport report = gate == null
                ? null
                : new GateReport(new PrivateContent(gate.privateFiles(), gate.privateText()), gate.heldBack());
        return new FileHints(sent.slug(), sent.written(), LineMap.parse(sent.lines()), report);
    }
}
