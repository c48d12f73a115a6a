package org.devlog.adapter.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.application.contract.ErasingContract;
import org.devlog.application.contract.OutageContract;
import org.devlog.application.contract.Storage;
import org.devlog.application.contract.StorageContract;
import org.devlog.application.contract.UnusedPiecesContract;
import org.devlog.application.contract.WritingContract;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The storage contracts and the migration, on a real server. A subclass chooses the route to the server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PostgresContracts {
    /** The contracts share one database, because making and migrating one takes longer than most of their tests. */
    private String sharedUrl;

    private BlogStore sharedStore;
    private final List<BlogStore> open = new CopyOnWriteArrayList<>();
    private boolean sharedStoreInUse;

    /** Makes a database, and returns its address. */
    abstract String newDatabase() throws SQLException;

    abstract void setReachable(boolean reachable) throws IOException;

    void openSharedStore() throws SQLException {
        sharedUrl = newDatabase();
        sharedStore = new PostgresStore(DatabaseUrl.parse(sharedUrl));
        sharedStore.migrate();
    }

    void closeSharedStore() {
        sharedStore.close();
    }

    static List<Finding> check(String url) {
        try (BlogStore store = new PostgresStore(DatabaseUrl.parse(url))) {
            return store.check();
        }
    }

    @AfterEach
    void close() {
        open.forEach(BlogStore::close);
        open.clear();
        sharedStoreInUse = false;
    }

    BlogStore migrated(String url) {
        BlogStore store = new PostgresStore(DatabaseUrl.parse(url));
        open.add(store);
        store.migrate();
        return store;
    }

    Storage portsOf(String url) {
        return portsOf(migrated(url));
    }

    private static Storage portsOf(BlogStore store) {
        StoragePorts ports = store.ports();
        return new Storage(ports.reader(), ports.writer(), ports.search(), ports.records());
    }

    /** Empties the shared database. A test that asks for a second blog gets a new database. */
    Storage emptyPorts() throws SQLException {
        if (sharedStoreInUse) {
            return portsOf(newDatabase());
        }
        sharedStoreInUse = true;
        Postgres.execute(sharedUrl, """
                TRUNCATE devlog_revisions, devlog_posts, devlog_words, devlog_bodies, devlog_series, devlog_images,
                  devlog_pieces, devlog_receipts, devlog_records;
                UPDATE devlog_head SET version = 0, reset_version = 0""");
        return portsOf(sharedStore);
    }

    @Nested
    class Storing extends StorageContract {
        @Override
        protected Storage emptyBlog() throws SQLException {
            return emptyPorts();
        }
    }

    @Nested
    class Writing extends WritingContract {
        @Override
        protected Storage emptyBlog() throws SQLException {
            return emptyPorts();
        }
    }

    @Nested
    class Erasing extends ErasingContract {
        @Override
        protected Storage emptyBlog() throws SQLException {
            return emptyPorts();
        }
    }

    @Nested
    class Unused extends UnusedPiecesContract {
        @Override
        protected Storage emptyBlog() throws SQLException {
            return emptyPorts();
        }
    }

    @Nested
    class Outage extends OutageContract {
        /** Stopping the server breaks the connections of the shared store too. */
        @AfterEach
        void reopenTheSharedStore() {
            sharedStore.close();
            sharedStore = new PostgresStore(DatabaseUrl.parse(sharedUrl));
        }

        @Override
        protected Storage emptyBlog() throws SQLException {
            return portsOf(newDatabase());
        }

        @Override
        protected void setReachable(boolean reachable) throws IOException {
            PostgresContracts.this.setReachable(reachable);
        }
    }

    @Test
    void instancesMigrateTogetherBesideOtherTablesAndANewerSchemaIsRefused() throws SQLException {
        String url = newDatabase();
        Postgres.execute(url, "CREATE TABLE posts (title text)");
        Stream.generate(() -> CompletableFuture.runAsync(() -> migrated(url), task -> new Thread(task).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(Postgres.query(url, "SELECT count(*) FROM devlog_schema_history WHERE version = '1'"))
                .isEqualTo("1");
        assertThat(Postgres.query(url, "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'"))
                .isEqualTo("0");
        assertThat(Path.of("src/main/resources/db/postgres").toFile().list()).hasSize(Schema.LATEST);

        Postgres.execute(url, "UPDATE devlog_schema_history SET version = '99' WHERE version = '1'");
        assertThatThrownBy(() -> migrated(url)).hasMessageContaining("newer release");
    }

    @Test
    void aMigrationThatFailsSaysWhy() throws SQLException {
        String url = newDatabase();
        Postgres.execute(url, "CREATE TABLE devlog_series (clash text)");

        assertThatThrownBy(() -> migrated(url))
                .isInstanceOf(Failure.Unavailable.class)
                .hasMessageContainingAll("A migration failed", "devlog_series");
        assertThat(Postgres.query(url, "SELECT count(*) FROM pg_tables WHERE tablename LIKE 'devlog%'"))
                .isEqualTo("1");
    }
}
