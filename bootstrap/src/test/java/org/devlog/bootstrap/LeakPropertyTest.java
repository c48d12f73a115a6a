package org.devlog.bootstrap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a seeded {@link LeakHistory} for each kind of source. For a long run, give {@code -Dleaks=N} and {@code -Dfrom=SEED}. */
@Tag(Services.SLOW)
class LeakPropertyTest {
    private static final int STEPS = Integer.getInteger("steps", 4);

    static Stream<Arguments> histories() {
        SourceKind[] kinds = SourceKind.values();
        return LongStream.iterate(Long.getLong("from", 0), seed -> seed + 1)
                .limit(Long.getLong("leaks", kinds.length))
                .mapToObj(seed -> Arguments.of(kinds[(int) (seed % kinds.length)], seed));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("histories")
    void noReaderFindsAPrivateMarker(SourceKind kind, long seed, @TempDir Path folder) throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            new LeakHistory(blog, kind, seed).run(STEPS);
        }
    }
}
