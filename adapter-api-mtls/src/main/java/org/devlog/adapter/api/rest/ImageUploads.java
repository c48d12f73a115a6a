package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Part;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.multipart.CompletedFileUpload;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.io.IOException;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Bodies;
import org.devlog.adapter.api.Replies;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.json.Json;
import org.devlog.application.reading.Find;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.PostImage;
import org.jspecify.annotations.Nullable;

/** Images: uploaded to a post, or ahead of the file that uses them, and given back as they were sent. */
@Controller(value = "/api", port = AuthorListener.PORT)
@Secured(AuthorListener.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class ImageUploads {
    private final Authoring authoring;

    ImageUploads(Authoring authoring) {
        this.authoring = authoring;
    }

    @Post("/posts/{post:[^/]+}/images")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    HttpResponse<?> attach(
            Authentication who,
            String post,
            @Nullable CompletedFileUpload image,
            @Part("alt_text") @Nullable String altText)
            throws IOException {
        if (image == null) {
            throw new Failure.Invalid("image", "is required, as a file: curl -F image=@photo.jpg");
        }
        String sent = image.getFilename();
        String filename = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
        PostImage added =
                authoring.images().attach(who.getName(), Shown.name(post), image.getBytes(), filename, altText);
        String url = SitePath.IMAGES + added.id();
        return Replies.created(
                "/api" + url,
                Json.of("id", added.id())
                        .with("url", url)
                        .with("filename", added.filename())
                        .with("alt_text", added.altText()));
    }

    @Post("/images")
    HttpResponse<?> store(HttpRequest<?> request, Authentication who) {
        Image image = authoring.images().store(who.getName(), Bodies.bytes(request));
        String url = SitePath.IMAGES + image.id();
        return Replies.created(
                "/api" + url,
                Json.of(
                        "data",
                        Json.of("id", image.id())
                                .with("url", url)
                                .with("width", image.width())
                                .with("height", image.height())));
    }

    @Post("/images/missing")
    HttpResponse<?> missing(HttpRequest<?> request) {
        return Replies.json(Json.of(
                "missing",
                Bodies.fields(request).texts("ids").stream()
                        .filter(id -> authoring.images().find(id).isEmpty())
                        .toList()));
    }

    @Get("/images/{id}")
    HttpResponse<?> original(String id) {
        Image image = authoring.images().find(id).orElseThrow(() -> Find.missing("image", id));
        return HttpResponse.ok(authoring.contents().open(image, image.original()))
                .contentType(image.original().contentType());
    }
}
