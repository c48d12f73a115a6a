package org.devlog.bootstrap.kills;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StoragePorts;
import org.devlog.bootstrap.monitoring.Logs;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.slf4j.LoggerFactory;

/**
 * The process that {@link Kills} kills. It prints a line before each write, and another when the write has returned.
 */
public final class DoomedWriter {
    static final String READY = "ready";
    static final String BEGUN = "begun";
    static final String DONE = "done";

    private static final int WRITERS = 3;

    private DoomedWriter() {}

    /** The writers are separate instances, so that their commits race. Every other post is purged. */
    public static void main(String[] arguments) throws IOException {
        Logs.start(new Settings(Map.of()), System.out);
        ((Logger) LoggerFactory.getLogger("org.flywaydb")).setLevel(Level.INFO);
        Storage storage = storageOf(open(System.getenv()));
        System.out.println(READY);
        for (int writer = 0; writer < WRITERS; writer++) {
            Instance blog = new Instance(storage);
            String prefix = arguments[0] + "w" + writer + "p";
            boolean purgesFirst = writer % 2 == 0;
            new Thread(() -> IntStream.range(0, 100)
                            .forEach(post -> write(blog, prefix + post, (post % 2 == 0) == purgesFirst)))
                    .start();
        }
    }

    static BlogStore open(Map<String, String> environment) throws IOException {
        return ChosenStorage.of(new Settings(environment)).openMigrated();
    }

    static Storage storageOf(BlogStore store) {
        StoragePorts ports = store.ports();
        return new Storage(ports.reader(), ports.writer(), ports.search(), ports.records());
    }

    private static void write(Instance blog, String slug, boolean purges) {
        for (Step step : EnumSet.range(Step.CREATE, purges ? Step.PURGE : Step.UPLOAD)) {
            System.out.println(BEGUN + " " + step + " " + slug);
            step.run(blog, slug);
            System.out.println(DONE + " " + step + " " + slug);
        }
    }
}
