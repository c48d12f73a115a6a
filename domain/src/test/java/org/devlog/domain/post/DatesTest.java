package org.devlog.domain.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-01                           | 2024-02-29T23:00:00Z
            20240301                             | 2024-02-29T23:00:00Z
            2024年3月1日                         | 2024-02-29T23:00:00Z
            25.12.2024                           | 2024-12-24T23:00:00Z
            12/25/2024                           | 2024-12-24T23:00:00Z
            03/03/2024                           | 2024-03-02T23:00:00Z
            Fri, 1st of March 2024               | 2024-02-29T23:00:00Z
            Dec. 2, 2024 at 2:05 p.m.            | 2024-12-02T13:05:00Z
            2024-03-01 12:30 am UTC              | 2024-03-01T00:30:00Z
            2024-03-01 12:30 pm GMT              | 2024-03-01T12:30:00Z
            2024-03-01T14:00:05.123456Z          | 2024-03-01T14:00:05.123Z
            2024-03-01 14:00 -0330               | 2024-03-01T17:30:00Z
            2024-03-01T14:00+09:00[Asia/Tokyo]   | 2024-03-01T05:00:00Z
            2024-03-01 14:00 America/New_York    | 2024-03-01T19:00:00Z
            2024-03-01 14:00:00 2024 +0200       | 2024-03-01T12:00:00Z
            2024-03-01 14:00:00 2024             | 2024-03-01T13:00:00Z
            """)
    void readsDatesAsPeopleWriteThem(String written, String expected) {
        assertThat(Dates.parse("date", written, BERLIN)).isEqualTo(Instant.parse(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/12/2024           | write 2024-03-12 or 2024-12-03
            12/03/2024           | write 2024-12-03 or 2024-03-12
            2024-03-01 14:00 CST | write the time zone as an offset
            2024-02-30           | is not a date
            Smarch 1, 2024       | is not a date
            soon                 | is not a date
            """)
    void refusesADateThatIsAmbiguousOrImpossible(String written, String advice) {
        assertThatThrownBy(() -> Dates.parse("date", written, BERLIN))
                .isInstanceOf(Failure.Invalid.class)
                .hasMessageContaining(advice);
    }

    @Test
    void findsARealDateInAPath() {
        assertThat(Dates.inPath("blog/2024/03/01/hello")).contains(LocalDate.of(2024, 3, 1));
        assertThat(Dates.inPath("2024/13/01/hello")).isEmpty();
        assertThat(Dates.inPath("hello")).isEmpty();
    }
}
