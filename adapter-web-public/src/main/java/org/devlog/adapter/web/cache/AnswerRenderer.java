package org.devlog.adapter.web.cache;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.adapter.web.stats.ReaderCounter;
import org.devlog.apimodel.Problem;
import org.devlog.application.reading.PageDependencies;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/**
 * Renders the answers that are not in the cache, off the event loop. Concurrent requests for one page of one edition
 * share one rendering.
 */
@Singleton
public final class AnswerRenderer {
    private static final String BUSY = "The site is busy. Try again in a moment.";

    private final Map<RenderQueue, ExecutorService> queues = new EnumMap<>(RenderQueue.class);
    private final Map<Miss, CompletableFuture<CachedAnswer>> renderings = new ConcurrentHashMap<>();
    private final Responses responses = new Responses();
    private final PageCache cache;
    private final Reading reading;
    private final ErrorAnswers errors;
    private final ReaderCounter readers;
    private final LiveSite site;
    private final boolean https;

    AnswerRenderer(PageCache cache, Reading reading, ErrorAnswers errors, PublicSite settings, ReaderCounter readers) {
        this.cache = cache;
        this.reading = reading;
        this.errors = errors;
        this.readers = readers;
        https = settings.https();
        site = settings.site();
        for (RenderQueue queue : RenderQueue.values()) {
            queues.put(queue, queue.start(settings.remoteStorage()));
        }
    }

    private record Miss(String address, PageCache.Current current) {}

    public CompletableFuture<HttpResponse<?>> cached(HttpRequest<?> request, Function<TrackedEdition, Answer> render) {
        return cached(request, RenderQueue.ORDINARY, render);
    }

    public CompletableFuture<HttpResponse<?>> cached(
            HttpRequest<?> request, RenderQueue queue, Function<TrackedEdition, Answer> render) {
        PageCache.Current current = cache.current();
        return cached(request, current, queue, new TrackedEdition(current.edition()), render);
    }

    /** Looks up the page's post once. The post's size chooses the queue, and {@code render} gets the same post. */
    public CompletableFuture<HttpResponse<?>> cachedForPost(
            HttpRequest<?> request,
            Function<Edition, Optional<Post>> find,
            BiFunction<TrackedEdition, Optional<Post>, Answer> render) {
        PageCache.Current current = cache.current();
        TrackedEdition blog = new TrackedEdition(current.edition());
        Optional<Post> post = blog.ask(find);
        RenderQueue queue = post.map(RenderQueue::forPost).orElse(RenderQueue.ORDINARY);
        return cached(request, current, queue, blog, inquiry -> render.apply(inquiry, post));
    }

    /**
     * An address of the blog's old site (a file, feed or list) may match any of our routes. So every route looks for a
     * redirect before it answers 404.
     */
    private static Answer renderOrRedirect(
            HttpRequest<?> request, TrackedEdition blog, Function<TrackedEdition, Answer> render) {
        try {
            return render.apply(blog);
        } catch (Failure.NotFound missing) {
            String path = Requests.path(request);
            return blog.ask(edition -> edition.oldAddresses().whereIs(path))
                    .map(Answer::redirectTo)
                    .orElseThrow(() -> missing);
        }
    }

    private CompletableFuture<HttpResponse<?>> cached(
            HttpRequest<?> request,
            PageCache.Current current,
            RenderQueue queue,
            TrackedEdition blog,
            Function<TrackedEdition, Answer> render) {
        Miss miss = new Miss(request.getUri().toString(), current);
        CompletableFuture<CachedAnswer> future = new CompletableFuture<>();
        CompletableFuture<CachedAnswer> underWay = renderings.putIfAbsent(miss, future);
        if (underWay == null) {
            enqueue(queue, future, () -> {
                try {
                    return withEncoding(request, miss, findOrRender(request, miss, blog, render));
                } finally {
                    renderings.remove(miss);
                }
            });
            if (future.isCompletedExceptionally()) {
                // If the queue was full, the work above never runs.
                renderings.remove(miss, future);
            }
        }

        return respond(
                request, requireNonNullElse(underWay, future).thenApply(entry -> withEncoding(request, miss, entry)));
    }

    /** Renders an answer that differs between readers of one edition, or that does not depend on the database. */
    public CompletableFuture<HttpResponse<?>> uncached(
            HttpRequest<?> request, RenderQueue queue, Supplier<Answer> render) {
        CompletableFuture<CachedAnswer> entry = new CompletableFuture<>();
        enqueue(queue, entry, () -> uncachedEntry(request, render.get()));
        return respond(request, entry);
    }

