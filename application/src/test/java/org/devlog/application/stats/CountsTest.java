package org.devlog.application.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whatIsCommonOutlivesJunkAndTheRecordStaysSmall(int seed) {
        Random random = new Random(seed);
        String stored = "";
        for (int drain = 0; drain < 10; drain++) {
            Counts fresh = new Counts();
            for (int request = 0; request < 5_000; request++) {
                fresh.add(
                        Counted.MISSING,
                        request % 100 == 0
                                ? "/common"
                                : "/" + random.nextLong() + " \n\r\u0000x".repeat(random.nextInt(100)),
                        1);
            }
            stored = Counts.decode(stored).addAll(fresh).encoded();
            assertThat(stored).hasSizeLessThan(30_000);
        }
        assertThat(Counts.decode(stored).highest(Counted.MISSING)).containsEntry("/common", 500L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 2_000, 15_000})
    void aFeedClientCountsOnceWhicheverInstancesItAsks(int clients) {
        Counts one = new Counts();
        Counts other = new Counts();
        new Random(clients).ints(clients).forEach(one::addFeedClient);
        new Random(clients).ints(clients / 2).forEach(other::addFeedClient);
        assertThat(Counts.decode(one.encoded()).addAll(other).subscribers()).isCloseTo(clients, withinPercentage(5));
    }
}
