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
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.time.ZoneId;
import java.util.function.Predicate;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.PostWriting;
import org.devlog.application.authoring.Written;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.Params;
import org.devlog.application.reading.PostJson;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.ReadApi;
import org.devlog.domain.Text;
import org.devlog.domain.post.Post;

/** Posts, one at a time. */
@Controller(value = "/api/posts", port = AuthorListener.PORT)
@Secured(AuthorListener.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class PostController {
    private static final int KEY_LIMIT = 255;

    private final PostWriting posts;
    private final ReadApi api;
    private final Shown shown;
    private final ZoneId zone;

    PostController(Authoring authoring, ReadApi api, Shown shown, AuthorListener settings) {
        this.posts = authoring.posts();
        this.api = api;
        this.shown = shown;
        this.zone = settings.site().zone();
    }

    @Get
    HttpResponse<?> list(HttpRequest<?> request) {
        Params params = new Params(request.getParameters().asMap());
        ReadApi.Paged paged = api.posts(
                params.flag("allow_unpublished", false) ? shown.everything() : shown.visible(),
                PostQuery.from(params),
                PostJson.Parts.from(params));
        return HttpResponse.ok(paged.pieces() == 1 ? paged.piece().apply(0) : paged.stream())
                .contentType(MediaType.APPLICATION_JSON_TYPE);
    }

    @Get("/{post:[^/]+}")
    HttpResponse<?> read(String post) {
        return shown.post(Find.post(shown.everything().edition(), Shown.name(post)));
    }

    @io.micronaut.http.annotation.Post
    HttpResponse<?> create(HttpRequest<?> request, Authentication who) {
        String key = Text.blankToNull(request.getHeaders().get("Idempotency-Key"));
        Text.check("Idempotency-Key", key, KEY_LIMIT);
        SentPost sent = SentPost.read(request, zone);
        Written written = posts.create(
                who.getName(), sent.input(), key == null ? null : new PostWriting.Once(key, sent.digest()));
        return shown.written(written, sent)
                .status(HttpStatus.CREATED)
                .header(HttpHeaders.LOCATION, "/api/posts/" + written.post().id());
    }

    @Put("/{post:[^/]+}")
    HttpResponse<?> replace(HttpRequest<?> request, Authentication who, String post) {
        return change(request, who, post);
    }

    @Patch("/{post:[^/]+}")
    HttpResponse<?> change(HttpRequest<?> request, Authentication who, String post) {
        SentPost sent = SentPost.read(request, zone);
        return shown.written(posts.change(who.getName(), Shown.name(post), sent.input(), ifMatch(request)), sent);
    }

    @Delete("/{post:[^/]+}")
    HttpResponse<?> delete(HttpRequest<?> request, Authentication who, String post) {
        posts.delete(who.getName(), Shown.name(post), ifMatch(request));
        return HttpResponse.noContent();
    }

    private static Predicate<Post> ifMatch(HttpRequest<?> request) {
        String header = request.getHeaders().get(HttpHeaders.IF_MATCH);
        return post -> header == null || header.strip().equals("*") || header.contains(Shown.etag(post));
    }
}
