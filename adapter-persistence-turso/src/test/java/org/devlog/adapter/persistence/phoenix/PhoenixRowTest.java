package org.devlog.adapter.persistence.phoenix;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhoenixRowTest {
    @ParameterizedTest
    @ValueSource(strings = {"1706868000", "1706868000000", "2024-02-02 10:00:00", "2024-02-02T10:00:00Z"})
    void aTimeIsReadInSecondsInMillisecondsOrAsText(String stored) {
        assertThat(new PhoenixRow(Map.of("at", stored)).time("at")).contains(Instant.parse("2024-02-02T10:00:00Z"));
    }
}
