package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.application.authoring.images.ImageLibrary;
import org.devlog.application.authoring.posts.PostWriting;

/** Deletes a post, or removes an image from a post. The post's history keeps what was removed. */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class RemovalController {
    private final PostWriting posts;
    private final ImageLibrary images;

    RemovalController(PostWriting posts, ImageLibrary images) {
        this.posts = posts;
        this.images = images;
    }

    /** Redirects to the post's history, where the deletion can be undone. */
    @Post("/posts/{id}/delete")
    HttpResponse<?> delete(HttpRequest<?> request, long id) {
        ConsoleRequest console = ConsoleRequest.of(request);
        posts.delete(
                console.author(),
                String.valueOf(id),
                post -> post.id() == id && post.version().equals(console.form().text("revision")));
        return ConsolePages.redirect("/posts/" + id + "/history");
    }

    @Post("/posts/{id}/remove-image")
    HttpResponse<?> removeImage(HttpRequest<?> request, long id) {
        ConsoleRequest console = ConsoleRequest.of(request);
        images.removeFromPostAndText(console.author(), id, console.form().text("image"));
        return ConsolePages.redirect("/posts/" + id);
    }
}
