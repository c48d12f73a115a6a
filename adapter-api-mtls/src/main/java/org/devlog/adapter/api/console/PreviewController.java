package org.devlog.adapter.api.console;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.application.authoring.images.Attachments;
import org.devlog.application.authoring.images.ImageLibrary;
import org.devlog.application.authoring.posts.Previewing;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.PostAssets;
import org.devlog.application.reading.StoredAttachment;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;
import org.jspecify.annotations.Nullable;

/** Answers the editor's script: renders the live preview, serves the files in it, and stores pasted images. */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class PreviewController {
    private final Previewing previews;
    private final ImageLibrary images;
    private final Attachments attachments;
    private final PostAssets assets;

    PreviewController(Previewing previews, ImageLibrary images, Attachments attachments, PostAssets assets) {
        this.attachments = attachments;
        this.previews = previews;
        this.images = images;
        this.assets = assets;
    }

    record Uploaded(String url) {}

    @Post("/render")
    HttpResponse<?> render(HttpRequest<?> request) {
        EditorForm form = EditorForm.parse(ConsoleRequest.of(request).form());
        Previewing.Preview rendered = previews.render(form.id(), form.title(), form.content(), ConsolePages.HOME);
        return ConsolePages.html(rendered.html())
                .header("X-Post-Language", rendered.language())
                .header("X-Post-Direction", rendered.rightToLeft() ? "rtl" : "ltr")
                .header("X-Post-Assets", String.join(" ", assets.addressesFor(rendered.needs())));
    }

    /** Serves the site's own styles and scripts, so that the preview looks like the published page. */
    @Get("/assets/{digest:[^/]+}/{+name}")
    HttpResponse<?> asset(String digest, String name) {
        PostAssets.Asset asset = assets.find(name).orElseThrow(() -> Lookup.missing("file", digest + "/" + name));
        return HttpResponse.ok(asset.bytes()).contentType(asset.contentType());
    }

    @Get("/files/{id}/{+name}")
    HttpResponse<?> attachment(String id, String name) {
        StoredAttachment file = attachments.get(id);
        return HttpResponse.ok(attachments.open(file)).contentType(Attachment.contentTypeOf(name));
    }

    @Post("/images")
    HttpResponse<?> upload(HttpRequest<?> request, Authentication client) {
        Image image = images.store(client.getName(), RequestBodies.bytes(request));
        return JsonResponses.json(new Uploaded(SitePath.IMAGES + image.id()));
    }

    @Get("/images/{id}{/size}")
    HttpResponse<?> image(String id, @Nullable String size) {
        Image image = images.get(id);
        Image.Rendition rendition =
                image.served(requireNonNullElse(size, Image.FULL)).orElseGet(image::full);
        return HttpResponse.ok(images.open(image, rendition)).contentType(rendition.contentType());
    }
}
