package org.devlog.adapter.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.devlog.application.contract.Instance.input;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.contract.ErasingContract;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.OutageContract;
import org.devlog.application.contract.Storage;
import org.devlog.application.contract.StorageContract;
import org.devlog.application.contract.UnusedPiecesContract;
import org.devlog.application.contract.WritingContract;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.storage.SearchIndex;
import org.devlog.application.testing.Services;
import org.devlog.domain.Failure;
import org.devlog.domain.Posts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The storage contracts on a real server, and what only this adapter does. */
@Tag(Services.TAG)
class PostgresTest {
    private static Postgres server;

    /** The contracts share one database, because making and migrating one takes longer than most of their tests. */
    private static String sharedUrl;

    private static BlogStore sharedStore;

    private final List<BlogStore> open = new CopyOnWriteArrayList<>();
    private boolean sharedStoreInUse;

    @BeforeAll
    static void start() throws IOException, SQLException {
        server = new Postgres();
        sharedUrl = server.newDatabase();
        sharedStore = new PostgresStore(DatabaseUrl.parse(sharedUrl));
        sharedStore.migrate();
    }

    @AfterAll
    static void stop() throws IOException {
        sharedStore.close();
        server.close();
    }

    @AfterEach
    void close() {
        open.forEach(BlogStore::close);
    }

    private BlogStore migrated(String url) {
        BlogStore store = new PostgresStore(DatabaseUrl.parse(url));
        open.add(store);
        store.migrate();
        return store;
    }

    private Storage portsOf(String url) {
        return portsOf(migrated(url));
    }

    private static Storage portsOf(BlogStore store) {
        StoragePorts ports = store.ports();
        return new Storage(ports.reader(), ports.writer(), ports.search(), ports.records());
    }

    /** Empties the shared database. A test that asks for a second blog gets a new database. */
    private Storage emptyPorts() throws SQLException {
        if (sharedStoreInUse) {
            return portsOf(server.newDatabase());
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
            return portsOf(server.newDatabase());
        }

        @Override
        protected void setReachable(boolean reachable) throws IOException {
            if (reachable) {
                server.start();
            } else {
                server.stop();
            }
        }
    }

    @Test
    void anotherInstanceIsToldOfAWriteAlsoAfterItsConnectionWasLost() throws SQLException {
        String url = server.newDatabase();
        AtomicInteger notices = new AtomicInteger();
        migrated(url).onWrite(notices::incrementAndGet);
        await().until(() -> notices.get() == 1);
        Postgres.execute(url, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE query LIKE 'LISTEN%'");
        await().until(() -> notices.get() == 2);
        new Instance(portsOf(url)).create(input("News", "words"));
        await().until(() -> notices.get() == 3);
    }

    @Test
    void instancesMigrateTogetherBesideOtherTablesAndANewerSchemaIsRefused() throws SQLException {
        String url = server.newDatabase();
        Postgres.execute(url, "CREATE TABLE posts (title text)");
        Stream.generate(() -> CompletableFuture.runAsync(() -> migrated(url), task -> new Thread(task).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(open.get(0).check())
                .singleElement()
                .matches(finding -> finding.message().startsWith("is up to date"));
        assertThat(Path.of("src/main/resources/db/postgres").toFile().list()).hasSize(PostgresStore.LATEST_SCHEMA);

        Postgres.execute(url, "UPDATE devlog_schema_history SET version = '99' WHERE version = '1'");
        assertThatThrownBy(() -> migrated(url)).hasMessageContaining("newer release");
    }

    @Test
    void aMigrationThatFailsSaysWhy() throws SQLException {
        String url = server.newDatabase();
        Postgres.execute(url, "CREATE TABLE devlog_series (clash text)");

        assertThatThrownBy(() -> migrated(url))
                .isInstanceOf(Failure.Unavailable.class)
                .hasMessageContainingAll("A migration failed", "devlog_series");
    }

    @Test
    void aDatabaseThatIsNotInUtf8IsRefused() throws SQLException {
        Postgres.execute(sharedUrl, "CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0");

        assertThatThrownBy(() -> migrated(server.urlOf("latin"))).hasMessageContaining("has the encoding LATIN1");
    }

    @Test
    void aLaterSearchEntryWithoutABodyKeepsTheBodyFromTheSameChange() throws SQLException {
        Storage storage = emptyPorts();
        Revision revision = new Revision(Posts.post(1, "post").build(), null, null, "saved", "tester");
        List<SearchEntry> entries = List.of(
                new SearchEntry(1, "old", "", new SearchEntry.BodyText("body", "body")),
                new SearchEntry(1, "new", "", null));

        storage.writer().commit(new Change(0, List.of(revision), List.of(), List.of(), Map.of(), entries, null));

        assertThat(storage.search()
                        .search(List.of(new SearchIndex.Term("new", null), new SearchIndex.Term("body", null))))
                .containsExactly(1L);
        assertThat(storage.search().search(List.of(new SearchIndex.Term("old", null))))
                .isEmpty();
    }

    @Test
    void doctorFindsADatabaseThatCannotBeWritten() throws SQLException {
        String url = server.newDatabase();
        Postgres.execute(url, "CREATE ROLE guest; REVOKE CREATE ON SCHEMA public FROM PUBLIC");
        for (String option : List.of("role%3Dguest", "default_transaction_read_only%3Don")) {
            try (BlogStore store = new PostgresStore(DatabaseUrl.parse(url + "&options=-c%20" + option))) {
                assertThat(store.check()).extracting(Finding::level).containsExactly(Finding.Level.FAULT);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p@ss      | hunter2       | Check the user
            /postgres? | /missing?    | createdb
            =disable  | =verify-full  | does not support SSL
            =disable  | =yes          | sslmode that is not one of
            sslmode   | ssl_mode      | parameter that is not one of
            %2F       | /             | write / as %2F
            postgres: | mysql:        | must look like
            """)
    void aWrongAddressIsExplainedWithoutItsPassword(String right, String wrong, String words) {
        assertThatThrownBy(() -> migrated(server.urlOf("postgres").replace(right, wrong)))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(words)
                .hasMessageNotContainingAny("hunter2", "ss+w");
    }
}
