package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each fuzz target on its seeds and on every input that once broke it. */
class FuzzFindingsTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void holds(Path input) throws IOException {
        boolean read =
                Fuzz.TARGETS.get(input.getParent().getFileName().toString()).test(Files.readAllBytes(input));
        boolean finding = input.getFileName().toString().matches("(crash|timeout|oom)-.*");
        assertThat(read || finding).as("%s is valid, so it must be read", input).isTrue();
    }
}
