package org.devlog.adapter.web.cache;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.BasicHttpAttributes;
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
import java.util.function.Function;
import java.util.function.Supplier;
import org.devlog.adapter.web.PublicSite;
import org.devlog.application.json.Problem;
import org.devlog.application.reading.Reading;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Edition;
import org.jspecify.annotations.Nullable;

/** Renders what the cache lacks, off the event loop. All who wait for one page of one edition share one rendering. */
@Singleton
public final class Answers {
    private static final String BUSY = "The site is busy. Try again in a moment.";

    private final Map<Lane, ExecutorService> lanes = new EnumMap<>(Lane.class);
    private final Map<Miss, CompletableFuture<Entry>> rendering = new ConcurrentHashMap<>();
    private final Responses responses = new Responses();
    private final PageCache cache;
    private final Reading reading;
    private final Refusals refusals;
    private final boolean https;

    Answers(PageCache cache, Reading reading, Refusals refusals, PublicSite settings) {
        this.cache = cache;
        this.reading = reading;
        this.refusals = refusals;
        https = settings.site().url().startsWith("https:");
        Arrays.stream(Lane.values()).forEach(lane -> lanes.put(lane, lane.start(settings.distantStorage())));
    }

    private record Miss(String address, Object edition) {}

    public CompletableFuture<HttpResponse<?>> cached(HttpRequest<?> request, Function<Edition, Answer> render) {
        return cached(request, Lane.ORDINARY, render);
    }

    public CompletableFuture<HttpResponse<?>> cached(
            HttpRequest<?> request, Lane lane, Function<Edition, Answer> render) {
        PageCache.Current current = cache.current();
        Miss miss = new Miss(request.getUri().toString(), current.token());
        CompletableFuture<Entry> mine = new CompletableFuture<>();
        CompletableFuture<Entry> theirs = rendering.putIfAbsent(miss, mine);
        if (theirs == null) {
            run(lane, mine, () -> {
                try {
                    return encoded(request, miss, entry(request, miss, () -> render.apply(current.edition())));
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

    /** For what is not the same for every reader of an edition, or does not depend on the database. */
    public CompletableFuture<HttpResponse<?>> uncached(HttpRequest<?> request, Lane lane, Supplier<Answer> render) {
        CompletableFuture<Entry> entry = new CompletableFuture<>();
        run(lane, entry, () -> entry(request, render.get(), this));
        return respond(request, entry);
    }

    /** For what is known at once, and must be said however busy the lanes are. */
    public HttpResponse<?> now(HttpRequest<?> request, Answer answer) {
        return responses.of(request, entry(request, answer, this));
    }

    @PreDestroy
    void stop() {
        lanes.values().forEach(ExecutorService::shutdown);
    }

    /** While the database is away, a page that was cached is better than none, even if a write has outdated it. */
    private Entry entry(HttpRequest<?> request, Miss miss, Supplier<Answer> render) {
        Entry old = cache.get(miss.address());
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
    private Entry encoded(HttpRequest<?> request, Miss miss, Entry entry) {
        if (entry.ready(Responses.encoding(request)) == null) {
            entry.wire(Responses.encoding(request));
            cache.reweigh(miss.address(), entry);
        }
        return entry;
    }

    private Entry store(HttpRequest<?> request, Miss miss, @Nullable Entry old, Answer answer) {
        if (old != null && old.renewIfSame(secured(answer), miss.edition())) {
            return old;
        }
        Entry entry = entry(request, answer, miss.edition());
        if (answer.stream() == null) {
            cache.put(miss.address(), entry);
        }
        return entry;
    }

    private Entry entry(HttpRequest<?> request, Answer answer, Object edition) {
        return new Entry(
                secured(answer),
                BasicHttpAttributes.getUriTemplate(request).orElse(""),
                edition,
                Responses.encoding(request));
    }

    private Answer secured(Answer answer) {
        return https ? answer.with("Strict-Transport-Security", "max-age=31536000") : answer;
    }

    private void run(Lane lane, CompletableFuture<Entry> result, Supplier<Entry> work) {
        try {
            requireNonNull(lanes.get(lane)).execute(() -> {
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

    private CompletableFuture<HttpResponse<?>> respond(HttpRequest<?> request, CompletableFuture<Entry> entry) {
        return entry.<HttpResponse<?>>thenApply(ready -> responses.of(request, ready))
                .exceptionally(wrapped -> {
                    if (wrapped.getCause() instanceof Failure failure) {
                        return now(request, refusals.refuse(request.getPath(), Problem.of(failure)));
                    }
                    throw new CompletionException(wrapped.getCause());
                });
    }
}
