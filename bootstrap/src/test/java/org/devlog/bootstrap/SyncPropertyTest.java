package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs seeded {@link SyncHistory histories}. For a long run, give {@code -Dhistories=N} and perhaps {@code -Dfrom=SEED} and {@code -Dsteps=N}. */
@Tag(Services.SLOW)
class SyncPropertyTest extends SharedBlog {
    private static final int STEPS = Integer.getInteger("steps", 24);

    private final Map<String, Integer> tally = new TreeMap<>();

    static LongStream seeds() {
        return LongStream.iterate(Long.getLong("from", 1), seed -> seed + 1).limit(Long.getLong("histories", 8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("seeds")
    void nothingIsLostOrShownAndASecondSyncChangesNothing(long seed) throws IOException {
        new SyncHistory(blog, seed, tally).run(STEPS);
    }

    /** A sync that refused everything would lose nothing either. */
    @AfterAll
    void syncsWereBothStoredAndRefused() {
        System.out.println("The syncs ended as " + tally);
        assertThat(tally).containsKeys("stored", "refused", "idle");
    }
}
