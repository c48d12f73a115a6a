package org.devlog.adapter.web.cache;

import io.micronaut.http.HttpRequest;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.devlog.domain.post.Post;

/** Kinds of rendering, each with its own threads and queue, so that a flood of one kind does not hold up the others. */
public enum RenderQueue {
    ORDINARY(8, 2_048),
    SEARCH(4, 256),

    /** Megabytes of Markdown, of which the heap has room for one lot at a time. */
    LARGE(1, 32),

    /** Anyone can make up a preview link, and none is cached. */
    PREVIEW(1, 64),

    /** A social card takes as long to draw as a hundred pages. */
    CARD(1, 64);

    private static final int LARGE_BYTES = 512 << 10;

    private final int threads;
    private final int queue;

    RenderQueue(int threads, int queue) {
        this.threads = threads;
        this.queue = queue;
    }

    public static RenderQueue forList(HttpRequest<?> request) {
        return request.getParameters().contains("search") ? SEARCH : ORDINARY;
    }

    static RenderQueue forPost(Post post) {
        return post.body().bytes() > LARGE_BYTES ? LARGE : ORDINARY;
    }

    /** More threads than cores help only while they wait for a distant database. */
    ExecutorService start(boolean waiting) {
        int count = waiting
                ? threads
                : Math.min(threads, Math.max(2, Runtime.getRuntime().availableProcessors()));
        return new ThreadPoolExecutor(count, count, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(queue), work -> {
            Thread thread = new Thread(work, "render-" + name().toLowerCase(Locale.ROOT));
            thread.setDaemon(true);
            return thread;
        });
    }
}
