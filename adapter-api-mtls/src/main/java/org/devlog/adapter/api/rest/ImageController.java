package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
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
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.Data;
import org.devlog.apimodel.answers.ImageJson;
import org.devlog.apimodel.answers.PostImageJson;
import org.devlog.apimodel.requests.ImageIdsRequest;
import org.devlog.application.authoring.images.ImageLibrary;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.PostImage;
import org.jspecify.annotations.Nullable;

/** Receives images, for a stored post or before the post that uses them is sent, and serves their originals. */
@Controller(value = "/api", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class ImageController {
    private final ImageLibrary images;
    private final PostAnswers answers;

    ImageController(ImageLibrary images, PostAnswers answers) {
        this.images = images;
        this.answers = answers;
    }

    @Post("/posts/{post:[^/]+}/images")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    HttpResponse<?> attach(
            Authentication client,
            String post,
            @Nullable CompletedFileUpload image,
            @Part("alt_text") @Nullable String altText)
            throws IOException {
        if (image == null) {
            throw new Failure.Invalid("image", "is required, as a file: curl -F image=@photo.jpg");
        }
        String filename = withoutFolders(image.getFilename());
        PostImage added =
                images.attach(client.getName(), PathVariables.idOrSlug(post), image.getBytes(), filename, altText);
        String url = SitePath.IMAGES + added.id();
        return JsonResponses.created(
                "/api" + url, new PostImageJson(added.id(), url, added.filename(), added.altText(), null, null));
    }

    @Delete("/posts/{post:[^/]+}/images/{image:[^/]+}")
    HttpResponse<?> remove(Authentication client, String post, String image) {
        return answers.afterWrite(
                images.remove(client.getName(), PathVariables.idOrSlug(post), image), SentPost.nothing());
    }

    @Post("/images")
    HttpResponse<?> store(HttpRequest<?> request, Authentication client) {
        Image image = images.store(client.getName(), RequestBodies.bytes(request));
        String url = SitePath.IMAGES + image.id();
        return JsonResponses.created(
                "/api" + url, Data.of(new ImageJson(image.id(), url, image.width(), image.height())));
    }

    @Post("/images/missing")
    HttpResponse<?> missing(HttpRequest<?> request) {
        ImageIdsRequest asked = RequestBodies.read(request, ImageIdsRequest.class);
        return JsonResponses.json(new ImageJson.Missing(
                images.missing(asked.ids()),
                asked.fingerprints() == null ? null : images.purged(asked.fingerprints()),
                true));
    }

    @Get("/images/{id}")
    HttpResponse<?> original(String id) {
        Image image = images.get(id);
        return HttpResponse.ok(images.open(image, image.original()))
                .contentType(image.original().contentType());
    }

    /** Some clients send the whole path of an uploaded file. */
    private static String withoutFolders(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
