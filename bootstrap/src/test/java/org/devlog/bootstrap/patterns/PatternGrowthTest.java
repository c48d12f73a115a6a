package org.devlog.bootstrap.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.text.LinearPattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Checks that no pattern in the main code can take more than linear time, or overflow the stack. */
class PatternGrowthTest {
    private static final PatternCalls MAIN = new PatternCalls();

    /** Its threads have short stacks, which are quick to measure. */
    private static final ExecutorService THREADS = Executors.newFixedThreadPool(2);

    @BeforeAll
    static void readMainCode() throws Exception {
        for (URL root : Collections.list(PatternCalls.class.getClassLoader().getResources("org/devlog"))) {
            if (root.getPath().contains("test-classes") || root.getPath().contains("-tests.jar")) {
                continue;
            }
            if (root.openConnection() instanceof JarURLConnection jar) {
                try (FileSystem files =
                        FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                    readClasses(files.getPath("org/devlog"));
                }
            } else {
                readClasses(Path.of(root.toURI()));
            }
        }
    }

    private static void readClasses(Path folder) throws IOException, AnalyzerException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                MAIN.read(Files.readAllBytes(file));
            }
        }
    }

    @AfterAll
    static void stopThreads() {
        THREADS.shutdown();
    }

    @Test
    void everyPatternIsAConstant() {
        assertThat(MAIN.hidden())
                .as("Methods with a pattern that cannot be checked. Make it a constant, or use LinearPattern")
                .isEmpty();
    }

    @Test
    void everyPatternTakesLinearTimeAndLittleStack() throws Exception {
        Map<String, Set<Use>> constants = MAIN.usesByConstant();
        assertThat(constants).hasSizeGreaterThan(500);

        List<Callable<Optional<String>>> checks = new ArrayList<>();
        for (Map.Entry<String, Set<Use>> constant : constants.entrySet()) {
            Object pattern = valueOf(constant.getKey());
            for (Use use : constant.getValue()) {
                checks.add(() -> faultOf(pattern, use).map(fault -> constant.getKey() + " in " + use + ": " + fault));
            }
        }
        List<String> faults = new ArrayList<>();
        for (Future<Optional<String>> check : THREADS.invokeAll(checks)) {
            check.get().ifPresent(faults::add);
        }
        assertThat(faults).as("docs/contributing.md says how to mend a pattern").isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
                    \\s+$                 -> FIND_FIRST -> grows
                    ([^,;]+);q=0          -> FIND_ALL   -> grows
                    <!--.*?-->            -> FIND_ALL   -> grows
                    <(\\w+)>.*?</\\1>     -> FIND_ALL   -> grows
                    \\[.{1,5000}?]        -> FIND_ALL   -> grows
                    .*/tags/.*\\.html     -> MATCHES    -> grows
                    (.*?) *#              -> LOOKING_AT -> grows
                    ((a+)+)+\\1b          -> MATCHES    -> grows
                    (?:[^"]|"")*          -> MATCHES    -> stack
                    (?:\\\\.|[^#\\\\])*?# -> LOOKING_AT -> stack
                    """)
    void failsOnABadPattern(String regex, Use use, String word) throws Exception {
        assertThat(THREADS.submit(() -> faultOf(Pattern.compile(regex), use)).get())
                .get()
                .asString()
                .contains(word);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
                    \\s+$             -> MATCHES
                    (?<!\\s)\\s++$    -> FIND_ALL
                    \\[.{1,80}?]      -> FIND_ALL
                    (?:[^"]|"")*+     -> MATCHES
                    """)
    void passesAGoodPattern(String regex, Use use) throws Exception {
        assertThat(THREADS.submit(() -> faultOf(Pattern.compile(regex), use)).get())
                .isEmpty();
    }

    @Test
    void failsOnALinearPatternThatReadsToTheEndForEachMatch() {
        assertThat(faultOf(LinearPattern.compile("<.*>|x"), Use.FIND_ALL)).isPresent();
        assertThat(faultOf(LinearPattern.compile("<.*>"), Use.FIND_ALL)).isEmpty();
    }

    private static Optional<String> faultOf(Object pattern, Use use) {
        return pattern instanceof LinearPattern linear
                ? Growth.fault(linear, use)
                : Growth.fault((Pattern) pattern, use);
    }

    private static Object valueOf(String constant) throws ReflectiveOperationException {
        int dot = constant.indexOf('.');
        Field field = Class.forName(constant.substring(0, dot).replace('/', '.'))
                .getDeclaredField(constant.substring(dot + 1));
        field.setAccessible(true);
        return field.get(null);
    }
}
