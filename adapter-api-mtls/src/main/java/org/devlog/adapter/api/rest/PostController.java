package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.Params;
import org.devlog.apipresenter.PostListAnswer;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.posts.PostWriting;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.application.storage.RestoreMark;
import org.devlog.domain.Text;
import org.devlog.domain.post.Post;

/** Lists, reads and writes posts one at a time. */
@Controller(value = "/api/posts", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class PostController {
    private static final int IDEMPOTENCY_KEY_LIMIT = 255;

    private final PostWriting posts;
    private final AuthorView view;
    private final Reading reading;
    private final PostAnswers answers;
    private final RestoreMark restores;
    private final Supplier<Site> site;

    PostController(
            PostWriting posts,
            AuthorView view,
            Reading reading,
            PostAnswers answers,
            RestoreMark restores,
            AuthorListener settings) {
        this.posts = posts;
        this.view = view;
        this.reading = reading;
        this.answers = answers;
        this.restores = restores;
        this.site = settings.site();
    }

    @Get
    HttpResponse<?> list(HttpRequest<?> request) {
        Params params = RequestBodies.query(request);
        PostListAnswer list = new PostListAnswer(reading, answers.presenterFor(params), params);
        return HttpResponse.ok(list.isOnePiece() ? list.bytes() : list.stream())
                .contentType(MediaType.APPLICATION_JSON_TYPE);
    }

    @Get("/{post:[^/]+}")
    HttpResponse<?> read(String post, @QueryValue(defaultValue = "") String by) {
        String name = PathVariables.idOrSlug(post);
        return answers.post(by.equals("slug") ? view.postWithSlug(name) : view.post(name));
    }

    @io.micronaut.http.annotation.Post
    HttpResponse<?> create(HttpRequest<?> request, Authentication client) {
        String key = Text.blankToNull(request.getHeaders().get("Idempotency-Key"));
        Text.check("Idempotency-Key", key, IDEMPOTENCY_KEY_LIMIT);
        SentPost sent = SentPost.read(request, site.get().zone());
        WrittenPost written = posts.create(
                client.getName(),
                sent.input(),
                key == null ? null : new PostWriting.IdempotencyKey(key, sent.digest()));
        return answers.afterWrite(written, sent)
                .status(HttpStatus.CREATED)
                .header(HttpHeaders.LOCATION, "/api/posts/" + written.post().id());
    }

    @Put("/{post:[^/]+}")
    HttpResponse<?> replace(HttpRequest<?> request, Authentication client, String post) {
        return change(request, client, post);
    }

    @Patch("/{post:[^/]+}")
    HttpResponse<?> change(HttpRequest<?> request, Authentication client, String post) {
        SentPost sent = SentPost.read(request, site.get().zone());
        return answers.afterWrite(
                posts.change(client.getName(), PathVariables.idOrSlug(post), sent.input(), ifMatch(request)), sent);
    }

    @Delete("/{post:[^/]+}")
    HttpResponse<?> delete(HttpRequest<?> request, Authentication client, String post) {
        posts.delete(client.getName(), PathVariables.idOrSlug(post), ifMatch(request));
        return HttpResponse.noContent();
    }

    /** Returns the test that a post must pass for the request's {@code If-Match} header. */
    private Predicate<Post> ifMatch(HttpRequest<?> request) {
        String header = request.getHeaders().get(HttpHeaders.IF_MATCH);
        if (header == null || header.strip().equals("*")) {
            return post -> true;
        }
        return post -> header.contains(PostAnswers.etag(post)) || hasShortEtag(header, post);
    }

    /**
     * Clients may still hold an ETag in the older format, such as {@code "7-3"}. It has only the id and the revision,
     * and a restore can give out both again. So it is accepted only for a version from before any restore.
     */
    private boolean hasShortEtag(String header, Post post) {
        return header.contains("\"" + post.id() + "-" + post.stamp().revision() + "\"")
                && restores.isBeforeAnyRestore(post.stamp().updatedAt());
    }
}
