package org.devlog.adapter.web.asset;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ByteRangeTest {
    @ParameterizedTest
    @CsvSource({
        "bytes=0-9, 0, 10",
        "bytes=90-, 90, 10",
        "bytes=90-500, 90, 10",
        "Bytes=90-99999999999999999999, 90, 10",
        "bytes=-5, 95, 5",
        "bytes=-500, 0, 100",
        "bytes=100-, 100, 0"
    })
    void aRangeIsCutToTheFile(String header, long first, long length) {
        ByteRange range = ByteRange.of(header, 100).orElseThrow();
        assertThat(range.first()).isEqualTo(first);
        assertThat(range.length()).isEqualTo(length);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "bytes=-", "bytes=9-0", "bytes=0-1,5-6", "lines=0-9", "bytes=+1-2", "bytes=1--2", "-bytes="})
    void aMalformedHeaderOrSeveralRangesAreIgnored(String header) {
        assertThat(ByteRange.of(header, 100)).isEmpty();
    }
}
