package org.devlog.adapter.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Paging;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.NativeLibraryNotFoundException;

/** Errors that a local sqld does not give on request. A small HTTP server imitates them. */
class TursoErrorsTest {
    @RegisterExtension
    final Stores stores = new Stores();

    private final AtomicInteger requests = new AtomicInteger();

    private Database answering(int status, String body) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        stores.closing(() -> server.stop(0));
        return Database.libsql(
                URI.create("http://localhost:" + server.getAddress().getPort()), "hunter2");
    }

    @Test
    void aRefusalShowsTheServersReason() throws IOException {
        Database database = answering(403, "{\"error\": \"Operation was blocked: upgrade your plan, hunter2\"}");

        assertThatThrownBy(() -> Migrations.isCurrent(database))
                .hasMessageContaining("upgrade your plan")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"400,SELECT 1", "429,DELETE FROM t", "503,DELETE FROM t"})
    void aWriteOrARefusedReadIsNotSentAgain(int status, String sql) throws IOException {
        Database database = answering(status, "no");

        assertThatThrownBy(() -> Stores.run(database, sql)).hasMessageContaining("answered " + status);
        assertThat(requests).hasValue(1);
    }

    @Test
    void doctorReportsADatabaseThatCannotBeChecked() throws IOException {
        assertThat(new SqlBlogStore(answering(401, ""), "remote").check())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.level()).isEqualTo(Finding.Level.FAULT);
                    assertThat(finding.message()).contains("cannot be checked", "refused the token");
                });
    }

    @Test
    void doctorFindsAFileThatIsSoundButLacksATable(@TempDir Path folder) {
        Database database = Database.file(folder.resolve("devlog.db"));
        BlogStore store = stores.closing(new SqlBlogStore(database, "local"));
        store.migrate();
        assertThat(store.check().get(0).level()).isEqualTo(Finding.Level.OK);

        Stores.run(database, "DROP TABLE devlog_search");

        assertThat(store.check().get(0)).asString().contains("FAULT", "devlog_search");
    }

    @Test
    void aNativeLibraryThatDoesNotLoadIsNoOutage() {
        SQLException failure = new SQLException("Error opening connection", new NativeLibraryNotFoundException("none"));

        assertThat(SqlFailures.explain(failure).orElseThrow()).contains("native library", "noexec");
    }

    @Test
    void aPageIsHalvedUntilTursoAcceptsIt() {
        List<Integer> asked = new ArrayList<>();
        Paging.<String>all(100, (last, limit) -> {
            asked.add(limit);
            if (limit > 30) {
                throw new SQLException("Resource exhausted: mem_hrana_response (10485760 bytes)");
            }
            return List.of();
        });
        assertThat(asked).containsExactly(100, 50, 25);
    }
}
