package org.devlog.adapter.web.cache;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Arrays;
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
import org.devlog.adapter.web.stats.ReaderCounter;
import org.devlog.apimodel.Problem;
import org.devlog.application.reading.Reading;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Renders what the cache lacks, off the event loop. All who wait for one page of one edition share one rendering. */
@Singleton
public final class AnswerRenderer {
    private static final String BUSY = "The site is busy. Try again in a moment.";

    private final Map<RenderQueue, ExecutorService> queues = new EnumMap<>(RenderQueue.class);
    private final Map<Miss, CompletableFuture<CachedAnswer>> rendering = new ConcurrentHashMap<>();
    private final Responses responses = new Responses();
    private final PageCache cache;
    private final Reading reading;
    private final ErrorAnswers refusals;
    private final ReaderCounter readers;
    private final boolean https;

    AnswerRenderer(
            PageCache cache, Reading reading, ErrorAnswers refusals, PublicSite settings, ReaderCounter readers) {
        this.readers = readers;
        this.cache = cache;
        this.reading = reading;
        this.refusals = refusals;
        https = settings.https();
        Arrays.stream(RenderQueue.values()).forEach(queue -> queues.put(queue, queue.start(settings.distantStorage())));
    }

    private record Miss(String address, Object edition, int resets) {}

    public CompletableFuture<HttpResponse<?>> cached(HttpRequest<?> request, Function<Edition, Answer> render) {
        return cached(request, RenderQueue.ORDINARY, render);
    }

    public CompletableFuture<HttpResponse<?>> cached(
            HttpRequest<?> request, RenderQueue queue, Function<Edition, Answer> render) {
        PageCache.Current current = cache.current();
        return cached(request, current, queue, () -> orMoved(request, current.edition(), render));
    }

    /** Finds a page's post once. Its size chooses the queue, and the rendering is then handed the same post. */
    public CompletableFuture<HttpResponse<?>> cachedForPost(
            HttpRequest<?> request,
            Function<Edition, Optional<Post>> find,
            BiFunction<Edition, Optional<Post>, Answer> render) {
        PageCache.Current current = cache.current();
        Optional<Post> post = find.apply(current.edition());
        RenderQueue queue = post.map(RenderQueue::forPost).orElse(RenderQueue.ORDINARY);
        return cached(
                request,
                current,
                queue,
                () -> orMoved(request, current.edition(), edition -> render.apply(edition, post)));
    }

    /** An earlier site's files, feeds and lists may lie under any of our routes, so each asks for them before it gives up. */
    private static Answer orMoved(HttpRequest<?> request, Edition edition, Function<Edition, Answer> render) {
        try {
            return render.apply(edition);
        } catch (Failure.NotFound missing) {
            return edition.oldAddresses()
                    .whereIs(SitePath.normal(request.getPath()))
                    .map(Answer::movedTo)
                    .orElseThrow(() -> missing);
        }
    }

    private CompletableFuture<HttpResponse<?>> cached(
            HttpRequest<?> request, PageCache.Current current, RenderQueue queue, Supplier<Answer> render) {
        Miss miss = new Miss(request.getUri().toString(), current.token(), current.resets());
        CompletableFuture<CachedAnswer> mine = new CompletableFuture<>();
        CompletableFuture<CachedAnswer> theirs = rendering.putIfAbsent(miss, mine);
        if (theirs == null) {
            run(queue, mine, () -> {
                try {
                    return encoded(request, miss, entry(request, miss, render));
                } finally {
                    rendering.remove(miss);
                }
            });
            if (mine.isCompletedExceptionally()) {
                rendering.remove(miss, mine);
            }
        }

        return respond(request, requireNonNullElse(theirs, mine).thenApply(entry -> encoded(request, miss, entry)));
    }

    /** Renders an answer that differs between readers of one edition, or that does not depend on the database. */
    public CompletableFuture<HttpResponse<?>> uncached(
            HttpRequest<?> request, RenderQueue queue, Supplier<Answer> render) {
        CompletableFuture<CachedAnswer> entry = new CompletableFuture<>();
        run(queue, entry, () -> entry(request, render.get(), this));
        return respond(request, entry);
    }

    /** Sends an answer that is known at once, however busy the queues are. */
    public HttpResponse<?> now(HttpRequest<?> request, Answer answer) {
        return responses.of(request, entry(request, answer, this));
    }

    @PreDestroy
    void stop() {
        queues.values().forEach(ExecutorService::shutdown);
    }

    /** While the database is away, a page that was cached is better than none, even if a write has outdated it. */
    private CachedAnswer entry(HttpRequest<?> request, Miss miss, Supplier<Answer> render) {
        CachedAnswer old = cache.get(miss.address());
        if (old != null && old.isOf(miss.edition())) {
            return old;
        }
        try {
            if (old == null && !miss.address().startsWith("/assets/")) {
                reading.requireStorage();
            }
            return store(request, miss, old, render.get());
        } catch (Failure.Unavailable e) {
            return Optional.ofNullable(old).orElseThrow(() -> e);
        } catch (Failure e) {
            cache.remove(miss.address());
            throw e;
        }
    }

    /** An entry that gains an encoding is put back, to be weighed again. */
    private CachedAnswer encoded(HttpRequest<?> request, Miss miss, CachedAnswer entry) {
        if (entry.ready(Responses.encoding(request)) == null) {
            entry.wire(Responses.encoding(request));
            cache.reweigh(miss.address(), entry);
        }
        return entry;
    }

    private CachedAnswer store(HttpRequest<?> request, Miss miss, @Nullable CachedAnswer old, Answer answer) {
        if (old != null && old.renewIfSame(secured(answer), miss.edition())) {
            return old;
        }
        CachedAnswer entry = entry(request, answer, miss.edition());
        if (answer.stream() == null) {
            cache.putUnlessPurged(miss.address(), entry, miss.resets());
        }
        return entry;
    }

    private CachedAnswer entry(HttpRequest<?> request, Answer answer, Object edition) {
        return new CachedAnswer(
                secured(answer),
                BasicHttpAttributes.getUriTemplate(request).orElse(""),
                edition,
                Responses.encoding(request));
    }

    private Answer secured(Answer answer) {
        return https ? answer.with("Strict-Transport-Security", "max-age=31536000") : answer;
    }

    private void run(RenderQueue queue, CompletableFuture<CachedAnswer> result, Supplier<CachedAnswer> work) {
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
        return entry.<HttpResponse<?>>thenApply(ready -> {
                    if (request.getMethod() == HttpMethod.GET) {
                        readers.count(ready.head().subject(), request.getHeaders()::get, request.getRemoteAddress());
                    }
                    return responses.of(request, ready);
                })
                .exceptionally(wrapped -> {
                    if (wrapped.getCause() instanceof Failure.NotFound) {
                        readers.countMissing(SitePath.decode(request.getPath()), request.getHeaders()::get);
                    }
                    if (wrapped.getCause() instanceof Failure failure) {
                        return now(request, refusals.refuse(request.getPath(), Problem.of(failure)));
                    }
                    throw new CompletionException(wrapped.getCause());
                });
    }
}
