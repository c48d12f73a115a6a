package org.devlog.adapter.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.devlog.adapter.persistence.backups.Backups;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.adapter.persistence.rows.SqlPorts;
import org.devlog.adapter.persistence.rows.Tables;
import org.devlog.application.contract.Storage;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.provider.StorageSettings;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Opens real databases for one test, and closes them after it. */
public final class Stores implements AfterEachCallback {
    /** Names {@link #kinds} for a {@code @MethodSource}. */
    public static final String KINDS = "org.devlog.adapter.persistence.Stores#kinds";

    private final Deque<AutoCloseable> open = new ConcurrentLinkedDeque<>();

    /** The two places where a blog can be. */
    public enum Kind {
        FILE,
        SQLD
    }

    /** Lists the kinds that this run tests. The quick run has no sqld. */
    public static List<Kind> kinds() {
        return Services.areAllowed() ? List.of(Kind.values()) : List.of(Kind.FILE);
    }

    public <T extends AutoCloseable> T closing(T thing) {
        open.push(thing);
        return thing;
    }

    public Database empty(Kind kind, Path folder) throws IOException {
        Path own = Files.createTempDirectory(folder, "store");
        return kind == Kind.FILE
                ? closing(Database.file(own.resolve("devlog.db")))
                : closing(Sqld.primary(own)).database();
    }

    public ApplicationContext context(Database database) {
        return closing(database.startContext());
    }

    public ApplicationContext migrated(Database database) {
        ApplicationContext context = context(database);
        context.getBean(Migrations.class).run(database);
        return context;
    }

    public Storage ports(Database database) {
        return ports(migrated(database));
    }

    public static Storage ports(ApplicationContext context) {
        StoragePorts ports = SqlPorts.of(context.getBean(Database.class), () -> context.getBean(Tables.class));
        return new Storage(ports.reader(), ports.writer(), ports.search(), ports.records());
    }

    public static Backups backups(ApplicationContext context) {
        return new Backups(context.getBean(Database.class), context.getBean(Migrations.class));
    }

    public static StorageSettings settings(Path dataFolder) {
        return new StorageSettings() {
            @Override
            public Optional<String> get(String name) {
                return Optional.empty();
            }

            @Override
            public Path dataFolder() {
                return dataFolder;
            }
        };
    }

    /** Runs a script. Statements are separated by a semicolon at the end of a line. */
    public static void run(Database database, String script) {
        database.withConnection(jdbc -> {
            for (String statement : script.strip().split(";\n")) {
                jdbc.execute(statement);
            }
            return jdbc;
        });
    }

    public static String resource(String name) throws IOException {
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
