package org.devlog.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineDiffTest {
    private static List<String> lines(String prefix) {
        return IntStream.range(0, 5_000)
                .mapToObj(i -> i % 2 == 0 ? "same" + i : prefix + i)
                .toList();
    }

    @Test
    void tooManyDifferencesBecomeOneChange() {
        List<String> before = lines("old");
        List<String> after = lines("new");
        assertThat(LineDiff.patch(before, after).getDeltas()).singleElement().satisfies(change -> {
            assertThat(change.getSource().getPosition()).isEqualTo(1);
            assertThat(change.getTarget().getLines()).isEqualTo(after.subList(1, 5_000));
        });
    }
}
