package org.devlog.adapter.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.contract.Storage;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.SearchIndex;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Opens real databases for one test, and closes them after it. */
public final class Stores implements AfterEachCallback {
    private final Deque<AutoCloseable> open = new ConcurrentLinkedDeque<>();

    /** The two places where a blog can be. */
    public enum Kind {
        FILE,
        SQLD
    }

    <T extends AutoCloseable> T closing(T thing) {
        open.push(thing);
        return thing;
    }

    Database empty(Kind kind, Path folder) throws IOException {
        Path own = Files.createTempDirectory(folder, "store");
        return kind == Kind.FILE
                ? closing(Database.file(own.resolve("devlog.db")))
                : closing(Sqld.primary(own)).database();
    }

    ApplicationContext context(Database database) {
        return closing(ApplicationContext.builder()
                .deduceEnvironment(false)
                .properties(Database.PROPERTIES)
                .singletons(database)
                .start());
    }

    ApplicationContext migrated(Database database) {
        ApplicationContext context = context(database);
        context.getBean(Migrations.class).run(database);
        return context;
    }

    Storage ports(Database database) {
        return ports(migrated(database));
    }

    static Storage ports(ApplicationContext context) {
        return new Storage(
                context.getBean(BlogReader.class),
                context.getBean(BlogWriter.class),
                context.getBean(SearchIndex.class),
                context.getBean(SharedRecords.class));
    }

    /** Runs statements that each end a line with a semicolon. */
    public static void run(Database database, String script) {
        database.with(jdbc -> {
            for (String statement : script.strip().split(";\n")) {
                jdbc.execute(statement);
            }
            return jdbc;
        });
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Stores.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Override
    public void afterEach(ExtensionContext test) throws Exception {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }
}
