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
import org.devlog.application.reading.Basis;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.Reading;
import org.devlog.application.site.LiveSite;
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
    private final LiveSite site;
    private final boolean https;

    AnswerRenderer(
            PageCache cache, Reading reading, ErrorAnswers refusals, PublicSite settings, ReaderCounter readers) {
        this.readers = readers;
        this.cache = cache;
        this.reading = reading;
        this.refusals = refusals;
        https = settings.https();
        site = settings.site();
        Arrays.stream(RenderQueue.values()).forEach(queue -> queues.put(queue, queue.start(settings.distantStorage())));
    }

    private record Miss(String address, PageCache.Current current) {}

    public CompletableFuture<HttpResponse<?>> cached(HttpRequest<?> request, Function<Inquiry, Answer> render) {
        return cached(request, RenderQueue.ORDINARY, render);
    }

    public CompletableFuture<HttpResponse<?>> cached(
            HttpRequest<?> request, RenderQueue queue, Function<Inquiry, Answer> render) {
        PageCache.Current current = cache.current();
        return cached(request, current, queue, new Inquiry(current.edition()), render);
    }

    /** Finds a page's post once. Its size chooses the queue, and the rendering is then handed the same post. */
    public CompletableFuture<HttpResponse<?>> cachedForPost(
            HttpRequest<?> request,
            Function<Edition, Optional<Post>> find,
            BiFunction<Inquiry, Optional<Post>, Answer> render) {
        PageCache.Current current = cache.current();
        Inquiry blog = new Inquiry(current.edition());
        Optional<Post> post = blog.ask(find);
        RenderQueue queue = post.map(RenderQueue::forPost).orElse(RenderQueue.ORDINARY);
        return cached(request, current, queue, blog, same -> render.apply(same, post));
    }

    /** An earlier site's files, feeds and lists may lie under any of our routes, so each asks for them before it gives up. */
    private static Answer orMoved(HttpRequest<?> request, Inquiry blog, Function<Inquiry, Answer> render) {
        try {
            return render.apply(blog);
        } catch (Failure.NotFound missing) {
            String path = SitePath.normal(request.getPath());
            return blog.ask(edition -> edition.oldAddresses().whereIs(path))
                    .map(Answer::movedTo)
                    .orElseThrow(() -> missing);
        }
    }

    private CompletableFuture<HttpResponse<?>> cached(
            HttpRequest<?> request,
            PageCache.Current current,
            RenderQueue queue,
            Inquiry blog,
            Function<Inquiry, Answer> render) {
        Miss miss = new Miss(request.getUri().toString(), current);
        CompletableFuture<CachedAnswer> mine = new CompletableFuture<>();
        CompletableFuture<CachedAnswer> theirs = rendering.putIfAbsent(miss, mine);
        if (theirs == null) {
            run(queue, mine, () -> {
                try {
                    return encoded(request, miss, entry(request, miss, blog, render));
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
        run(queue, entry, () -> unkept(request, render.get()));
        return respond(request, entry);
    }

    /** Sends an answer that is known at once, however busy the queues are. */
    public HttpResponse<?> now(HttpRequest<?> request, Answer answer) {
        return responses.of(request, unkept(request, answer));
    }

    @PreDestroy
    void stop() {
        queues.values().forEach(ExecutorService::shutdown);
    }

    /** While the database is away, an unknown address may be a post that another instance has published, and so is no 404. */
    private CachedAnswer entry(HttpRequest<?> request, Miss miss, Inquiry blog, Function<Inquiry, Answer> render) {
        CachedAnswer old = cache.get(miss.address());
        if (old != null && old.holdsIn(miss.current())) {
            return old;
        }
        try {
            site.look();
            boolean keepable = site.isUpToDate();
            Answer answer = orMoved(request, blog, render);
            return keepable && answer.stream() == null
                    ? store(request, miss, old, answer, blog.end())
                    : unkept(request, answer);
        } catch (Failure.NotFound missing) {
            cache.remove(miss.address());
            if (old == null && !miss.address().startsWith("/assets/")) {
                reading.requireStorage();
            }
            throw missing;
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

    private CachedAnswer store(
            HttpRequest<?> request, Miss miss, @Nullable CachedAnswer old, Answer answer, Basis basis) {
        Object edition = miss.current().token();
        if (old != null && old.renewIfSame(secured(answer), edition, basis)) {
            return old;
        }
        CachedAnswer entry = ready(request, answer, edition, basis);
        cache.putUnlessPurged(miss.address(), entry, miss.current().resets());
        return entry;
    }

    private CachedAnswer unkept(HttpRequest<?> request, Answer answer) {
        return ready(request, answer, this, Basis.EVERYTHING);
    }

    private CachedAnswer ready(HttpRequest<?> request, Answer answer, Object edition, Basis basis) {
        return new CachedAnswer(
                secured(answer),
                BasicHttpAttributes.getUriTemplate(request).orElse(""),
                edition,
                basis,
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
