package org.devlog.adapter.api.rest;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Replies;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.Export;
import org.devlog.application.authoring.LinkCheck;
import org.devlog.application.json.Json;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.Params;
import org.devlog.application.reading.ReadApi;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;

/** What is said of the blog as a whole. */
@Controller(value = "/api", port = AuthorListener.PORT)
@Secured(AuthorListener.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Produces(MediaType.ALL)
final class BlogController {
    private final Authoring authoring;
    private final ReadApi api;
    private final Shown shown;

    BlogController(Authoring authoring, ReadApi api, Shown shown) {
        this.authoring = authoring;
        this.api = api;
        this.shown = shown;
    }

    @Get("/tags")
    HttpResponse<?> tags(HttpRequest<?> request) {
        boolean drafts = new Params(request.getParameters().asMap()).flag("allow_unpublished", false);
        return Replies.json(api.tags((drafts ? shown.everything() : shown.visible()).edition()));
    }

    @Get("/links")
    HttpResponse<?> links(@QueryValue(defaultValue = "") String posts) {
        Edition edition = shown.everything().edition();
        List<Post> checked = posts.isEmpty()
                ? edition.posts()
                : Arrays.stream(posts.split(","))
                        .map(post -> Find.post(edition, post))
                        .toList();
        return Replies.json(Json.of(
                "posts",
                authoring.links().report(checked).stream()
                        .map(BlogController::broken)
                        .toList()));
    }

    @Get("/export")
    HttpResponse<?> export(@QueryValue(defaultValue = "-1") long after) {
        Export.Page page = authoring.export().after(after);
        return Replies.json(
                Json.of("files", page.files()).with("images", page.images()).with("next", page.next()));
    }

    @Get("/openapi.yml")
    HttpResponse<?> description() throws IOException {
        try (InputStream in = requireNonNull(BlogController.class.getResourceAsStream("/openapi.yml"))) {
            return HttpResponse.ok(in.readAllBytes()).contentType("application/yaml");
        }
    }

    /** Lines are the file's only while the post is as its file made it. */
    private static Json broken(LinkCheck.Broken broken) {
        Post post = broken.post();
        Origin origin = post.origin();
        return Json.of("id", post.id())
                .with("slug", post.slug())
                .with("file", origin == null || origin.edited() ? null : origin.path())
                .with("broken_links", Shown.warnings(broken.warnings()));
    }
}
