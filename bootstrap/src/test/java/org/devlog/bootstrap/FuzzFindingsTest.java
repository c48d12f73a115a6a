package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each fuzz target on its seeds and on every input that once broke it. */
class FuzzFindingsTest {
    /** Matches the name that Jazzer gives to a finding, such as {@code crash-10e91951}. */
    private static final Pattern FINDING = Pattern.compile("(crash|timeout|oom)-.*");

    @AfterAll
    static void stopServer() {
        FuzzRequests.stop();
    }

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void aSeedIsAcceptedAndAFindingNoLongerBreaksItsTarget(Path input) throws IOException {
        boolean accepted =
                Fuzz.TARGETS.get(input.getParent().getFileName().toString()).test(Files.readAllBytes(input));
        boolean finding = FINDING.matcher(input.getFileName().toString()).matches();
        assertThat(accepted || finding)
                .as("%s is valid, so it must be read", input)
                .isTrue();
    }
}
