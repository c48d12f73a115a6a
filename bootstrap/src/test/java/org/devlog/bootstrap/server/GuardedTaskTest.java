package org.devlog.bootstrap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.application.storage.StorageFaults;
import org.devlog.bootstrap.monitoring.Logs;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GuardedTaskTest {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final List<String> storageFailures = new ArrayList<>();
    private final StorageFaults faults = new StorageFaults(Clock.systemUTC(), storageFailures::add);

    @BeforeEach
    void startLog() {
        Logs.start(new Settings(Map.of()), log);
    }

    private static GuardedTask.Work throwing(RuntimeException failure) {
        return () -> {
            throw failure;
        };
    }

    /** Runs one task several times, each time with the next piece of work, and returns the log. */
    private String logOf(GuardedTask.Work... runs) {
        Deque<GuardedTask.Work> left = new ArrayDeque<>(List.of(runs));
        GuardedTask task = new GuardedTask("The task", () -> left.pop().run(), faults);
        while (!left.isEmpty()) {
            task.run();
        }
        return log.toString(UTF_8);
    }

    @Test
    @SuppressWarnings("FutureReturnValueIgnored")
    void anErrorIsLoggedOnceWithItsStackTraceAndTheSchedulerRunsTheTaskAgain() {
        AtomicInteger runs = new AtomicInteger();
        GuardedTask.Work work = () -> {
            if (runs.incrementAndGet() < 4) {
                throw new NoClassDefFoundError("run " + runs);
            }
        };
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        try {
            scheduler.scheduleWithFixedDelay(new GuardedTask("The task", work, faults), 0, 1, TimeUnit.MILLISECONDS);
            await().until(() -> runs.get() > 4);
        } finally {
            scheduler.shutdownNow();
        }
        assertThat(log.toString(UTF_8))
                .containsOnlyOnce("The task fails unexpectedly: java.lang.NoClassDefFoundError: run 1")
                .contains("\tat org.devlog.bootstrap.server.GuardedTaskTest")
                .doesNotContain("run 2")
                .containsOnlyOnce("The task works again.");
    }

    @Test
    void anExpectedFailureTakesOneLineAndAnOutageIsLeftToStorageFaults() {
        GuardedTask.Work fullDisk = () -> {
            throw new IOException("The disk is full");
        };
        assertThat(logOf(fullDisk, fullDisk, throwing(new Failure.Unavailable("No answer"))))
                .contains("The task fails: The disk is full")
                .hasLineCount(1);
        assertThat(storageFailures).containsExactly("No answer");
    }

    @Test
    void oneFailureDoesNotHideAnother() {
        assertThat(logOf(throwing(new Failure.Unreadable("Damaged")), throwing(new IllegalStateException("A bug"))))
                .contains("fails: Damaged", "fails unexpectedly: java.lang.IllegalStateException: A bug", "\tat ");
    }

    @Test
    void nothingIsLoggedWhileTheServerStops() {
        faults.close();
        assertThat(logOf(throwing(new IllegalStateException("The pool is closed"))))
                .isEmpty();
    }

    @Test
    void whatEndsAnyOtherThreadIsLoggedInTheLogsFormat() throws InterruptedException {
        Logs.start(new Settings(Map.of("DEVLOG_LOG_FORMAT", "json")), log);
        Thread thread = new Thread(
                () -> {
                    throw new StackOverflowError("Too deep");
                },
                "copy");
        thread.start();
        thread.join();
        assertThat(log.toString(UTF_8))
                .hasLineCount(1)
                .contains("thread copy fails unexpectedly", "\"exception\":\"java.lang.StackOverflowError: Too deep");
    }
}
