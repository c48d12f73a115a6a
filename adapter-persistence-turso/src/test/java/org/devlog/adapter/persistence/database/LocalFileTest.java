package org.devlog.adapter.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.devlog.application.provider.Finding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalFileTest {
    @ParameterizedTest
    @CsvSource({"1,1,FAULT", "100,1,WARNING", "1000,600,WARNING", "1000,100,OK"})
    void freeSpaceIsWeighedAgainstTheDatabase(long freeMib, long sizeMib, Finding.Level level) {
        assertThat(LocalFile.freeSpace(freeMib << 20, sizeMib << 20).level()).isEqualTo(level);
    }

    @ParameterizedTest
    @CsvSource({
        "SQLITE_READONLY_DIRECTORY,read-only",
        "SQLITE_CANTOPEN,read-only",
        "SQLITE_NOTADB,devlog restore",
        "SQLITE_FULL,Make room"
    })
    void aCodeBecomesItsCauseAndItsCure(String code, String words) {
        assertThat(SqlFailures.explain(new RuntimeException(new SQLException("[" + code + "] bare")))
                        .orElseThrow())
                .contains(words)
                .doesNotContain(code);
    }
}
