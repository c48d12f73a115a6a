package org.devlog.adapter.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.devlog.application.provider.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalFileTest {
    @TempDir
    Path folder;

    @Test
    void settingAFileAsideNeverOverwritesAnEarlierOne() throws IOException {
        Path file = folder.resolve("devlog.db");
        for (String content : List.of("first", "second")) {
            Files.writeString(file, content);
            new LocalFile(file).setAside(Instant.EPOCH);
        }

        assertThat(LocalFile.copiesOf(file)).map(Files::readString).containsExactly("first", "second");
    }

    @Test
    void aConnectionStaysUsableAfterTheDatabaseWasFull() {
        try (Database database = Database.file(folder.resolve("devlog.db"))) {
            long rows = database.withConnection(jdbc -> {
                jdbc.execute("CREATE TABLE t (x)");
                jdbc.number("PRAGMA max_page_count = 10");
                assertThatThrownBy(() -> jdbc.inTransaction(same -> insert(jdbc, 100_000)))
                        .hasMessageContaining("SQLITE_FULL");
                jdbc.inTransaction(same -> insert(jdbc, 1));
                return jdbc.number("SELECT count(*) FROM t");
            });

            assertThat(rows).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,FAULT", "100,1,WARNING", "1000,600,WARNING", "1000,100,OK"})
    void freeSpaceIsComparedWithTheDatabasesSize(long freeMib, long sizeMib, Finding.Level level) {
        assertThat(LocalFile.freeSpace(freeMib << 20, sizeMib << 20).level()).isEqualTo(level);
    }

    @ParameterizedTest
    @CsvSource({
        "SQLITE_READONLY_DIRECTORY,read-only",
        "SQLITE_CANTOPEN,read-only",
        "SQLITE_NOTADB,devlog restore",
        "SQLITE_FULL,Make room"
    })
    void anErrorCodeIsReplacedByAnExplanation(String code, String words) {
        assertThat(SqlFailures.explain(new RuntimeException(new SQLException("[" + code + "] bare")))
                        .orElseThrow())
                .contains(words)
                .doesNotContain(code);
    }

    private static boolean insert(Jdbc jdbc, int bytes) throws SQLException {
        jdbc.execute("INSERT INTO t VALUES (zeroblob(?))", bytes);
        return true;
    }
}
