package org.devlog.adapter.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.devlog.application.contract.Instance.input;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.provider.Finding;
import org.devlog.application.storage.SearchIndex;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Services;
import org.devlog.domain.Failure;
import org.devlog.domain.Posts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The storage contracts on a direct connection, and what only this adapter does. */
@Tag(Services.TAG)
class PostgresTest extends PostgresContracts {
    private Postgres server;

    @BeforeAll
    void start() throws IOException, SQLException {
        server = new Postgres();
        openSharedStore();
    }

    @AfterAll
    void stop() throws IOException {
        closeSharedStore();
        server.close();
    }

    @Override
    String newDatabase() throws SQLException {
        return server.newDatabase();
    }

    @Override
    void setReachable(boolean reachable) throws IOException {
        if (reachable) {
            server.start();
        } else {
            server.stop();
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
    void listeningStartsAgainAfterAnError() throws SQLException {
        AtomicInteger notices = new AtomicInteger();
        migrated(server.newDatabase()).onWrite(() -> {
            if (notices.incrementAndGet() == 1) {
                throw new StackOverflowError();
            }
        });

        await().until(() -> notices.get() == 2);
    }

    @Test
    void aDatabaseThatIsNotInUtf8IsRefused() throws SQLException {
        Postgres.execute(server.urlOf("postgres"), "CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0");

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
            assertThat(check(url + "&options=-c%20" + option))
                    .extracting(Finding::level)
                    .containsExactly(Finding.Level.FAULT);
        }
    }

    @Test
    void doctorTriesTheMigrationAndLeavesNoTable() throws SQLException {
        String url = server.newDatabase();
        assertThat(check(url)).singleElement().asString().contains("OK", "will be migrated");
        assertThat(Postgres.query(url, "SELECT count(*) FROM pg_tables WHERE tablename LIKE 'devlog%'"))
                .isEqualTo("0");

        Postgres.execute(url, "CREATE TABLE devlog_series (clash text)");
        assertThat(check(url)).singleElement().asString().contains("FAULT", "devlog_series");
    }

    @Test
    void doctorFailsWhereAServerWould() throws SQLException {
        String url = server.newDatabase();
        new Instance(portsOf(url)).create(input("News", "words"));
        assertThat(check(url)).singleElement().asString().contains("OK", "is up to date");
        assertThat(Postgres.query(url, "SELECT version FROM devlog_head")).isEqualTo("1");
        assertThat(Postgres.query(url, "SELECT count(*) FROM pg_tables WHERE tablename LIKE 'devlog%'"))
                .as("the tables that are checked, and Flyway's own")
                .isEqualTo(String.valueOf(PostgresCheck.TABLES.size() + 1));

        String asEditor = url + "&options=-c%20role%3Deditor";
        Postgres.execute(url, "CREATE ROLE editor; GRANT ALL ON ALL TABLES IN SCHEMA public TO editor");
        assertThat(check(asEditor)).last().asString().contains("WARNING", "a purge cannot rewrite");
        Postgres.execute(url, "REVOKE INSERT ON devlog_pieces FROM editor");
        assertThat(check(asEditor)).singleElement().asString().contains("FAULT", "INSERT on devlog_pieces");

        Postgres.execute(url, "ALTER TABLE devlog_bodies DROP COLUMN markdown");
        assertThat(check(url)).singleElement().asString().contains("FAULT", "markdown", "Restore a backup");
    }

    @Test
    void theSchemaOfAPrismaUrlHoldsTheTables() throws SQLException {
        String url = server.newDatabase();
        Postgres.execute(url, "CREATE SCHEMA \"My blog\"");

        assertThat(migrated(url + "&schema=My%20blog").check())
                .extracting(Finding::level)
                .containsExactly(Finding.Level.OK);
        assertThat(Postgres.query(url, "SELECT schemaname FROM pg_tables WHERE tablename = 'devlog_head'"))
                .isEqualTo("My blog");
    }

    @Test
    void theFirstHostThatAnswersIsUsed() throws SQLException {
        String url = server.urlOf("postgres").replace("@127", "@127.0.0.1:" + FreePorts.free() + ",127");

        assertThat(Postgres.query(url + "&target_session_attrs=read-write", "SELECT 1"))
                .isEqualTo("1");
    }

    @Test
    void theConnectionPoolLeavesAnIdleDatabaseAlone() {
        try (HikariDataSource pool =
                new Pool(DatabaseUrl.parse(server.urlOf("postgres") + "&connect_timeout=20")).source()) {
            pool.validate();
            assertThat(pool.getMinimumIdle()).isZero();
            assertThat(pool.getKeepaliveTime()).isZero();
            assertThat(pool.getIdleTimeout()).isEqualTo(60_000);
            assertThat(pool.getConnectionTimeout()).isEqualTo(20_000);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p@ss      | hunter2       | Check the user
            /postgres? | /missing?    | createdb
            =disable  | =verify-full  | does not support SSL
            =disable  | =yes          | sslmode that is not one of
            sslmode   | ssl_mode      | "ssl_mode" that is not one of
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
