package org.devlog.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.devlog.format.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineMapTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "2, 3", "5, 6", "6, 6", "8, 6", "9, 7", "10, 8"})
    void aLineFollowsItsRunAndStopsBeforeTheNextRun(int inText, int inFile) {
        assertThat(LineMap.parse("2:3,9:7").inFile(inText)).isEqualTo(inFile);
    }

    @Test
    void linesThatCameFromOneLineOfTheFileAllMapToIt() {
        LineMap map = LineMap.between(List.of(1, 3, 4), "a\nx\ny\nb", "a\nshortcode\nb", 5);
        assertThat(IntStream.rangeClosed(1, 7).map(map::inFile)).containsExactly(1, 3, 4, 5, 6, 6, 7);
        assertThat(map.encoded()).isEqualTo("2:3,4:5,7:7");
    }

    @Test
    void aWarningGetsTheLineOfTheFile() {
        assertThat(LineMap.parse("2:5").inFile(new Warning(3, "Text"))).isEqualTo(new Warning(6, "Text"));
    }

    @Test
    void aMapKeepsAtMost300Runs() {
        assertThat(LineMap.parse("1:2,".repeat(301)).runs()).hasSize(300);
    }
}
