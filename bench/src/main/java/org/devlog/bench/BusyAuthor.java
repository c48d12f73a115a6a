package org.devlog.bench;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Edits a post ten times a second, and after each edit reads its page to see that it is not stale. */
final class BusyAuthor implements AutoCloseable {
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> writing;

    BusyAuthor(DevlogServer devlog, String page) {
        writing = thread.scheduleAtFixedRate(() -> edit(devlog, page), 0, 100, TimeUnit.MILLISECONDS);
    }

    /** Throws an exception if an edit failed, or if the page was stale after an edit. */
    void check() throws InterruptedException, ExecutionException {
        if (writing.isDone()) {
            writing.get();
        }
    }

    @Override
    public void close() {
        thread.shutdown();
    }

    private static void edit(DevlogServer devlog, String page) {
        String mark = "edit" + System.nanoTime();
        try {
            devlog.api(
                    "PATCH",
                    page.replace("/blog/", "/api/posts/"),
                    mark + "\n\nA paragraph of an ordinary post, which goes on for a while.".repeat(100));
            if (!devlog.text(page).contains(mark)) {
                throw new IllegalStateException(page + " was stale after a write had returned");
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
