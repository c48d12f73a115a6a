package org.devlog.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.application.contract.WritingContract;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A listing in {@code offered-api} is never edited: each release adds its own. */
class OfferedApiTest {
    private static final Map<String, Set<String>> TODAY = OfferedApi.describe(OfferedApi.types());

    static List<Path> releases() throws IOException {
        try (Stream<Path> listings = Files.list(Path.of("src/test/offered-api"))) {
            return listings.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatWasReleasedIsLost(Path listing) throws IOException {
        Map<String, Set<String>> released = OfferedApi.parse(Files.readString(listing));
        assertThat(released).containsKeys(Post.class.getName(), WritingContract.class.getName());
        assertThat(OfferedApi.breaks(released, TODAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public interface Port { void a(); default void b() {} } | ''
            public interface Port { default void a() {} }           | ''
            public interface Port { }                               | lost: public void a()
            public interface Port { void a(int changed); }          | lost: public void a()
            public interface Port { void a(); void b(); }           | now requires public void b()
            public final class Port { public void a() {} }          | lost: extensible interface
            """)
    void aBreakIsNamedAndGrowthIsNot(String changed, String named, @TempDir Path folder) throws Exception {
        List<String> breaks = OfferedApi.breaks(
                compile("public interface Port { void a(); }", folder.resolve("then")),
                compile(changed, folder.resolve("now")));
        assertThat(breaks.isEmpty()).isEqualTo(named.isEmpty());
        assertThat(breaks.toString()).contains(named);
    }

    private static Map<String, Set<String>> compile(String source, Path folder) throws Exception {
        Path file = Files.writeString(Files.createDirectory(folder).resolve("Port.java"), source);
        SampleCompiler.compile(folder, List.of(file));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return OfferedApi.describe(List.of(loader.loadClass("Port")));
        }
    }
}
