package org.devlog.adapter.api.rest;

import static java.util.Objects.requireNonNull;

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
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Bodies;
import org.devlog.adapter.api.Fields;
import org.devlog.adapter.api.Replies;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.Batch;
import org.devlog.application.authoring.Outcome;
import org.devlog.application.authoring.PostInput;
import org.devlog.application.authoring.Publishing;
import org.devlog.application.json.Json;
import org.devlog.application.reading.PostJson;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;

/** Posts as files, in batches: what {@code publish}, {@code update} and {@code sync} call. */
@Controller(value = "/api/sync", port = AuthorListener.PORT)
@Secured(AuthorListener.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SyncController {
    private final Publishing publishing;
    private final Shown shown;
    private final ZoneId zone;

    SyncController(Authoring authoring, Shown shown, AuthorListener settings) {
        this.publishing = authoring.publishing();
        this.shown = shown;
        this.zone = settings.site().zone();
    }

    @Get
    HttpResponse<?> known(Authentication who, @QueryValue(defaultValue = "") String folder) {
        return Replies.json(Json.of(
                "files",
                publishing.from(who.getName(), folder).stream()
                        .map(SyncController::file)
                        .toList()));
    }

    @io.micronaut.http.annotation.Post
    HttpResponse<?> send(HttpRequest<?> request, Authentication who) {
        Fields sent = Bodies.fields(request);
        PostInput overrides = sent.objects("overrides").stream()
                .findFirst()
                .map(fields -> new PostFields(fields, PostFields.Blanks.CLEAR, zone).input())
                .orElseGet(PostInput::new);
        Batch batch = new Batch(
                sent.objects("files").stream().map(SyncController::sentFile).toList(),
                sent.text("folder", ""),
                Set.copyOf(sent.texts("gone")),
                Set.copyOf(sent.texts("alongside")),
                sent.isTrue("force"),
                sent.isTrue("dry_run"),
                overrides);
        return results(publishing.publish(who.getName(), batch));
    }

    @io.micronaut.http.annotation.Post("/prune")
    HttpResponse<?> prune(HttpRequest<?> request, Authentication who) {
        Fields sent = Bodies.fields(request);
        return results(publishing.prune(
                who.getName(), Set.copyOf(sent.texts("gone")), sent.isTrue("force"), sent.isTrue("dry_run")));
    }

    private HttpResponse<?> results(List<Outcome> outcomes) {
        PostJson json = shown.known();
        return Replies.json(Json.of(
                "results",
                outcomes.stream().map(outcome -> result(outcome, json)).toList()));
    }

    private static Json result(Outcome outcome, PostJson json) {
        return Json.of("path", outcome.path())
                .with("result", outcome.kind().name().toLowerCase(Locale.ROOT))
                .with("data", outcome.post() == null ? null : json.whole(outcome.post()))
                .with("error", outcome.error() == null ? null : Shown.warning(outcome.error()))
                .withAny("warnings", Shown.warnings(outcome.warnings()))
                .withAny("broken_links", Shown.warnings(outcome.brokenLinks()));
    }

    private static Json file(Post post) {
        Origin origin = requireNonNull(post.origin());
        return Json.of("location", origin.location())
                .with("fingerprint", origin.fingerprint())
                .with("edited", origin.edited())
                .with(
                        "published",
                        post.publication().published() && !post.stamp().deleted());
    }

    private static Batch.SentFile sentFile(Fields file) {
        String path = file.text("path", "");
        if (path.isBlank()) {
            throw new Failure.Invalid("path", "is required for each file");
        }
        List<PostImage> images = file.objects("images").stream()
                .map(image -> new PostImage(
                        image.text("id", ""),
                        image.text("reference", ""),
                        image.text("alt_text"),
                        image.isTrue("uploaded")))
                .toList();
        return new Batch.SentFile(
                file.text("location", path),
                path,
                file.text("fingerprint", ""),
                file.text("text", ""),
                images,
                file.text("target"),
                file.isTrue("content_only"));
    }
}
