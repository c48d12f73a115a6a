package org.devlog.adapter.web.cache;

import io.micronaut.http.HttpRequest;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.devlog.domain.post.Post;

/** The kinds of rendering. Each has its own threads and queue, so a flood of one kind does not delay the others. */
public enum RenderQueue {
    ORDINARY(8, 2_048),
    SEARCH(4, 256),

    /** Renders megabytes of Markdown. The heap has room for only one such rendering at a time. */
    LARGE(1, 32),

    /** Previews are never cached, so a flood of requests for them must not delay the other pages. */
    PREVIEW(1, 64),

    /** A social card takes as long to draw as a hundred pages. */
    CARD(1, 64);

    private static final int LARGE_BYTES = 512 << 10;

    private final int threads;
    private final int capacity;

    RenderQueue(int threads, int capacity) {
        this.threads = threads;
        this.capacity = capacity;
    }

    public static RenderQueue forList(HttpRequest<?> request) {
        return request.getParameters().contains("search") ? SEARCH : ORDINARY;
    }

    static RenderQueue forPost(Post post) {
        return post.body().bytes() > LARGE_BYTES ? LARGE : ORDINARY;
    }

    /** More threads than cores help only when they wait for a remote database. */
    ExecutorService start(boolean remoteDatabase) {
        int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
        int count = remoteDatabase ? threads : Math.min(threads, cores);
        return new ThreadPoolExecutor(count, count, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(capacity), work -> {
            Thread thread = new Thread(work, "render-" + name().toLowerCase(Locale.ROOT));
            thread.setDaemon(true);
            return thread;
        });
    }
}
