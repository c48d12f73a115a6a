package org.devlog.adapter.postgres.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresFailuresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PKIX path building failed        | 08006 | certificate is not trusted
            rejected by hostnameverifier     | 08006 | for another host
            FATAL: SSL required              | 08P01 | Set sslmode=verify-full
            Channel Binding is required, but | 08004 | Set channel_binding=prefer
            permission denied.               | 42501 | denied. Make the user the owner
            No space left on device          | 53100 | device. Nothing was stored.
            """)
    void theInnermostCauseIsExplained(String message, String state, String explanation) {
        Exception failure = new SQLException("outer", new SQLException(message, state));

        assertThat(PostgresFailures.explain(failure).orElseThrow()).contains(explanation);
    }

    @Test
    void aBugIsNotReportedAsAnOutage() {
        assertThatThrownBy(() -> PostgresFailures.guard(() -> Integer.parseInt("x")))
                .isInstanceOf(IllegalStateException.class);
    }
}
