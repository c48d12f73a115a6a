package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.util.List;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.reading.Site;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;

/** Opens the editor on a new post or a stored one. */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class EditorController {
    private final EditorPage editor;
    private final AuthorView view;
    private final LinkCheck links;
    private final Supplier<Site> site;

    EditorController(EditorPage editor, AuthorView view, LinkCheck links, AuthorListener settings) {
        this.editor = editor;
        this.view = view;
        this.links = links;
        this.site = settings.site();
    }

    @Get("/new")
    HttpResponse<?> blank(HttpRequest<?> request) {
        return editor.render(ConsoleRequest.of(request), EditorForm.BLANK, EditorPage.Notes.NONE);
    }

    @Get("/posts/{id}")
    HttpResponse<?> open(HttpRequest<?> request, String id) {
        Post post = view.post(id);
        List<String> warnings = links.report(List.of(post)).stream()
                .flatMap(broken -> broken.warnings().stream())
                .map(Warning::message)
                .toList();
        return editor.render(
                ConsoleRequest.of(request),
                EditorForm.of(
                        post, view.markdown(post), view.lastKnown(), site.get().zone()),
                new EditorPage.Notes(null, request.getParameters().get("saved"), warnings));
    }
}
