package org.devlog.adapter.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.devlog.application.contract.Instance.input;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.application.contract.ErasingContract;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.OutageContract;
import org.devlog.application.contract.Storage;
import org.devlog.application.contract.StorageContract;
import org.devlog.application.contract.WritingContract;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.testing.Services;
import org.devlog.domain.Failure;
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

    private final List<BlogStore> open = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void start() throws IOException {
        server = new Postgres();
    }

    @AfterAll
    static void stop() throws IOException {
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
        StoragePorts ports = migrated(url).ports();
        return new Storage(ports.reader(), ports.writer(), ports.search(), ports.records());
    }

    @Nested
    class Storing extends StorageContract {
        @Override
        protected Storage emptyBlog() throws SQLException {
            return portsOf(server.newDatabase());
        }
    }

    @Nested
    class Writing extends WritingContract {
        @Override
        protected Storage emptyBlog() throws SQLException {
            return portsOf(server.newDatabase());
        }
    }

    @Nested
    class Erasing extends ErasingContract {
        @Override
        protected Storage emptyBlog() throws SQLException {
            return portsOf(server.newDatabase());
        }
    }

    @Nested
    class Outage extends OutageContract {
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
        assertThat(Path.of("src/main/resources/db/postgres").toFile().list()).hasSize(PostgresStore.SCHEMA);

        Postgres.execute(url, "UPDATE devlog_schema_history SET version = '99' WHERE version = '1'");
        assertThatThrownBy(() -> migrated(url)).hasMessageContaining("newer release");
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
        assertThat(DatabaseUrl.parse(url.replace("disable", "require&sslrootcert=ca.pem"))
                        .source()
                        .getSslMode())
                .isEqualTo("verify-ca");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p@ss      | hunter2       | Check the user
            /postgres? | /missing?    | createdb
            =disable  | =verify-full  | does not support SSL
            =disable  | =yes          | sslmode that is none of
            sslmode   | ssl_mode      | parameter that is none of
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
