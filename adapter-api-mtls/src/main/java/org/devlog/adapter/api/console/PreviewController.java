package org.devlog.adapter.api.console;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Bodies;
import org.devlog.adapter.api.Replies;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.Content;
import org.devlog.application.json.Json;
import org.devlog.application.markdown.Markdown;
import org.devlog.application.markdown.Targets;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.PostTargets;
import org.devlog.application.reading.Site;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** What the editor's script calls: the live preview, and its images. */
@Controller(value = Gate.HOME, port = AuthorListener.PORT)
@Secured(AuthorListener.CONSOLE)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class PreviewController {
    private static final String IMAGES = Gate.HOME + SitePath.IMAGES;

    private final Gate gate;
    private final Authoring authoring;
    private final Site site;

    PreviewController(Gate gate, Authoring authoring, AuthorListener settings) {
        this.gate = gate;
        this.authoring = authoring;
        this.site = settings.site();
    }

    @io.micronaut.http.annotation.Post("/render")
    HttpResponse<?> render(HttpRequest<?> request) {
        return gate.admit(request, visit -> {
            Draft draft = new Draft(visit.form());
            Edition edition = authoring.live().forAuthor();
            Post post = Find.id(draft.id())
                    .flatMap(edition::post)
                    .orElseGet(() -> Post.blank(0, new Slug("new"), edition.moment()));
            PostTargets links = new PostTargets(edition, post, SitePath.IMAGES, site.url());
            PostTargets pictures = new PostTargets(edition, post, IMAGES, "");
            Targets targets = new Targets() {
                @Override
                public String href(String written) {
                    return written.startsWith("#") ? written : links.href(written);
                }

                @Override
                public Picture picture(String written) {
                    return pictures.picture(written);
                }
            };
            return Gate.html(Markdown.render(
                            Content.of(draft.markdown()).markdown(),
                            visit.form().text("title"),
                            targets,
                            false)
                    .html());
        });
    }

    @io.micronaut.http.annotation.Post("/images")
    HttpResponse<?> upload(HttpRequest<?> request) {
        return gate.admit(
                request,
                visit -> Replies.json(Json.of(
                        "url",
                        SitePath.IMAGES
                                + authoring
                                        .images()
                                        .store(visit.author(), Bodies.bytes(request))
                                        .id())));
    }

    @Get("/images/{id}{/size}")
    HttpResponse<?> image(HttpRequest<?> request, String id, @Nullable String size) {
        return gate.admit(request, visit -> {
            Image image = authoring.images().find(id).orElseThrow(() -> Find.missing("image", id));
            Image.Rendition rendition =
                    image.served(requireNonNullElse(size, Image.FULL)).orElseGet(image::full);
            return HttpResponse.ok(authoring.contents().open(image, rendition)).contentType(rendition.contentType());
        });
    }
}
