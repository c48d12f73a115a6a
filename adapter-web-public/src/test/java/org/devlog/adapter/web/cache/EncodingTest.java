package org.devlog.adapter.web.cache;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gzip, deflate, br, zstd | BROTLI
            GZIP                    | GZIP
            x-gzip                  | GZIP
            br;q=0.001              | BROTLI
            br ; Q=0.000 , gzip     | GZIP
            gzip;q=0,br;q=0         | IDENTITY
            zebra, not-gzip         | IDENTITY
            ,;,;;                   | IDENTITY
            """)
    void theBestEncodingThatIsNotRefusedIsChosen(String header, Encoding chosen) {
        assertThat(Encoding.accepted(header)).isEqualTo(chosen);
    }

    /** The headers are far longer than a listener takes, so that work that grows faster than they do never ends. */
    @ParameterizedTest
    @ValueSource(strings = {"a", " ", ";", ",", ";q=0"})
    void aLongHeaderIsReadToItsEnd(String part) {
        assertThat(Encoding.accepted(part.repeat(1 << 20) + ";,gzip")).isEqualTo(Encoding.GZIP);
    }
}
