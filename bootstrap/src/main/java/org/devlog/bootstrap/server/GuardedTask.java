package org.devlog.bootstrap.server;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.devlog.application.storage.StorageFaults;
import org.devlog.domain.Failure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Work that is safe to give to a scheduler. A scheduler hides what a task throws, and never runs that task again. So
 * this class logs every failure, and throws nothing.
 *
 * <p>A failure is logged once when it begins, and once when it ends. A failure of storage goes to {@link StorageFaults}
 * instead, which all tasks share.
 */
final class GuardedTask implements Runnable {
    /** Programs that read the log know the tasks under this logger's name. */
    private static final Logger LOG = LoggerFactory.getLogger("org.devlog.bootstrap.server.BackgroundTasks");

    private final String name;
    private final Work work;
    private final StorageFaults faults;

    /** Tells the present failure from other failures. It is empty while the task works. */
    private volatile List<Object> loggedFailure = List.of();

    interface Work {
        void run() throws IOException;
    }

    /** The name starts a sentence in the log, such as "Reading the database". */
    GuardedTask(String name, Work work, StorageFaults faults) {
        this.name = name;
        this.work = work;
        this.faults = faults;
    }

    @Override
    public void run() {
        try {
            runAndLog();
        } catch (OutOfMemoryError | StackOverflowError whileLogging) {
            // The failure does not count as logged, so the next run that has it tries again.
            loggedFailure = List.of();
        }
    }

    private void runAndLog() {
        try {
            work.run();
            if (!loggedFailure.isEmpty()) {
                loggedFailure = List.of();
                LOG.info("{} works again.", name);
            }
        } catch (Failure.Unavailable outage) {
            faults.noteFailure(outage.reason());
        } catch (IOException | Failure expected) {
            if (isNew(expected)) {
                LOG.error("{} fails: {}", name, expected.getMessage());
            }
        } catch (Throwable unexpected) {
            if (isNew(unexpected)) {
                LOG.error("{} fails unexpectedly: {}", name, unexpected.toString(), unexpected);
            }
        }
    }

    /**
     * Compares the failure's class and the place where it was thrown, because a message may differ on every run. A
     * server that stops interrupts its tasks, and what they throw then is not worth logging.
     */
    private boolean isNew(Throwable failure) {
        List<Object> identity = List.of(
                failure.getClass(),
                Arrays.stream(failure.getStackTrace()).limit(3).toList());
        boolean isNew = !identity.equals(loggedFailure);
        loggedFailure = identity;
        return isNew && !faults.isClosed();
    }
}
