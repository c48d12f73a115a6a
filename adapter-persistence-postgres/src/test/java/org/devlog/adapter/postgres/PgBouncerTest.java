package org.devlog.adapter.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.WriteListener;
import org.devlog.application.provider.Finding;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The storage contracts through a pooler in transaction mode, as hosted providers hand it out. */
@Tag(Services.TAG)
class PgBouncerTest extends PostgresContracts {
    private Postgres server;
    private PgBouncer pooler;

    @BeforeAll
    void start() throws IOException, SQLException {
        server = new Postgres();
        pooler = new PgBouncer(server, "transaction", "");
        openSharedStore();
    }

    @AfterAll
    void stop() throws IOException {
        closeSharedStore();
        pooler.close();
        server.close();
    }

    @Override
    String newDatabase() throws SQLException {
        return pooler.pooled(server.newDatabase());
    }

    @Override
    void setReachable(boolean reachable) throws IOException {
        if (reachable) {
            pooler.start();
        } else {
            pooler.close();
        }
    }

    @Test
    void oneSessionIsEnoughAndIsLeftAsItWas() throws IOException, SQLException {
        try (PgBouncer narrow = new PgBouncer(server, "transaction", "max_db_connections = 1")) {
            String url = narrow.pooled(server.newDatabase());
            String session = "SELECT pg_backend_pid() || current_user || current_setting('search_path')";
            String before = Postgres.query(url, session);
            WriteListener listener = new WriteListener(DatabaseUrl.parse(url), () -> {});

            assertThat(migrated(url).check())
                    .allMatch(finding -> finding.level() == Finding.Level.OK)
                    .last()
                    .asString()
                    .contains("drops notifications", "polling");
            await().until(listener::isClosed);

            assertThat(Postgres.query(url, session)).isEqualTo(before);
            assertThat(Postgres.query(url, "SELECT count(*) FROM pg_listening_channels()"))
                    .isEqualTo("0");
            assertThat(Postgres.query(url, "SELECT count(*) FROM pg_prepared_statements"))
                    .isEqualTo("0");
        }
    }

    @Test
    void notificationsStillArriveInSessionMode() throws IOException, SQLException {
        try (PgBouncer sessions = new PgBouncer(server, "session", "")) {
            String url = server.newDatabase();
            AtomicInteger notices = new AtomicInteger();
            try (WriteListener listener =
                    new WriteListener(DatabaseUrl.parse(sessions.pooled(url)), notices::incrementAndGet)) {
                await().until(() -> notices.get() == 1);
                Postgres.execute(url, "NOTIFY " + WriteListener.CHANNEL);
                await().until(() -> notices.get() == 2);
                assertThat(listener.isClosed()).isFalse();
            }
        }
    }

    @Test
    void doctorFindsStatementMode() throws IOException, SQLException {
        String url = server.newDatabase();
        migrated(url);
        try (PgBouncer statements = new PgBouncer(server, "statement", "")) {
            assertThat(check(statements.pooled(url))).singleElement().asString().contains("FAULT", "transaction mode");
        }
    }

    @Test
    void aSettingThatThePoolerRefusesOrDropsIsReported() throws IOException, SQLException {
        String url = server.newDatabase() + "&options=-c%20geqo%3Doff";
        assertThatThrownBy(() -> migrated(pooler.pooled(url))).hasMessageContaining("ALTER ROLE");

        try (PgBouncer dropping = new PgBouncer(server, "transaction", "ignore_startup_parameters = options")) {
            assertThat(check(dropping.pooled(url))).last().asString().contains("WARNING", "setting geqo");
        }
    }

    @Test
    void aWrongPasswordIsExplained() {
        assertThatThrownBy(
                        () -> migrated(pooler.pooled(server.urlOf("postgres")).replace("p@ss", "other")))
                .hasMessageContaining("Check the user");
    }
}
