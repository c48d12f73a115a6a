package org.devlog.adapter.web.page;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.apimodel.Params;
import org.devlog.apipresenter.PostQueries;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;

/** The routes of the pages that people read. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class PageController {
    private static final String INDEX_FILE = "/index.html";

    private final AnswerRenderer answers;
    private final Reading reading;
    private final Previews previews;
    private final ListPage lists;
    private final PostPage posts;
    private final IndexPages indexes;
    private final ArchivePage archive;
    private final SocialCards socialCards;

    PageController(
            AnswerRenderer answers,
            Reading reading,
            Previews previews,
            ListPage lists,
            PostPage posts,
            IndexPages indexes,
            ArchivePage archive,
            SocialCards socialCards) {
        this.answers = answers;
        this.reading = reading;
        this.previews = previews;
        this.lists = lists;
        this.posts = posts;
        this.indexes = indexes;
        this.archive = archive;
        this.socialCards = socialCards;
    }

    @Get(uris = {"/", "/posts"})
    CompletableFuture<HttpResponse<?>> list(HttpRequest<?> request) {
        return answers.cached(request, RenderQueue.forList(request), blog -> {
            Params params = Requests.params(request);
            Optional<Post> linked = postByWordpressId(blog, params);
            if (linked.isPresent()) {
                return Answer.redirectTo(linked.get().path());
            }
            return lists.posts(blog, PostQueries.from(params));
        });
    }

    /**
     * Serves a post at its current address, and redirects from any earlier one. It also takes every path that no other
     * route matches.
     */
    @Get(uris = {"/blog/{+path}", "/{+path}"})
    CompletableFuture<HttpResponse<?>> post(HttpRequest<?> request, String path) {
        String address = Requests.path(request);
        return answers.cachedForPost(request, edition -> postAt(edition, address), (blog, found) -> {
            if (address.equals("/blog")) {
                return Answer.redirectTo("/posts");
            }
            if (address.equals(SitePath.ARCHIVE) && found.isEmpty()) {
                return archive.render(blog);
            }
            Post post = found.orElseThrow(() -> Lookup.missing("page", address));
            return address.equals(SitePath.decode(post.path()))
                    ? posts.published(blog, post)
                    : Answer.redirectTo(post.path());
        });
    }

    @Get("/preview/{token}")
    CompletableFuture<HttpResponse<?>> preview(HttpRequest<?> request, String token) {
        return answers.uncached(
                request,
                RenderQueue.PREVIEW,
                () -> posts.preview(new TrackedEdition(reading.edition()), previews.open(token), request.getPath()));
    }

    @Get("/images/card/{name}")
    CompletableFuture<HttpResponse<?>> socialCard(HttpRequest<?> request, String name) {
        return answers.cached(request, RenderQueue.CARD, blog -> socialCards.answer(blog, name));
    }

    @Get("/series")
    CompletableFuture<HttpResponse<?>> allSeries(HttpRequest<?> request) {
        return answers.cached(request, indexes::allSeries);
    }

    @Get("/series/{+slug}")
    CompletableFuture<HttpResponse<?>> series(HttpRequest<?> request, String slug) {
        String name = Requests.pathAfter("/series/", request);
        return answers.cached(request, blog -> {
            Series series =
                    blog.ask(edition -> edition.seriesWithSlug(name)).orElseThrow(() -> Lookup.missing("series", slug));
            return indexes.series(blog, series);
        });
    }

    @Get("/tags")
    CompletableFuture<HttpResponse<?>> tags(HttpRequest<?> request) {
        return answers.cached(request, indexes::tags);
    }

    @Get("/tags/{+slug}")
    CompletableFuture<HttpResponse<?>> tag(HttpRequest<?> request, String slug) {
        String name = Requests.pathAfter("/tags/", request);
        return answers.cached(request, blog -> {
            Tag tag = blog.ask(edition -> edition.tags().find(name).map(TagIndex.Tagged::tag))
                    .orElseThrow(() -> Lookup.missing("tag", slug));
            return lists.tag(blog, tag, Requests.params(request).number("page", 1));
        });
    }

    @Get("/about")
    CompletableFuture<HttpResponse<?>> about(HttpRequest<?> request) {
        return answers.cachedForPost(
                request,
                IndexPages::aboutPage,
                (blog, page) -> page.map(found -> posts.published(blog, found)).orElseGet(() -> indexes.about(blog)));
    }

    /** Finds the post of an old WordPress link, such as {@code /?p=12}. */
    private static Optional<Post> postByWordpressId(TrackedEdition blog, Params params) {
        for (String parameter : List.of("p", "page_id")) {
            String id = params.text(parameter);
            if (id.isEmpty()) {
                continue;
            }
            Optional<Post> post = blog.ask(edition -> edition.oldAddresses().withWordpressId(id));
            if (post.isPresent()) {
                return post;
            }
        }
        return Optional.empty();
    }

    /** Also tries the other spellings under which a static site serves the same page. */
    private static Optional<Post> postAt(Edition edition, String address) {
        return edition.postAt(address)
                .or(() -> edition.postAt(withoutIndexFile(address)))
                .or(() -> edition.postAt(address + INDEX_FILE))
                .or(() -> edition.postAt(address + ".html"));
    }

    private static String withoutIndexFile(String address) {
        return address.endsWith(INDEX_FILE) ? address.substring(0, address.length() - INDEX_FILE.length()) : address;
    }
}
