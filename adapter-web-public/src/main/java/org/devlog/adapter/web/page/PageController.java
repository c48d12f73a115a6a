package org.devlog.adapter.web.page;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.apipresenter.PostQueries;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Reading;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;

/** The routes of the pages that people read. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class PageController {
    private final AnswerRenderer answers;
    private final Reading reading;
    private final Previews previews;
    private final ListPage lists;
    private final PostPage posts;
    private final IndexPages indexes;
    private final ArchivePage archive;
    private final SocialCards cards;

    PageController(
            AnswerRenderer answers,
            Reading reading,
            Previews previews,
            ListPage lists,
            PostPage posts,
            IndexPages indexes,
            ArchivePage archive,
            SocialCards cards) {
        this.archive = archive;
        this.cards = cards;
        this.answers = answers;
        this.reading = reading;
        this.previews = previews;
        this.lists = lists;
        this.posts = posts;
        this.indexes = indexes;
    }

    @Get(uris = {"/", "/posts"})
    CompletableFuture<HttpResponse<?>> list(HttpRequest<?> request) {
        return answers.cached(
                request,
                RenderQueue.forList(request),
                blog -> Stream.of("p", "page_id")
                        .map(Requests.params(request)::text)
                        .filter(id -> !id.isEmpty())
                        .flatMap(
                                id -> blog.ask(edition -> edition.oldAddresses().withWordpressId(id)).stream())
                        .findFirst()
                        .map(post -> Answer.movedTo(post.path()))
                        .orElseGet(() -> lists.posts(blog, PostQueries.from(Requests.params(request)))));
    }

    /** Answers with a post at its own address, a redirect from any that it once had, or else a 404. */
    @Get(uris = {"/blog/{+path}", "/{+path}"})
    CompletableFuture<HttpResponse<?>> post(HttpRequest<?> request, String path) {
        String address = Requests.after("", request);
        return answers.cachedForPost(request, edition -> postAt(edition, address), (blog, found) -> {
            if (address.equals("/blog")) {
                return Answer.movedTo("/posts");
            }
            if (address.equals(SitePath.ARCHIVE) && found.isEmpty()) {
                return archive.render(blog);
            }
            Post post = found.orElseThrow(() -> Lookup.missing("page", address));
            return address.equals(SitePath.decode(post.path()))
                    ? posts.published(blog, post)
                    : Answer.movedTo(post.path());
        });
    }

    @Get("/preview/{token}")
    CompletableFuture<HttpResponse<?>> preview(HttpRequest<?> request, String token) {
        return answers.uncached(
                request,
                RenderQueue.PREVIEW,
                () -> posts.preview(new Inquiry(reading.edition()), previews.open(token), request.getPath()));
    }

    @Get("/images/card/{name}")
    CompletableFuture<HttpResponse<?>> card(HttpRequest<?> request, String name) {
        return answers.cached(request, RenderQueue.CARD, blog -> cards.answer(blog, name));
    }

    @Get("/series")
    CompletableFuture<HttpResponse<?>> allSeries(HttpRequest<?> request) {
        return answers.cached(request, indexes::allSeries);
    }

    @Get("/series/{+slug}")
    CompletableFuture<HttpResponse<?>> series(HttpRequest<?> request, String slug) {
        String name = Requests.after("/series/", request);
        return answers.cached(
                request,
                blog -> indexes.series(
                        blog,
                        blog.ask(edition -> edition.seriesWithSlug(name))
                                .orElseThrow(() -> Lookup.missing("series", slug))));
    }

    @Get("/tags")
    CompletableFuture<HttpResponse<?>> tags(HttpRequest<?> request) {
        return answers.cached(request, indexes::tags);
    }

    @Get("/tags/{+slug}")
    CompletableFuture<HttpResponse<?>> tag(HttpRequest<?> request, String slug) {
        String name = Tag.named(Requests.after("/tags/", request)).slug();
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

    private static Optional<Post> postAt(Edition edition, String address) {
        return edition.postAt(address)
                .or(() -> edition.postAt(address.replaceFirst("/index\\.html$", "")))
                .or(() -> edition.postAt(address + "/index.html"))
                .or(() -> edition.postAt(address + ".html"));
    }
}
