package org.devlog.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> !location.matches(Pattern.compile(".*(test-classes|-tests\\.jar|/\\$).*")))
            .importPackages("org.devlog");

    static Stream<Boundary> boundaries() {
        return Stream.concat(ModuleBoundaries.all().stream(), ListenerBoundaries.all().stream());
    }

    @ParameterizedTest
    @MethodSource("boundaries")
    void holds(Boundary boundary) {
        boundary.rule().check(MAIN);
    }

    @ParameterizedTest
    @MethodSource("boundaries")
    void canFail(Boundary boundary, @TempDir Path folder) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Boundary.Sample sample : boundary.breach()) {
            Path file = folder.resolve(sample.simpleName() + ".java");
            sources.add(Files.writeString(file, sample.source()));
        }
        SampleCompiler.compile(folder, sources);
        JavaClasses breach = new ClassFileImporter().importPath(folder);
        assertThat(boundary.rule().evaluate(breach).hasViolation()).isTrue();
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            assertThat(files.filter(file -> file.toString().matches("\\.\\./[^/]+/src/main/java/.*\\.java"))
                            .map(Path::getParent)
                            .distinct())
                    .hasSizeGreaterThan(30)
                    .allMatch(folder -> Files.exists(folder.resolve("package-info.java")));
        }
    }
}
