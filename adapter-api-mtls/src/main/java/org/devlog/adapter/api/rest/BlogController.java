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
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.answers.BrokenLinksJson;
import org.devlog.apimodel.answers.ExportPageJson;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.export.Export;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;

/** Answers about the blog as a whole: its tags, its broken links, its export and the API's description. */
@Controller(value = "/api", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Produces(MediaType.ALL)
final class BlogController {
    private final AuthorView view;
    private final LinkCheck links;
    private final Export export;
    private final PostAnswers answers;

    BlogController(AuthorView view, LinkCheck links, Export export, PostAnswers answers) {
        this.view = view;
        this.links = links;
        this.export = export;
        this.answers = answers;
    }

    @Get("/tags")
    HttpResponse<?> tags(HttpRequest<?> request) {
        return JsonResponses.json(
                answers.presenterFor(RequestBodies.query(request)).allTags());
    }

    @Get("/links")
    HttpResponse<?> links(@QueryValue(defaultValue = "") String posts) {
        List<LinkCheck.Broken> found = posts.isEmpty()
                ? links.reportAll()
                : links.report(Arrays.stream(posts.split(",")).map(view::post).toList());
        return JsonResponses.json(new BrokenLinksJson.All(
                found.stream().map(BlogController::broken).toList()));
    }

    @Get("/export")
    HttpResponse<?> export(@QueryValue(defaultValue = "-1") long after) {
        Export.Page page = export.after(after);
        return JsonResponses.json(
                new ExportPageJson(page.files(), page.images(), List.copyOf(page.attachments()), page.next()));
    }

    @Get("/openapi.yml")
    HttpResponse<?> description() throws IOException {
        try (InputStream in = requireNonNull(BlogController.class.getResourceAsStream("/openapi.yml"))) {
            return HttpResponse.ok(in.readAllBytes()).contentType("application/yaml");
        }
    }

    /** Names the post's file only if the post was not edited elsewhere, since an edit changes the line numbers. */
    private static BrokenLinksJson broken(LinkCheck.Broken broken) {
        Post post = broken.post();
        Origin origin = post.origin();
        return new BrokenLinksJson(
                post.id(),
                post.slug().value(),
                origin == null || origin.edited() ? null : origin.path(),
                PostAnswers.warnings(broken.warnings()));
    }
}