    /** Sends an answer that needs no rendering, so it does not wait in any queue. */
    public HttpResponse<?> now(HttpRequest<?> request, Answer answer) {
        return responses.of(request, uncachedEntry(request, answer));
    }

    @PreDestroy
    void stop() {
        queues.values().forEach(ExecutorService::shutdown);
    }

    /** Returns the cached answer if it is still valid, and otherwise renders it. */
    private CachedAnswer findOrRender(
            HttpRequest<?> request, Miss miss, TrackedEdition blog, Function<TrackedEdition, Answer> render) {
        CachedAnswer old = cache.get(miss.address());
        if (old != null && old.isValidIn(miss.current())) {
            return old;
        }
        try {
            // Load the site's files. If that fails, the page is made with an older version, and must not be cached.
            site.look();
            boolean cacheable = site.isUpToDate();
            Answer answer = renderOrRedirect(request, blog, render);
            return cacheable && answer.stream() == null
                    ? store(request, miss, old, answer, blog.finish())
                    : uncachedEntry(request, answer);
        } catch (Failure.NotFound missing) {
            cache.remove(miss.address());
            if (old == null && !miss.address().startsWith("/assets/")) {
                // During an outage, an unknown address gets a 503 and not a 404: another instance may have
                // published a post there.
                reading.requireStorage();
            }
            throw missing;
        }
    }

    /** Adds the request's encoding to the entry if it is missing. The cache must then weigh the entry again. */
    private CachedAnswer withEncoding(HttpRequest<?> request, Miss miss, CachedAnswer entry) {
        Encoding encoding = Responses.encoding(request);
        if (entry.encodedIfReady(encoding) == null) {
            entry.encoded(encoding);
            cache.reweigh(miss.address(), entry);
        }
        return entry;
    }

    private CachedAnswer store(
            HttpRequest<?> request,
            Miss miss,
            @Nullable CachedAnswer old,
            Answer answer,
            PageDependencies dependencies) {
        Object editionToken = miss.current().token();
        if (old != null && old.renewIfSame(withHsts(answer), editionToken, dependencies)) {
            return old;
        }
        CachedAnswer entry = newEntry(request, answer, editionToken, dependencies);
        cache.putUnlessPurged(miss.address(), entry, miss.current().resets());
        return entry;
    }

    private CachedAnswer uncachedEntry(HttpRequest<?> request, Answer answer) {
        return newEntry(request, answer, this, PageDependencies.WHOLE_EDITION);
    }

    private CachedAnswer newEntry(
            HttpRequest<?> request, Answer answer, Object editionToken, PageDependencies dependencies) {
        return new CachedAnswer(
                withHsts(answer),
                BasicHttpAttributes.getUriTemplate(request).orElse(""),
                editionToken,
                dependencies,
                Responses.encoding(request));
    }

    private Answer withHsts(Answer answer) {
        return https ? answer.withHeader("Strict-Transport-Security", "max-age=31536000") : answer;
    }

    private void enqueue(RenderQueue queue, CompletableFuture<CachedAnswer> result, Supplier<CachedAnswer> work) {
        try {
            requireNonNull(queues.get(queue)).execute(() -> {
                try {
                    result.complete(work.get());
                } catch (RuntimeException | Error e) {
                    result.completeExceptionally(e);
                }
            });
        } catch (RejectedExecutionException full) {
            result.completeExceptionally(new Failure.Unavailable(BUSY));
        }
    }

    private CompletableFuture<HttpResponse<?>> respond(HttpRequest<?> request, CompletableFuture<CachedAnswer> entry) {
        return entry.<HttpResponse<?>>thenApply(rendered -> countAndRespond(request, rendered))
                .exceptionally(wrapped -> respondWithError(request, wrapped.getCause()));
    }

    private HttpResponse<?> countAndRespond(HttpRequest<?> request, CachedAnswer entry) {
        if (request.getMethod() == HttpMethod.GET) {
            readers.count(entry.head().subject(), request.getHeaders()::get, request.getRemoteAddress());
        }
        return responses.of(request, entry);
    }

    private HttpResponse<?> respondWithError(HttpRequest<?> request, @Nullable Throwable cause) {
        if (!(cause instanceof Failure failure)) {
            throw new CompletionException(cause);
        }
        if (failure instanceof Failure.NotFound) {
            readers.countMissing(SitePath.decode(request.getPath()), request.getHeaders()::get);
        }
        return now(request, errors.errorAnswer(request.getPath(), Problem.of(failure)));
    }
}
