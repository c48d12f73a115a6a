package org.devlog.bootstrap.server;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.graceful.GracefulShutdownManager;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.reading.Reading;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.domain.Failure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Devlog server. The constructor starts it, through {@link ServerStartup}. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final int GRACE_SECONDS = 25;

    /** Actions that close what has been opened, in the reverse order of opening. */
    private final Deque<Runnable> closers = new ArrayDeque<>();

    private final ChosenStorage storage;
    private final ApplicationContext context;

    public Server(Settings settings, Supplier<ChosenStorage> chooseStorage, Timing timing) throws IOException {
        this(settings, chooseStorage, timing, ServerMode.SERVE);
    }

    /** {@code chooseStorage} is a supplier so that it can run while the certificates load. */
    public Server(Settings settings, Supplier<ChosenStorage> chooseStorage, Timing timing, ServerMode mode)
            throws IOException {
        PortCheck.requireAllFree(settings);
        ServerStartup startup = new ServerStartup(settings, timing, mode, closers);
        try {
            storage = chooseStorage.get();
            context = startup.start(storage);
        } catch (IOException | RuntimeException e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    public ChosenStorage storage() {
        return storage;
    }

    /** Counts the posts that readers can see. */
    public int postCount() {
        return context.getBean(Reading.class).edition().posts().size();
    }

    /** Takes no new connections, and lets the requests in flight finish. */
    @Override
    public void close() {
        context.getBean(GracefulShutdownManager.class)
                .shutdownGracefully()
                .toCompletableFuture()
                .orTimeout(GRACE_SECONDS, TimeUnit.SECONDS)
                .handle((done, failure) -> {
                    LOG.info(failure == null ? "Stopped." : "Stopped without waiting longer for requests in flight.");
                    return done;
                })
                .join();
        try {
            context.getBean(Statistics.class).store();
        } catch (Failure.Unavailable e) {
            LOG.warn("The statistics of the last few seconds could not be stored: {}", e.reason());
        }
        closers.forEach(Runnable::run);
    }
}
