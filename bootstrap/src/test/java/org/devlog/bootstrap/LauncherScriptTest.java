package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code bin/devlog} decides. It runs as a copy in a temporary folder, with stubs for the programs it calls. */
class LauncherScriptTest {
    private static final String AS_SERVICE = "as the service";
    private static final String JAVA = "java was run with";

    private Path folder;
    private Path home;

    @BeforeEach
    void installTheScriptAndStubs(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        home = folder.resolve("home");
        Path serviceSettings = file("devlog.env", "");
        String script = Files.readString(Path.of("../bin/devlog"));
        program("home/bin/devlog", script.replace("/etc/devlog.env", "'" + serviceSettings + "'"));
        program("home/bin/devlog-as-service", "#!/bin/sh\necho " + AS_SERVICE);
        program("stubs/java", "#!/bin/sh\necho " + JAVA + " \"$@\"");
        program("stubs/id", "#!/bin/sh\necho 0");
        program("stubs/mvn", "#!/bin/sh\nmkdir -p bootstrap/target; echo build >>builds");
        file("home/lib/devlog.jar", "");
    }

    @Test
    void rootsCommandIsForTheService() throws IOException {
        assertThat(launch(Map.of(), "backup")).contains(AS_SERVICE);
        assertThat(launch(Map.of("TURSO_DATABASE_URL", ""), "backup")).contains(AS_SERVICE);
        assertThat(launch(Map.of(), "sync")).contains(JAVA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DEVLOG_DATA",
                "DEVLOG_CERTS",
                "DEVLOG_API",
                "LIBSQL_URI",
                "LIBSQL_URI_FILE",
                "TURSO_DATABASE_URL",
                "TURSO_DATABASE_URL_FILE",
                "DEVLOG_DATABASE_URL",
                "DEVLOG_DATABASE_URL_FILE"
            })
    void aSettingThatNamesAnotherBlogKeepsTheCommandFromTheService(String setting) throws IOException {
        assertThat(launch(Map.of(setting, "another"), "restore")).contains(JAVA).doesNotContain(AS_SERVICE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/devlog.db", "certs/ca.pem"})
    void anotherBlogInTheCurrentFolderKeepsTheCommandFromTheService(String path) throws IOException {
        file(path, "");
        assertThat(launch(Map.of(), "restore")).contains(JAVA).doesNotContain(AS_SERVICE);
    }

    @Test
    void aCheckoutBuildsItsJarOnlyWhenThatIsMissingOrStale() throws IOException {
        file("home/pom.xml", "");
        file("home/domain/pom.xml", "");
        file("home/domain/src/main/Post.java", "");
        file("home/docs/examples/post.md", "");
        Path jar = home.resolve("bootstrap/target/devlog.jar");

        assertThat(launch(Map.of(), "backup")).contains("Building Devlog", "-jar " + jar + " backup");
        assertThat(launch(Map.of(), "backup")).doesNotContain("Building Devlog").contains("-jar " + jar);
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        assertThat(launch(Map.of(), "backup")).contains("Building Devlog");
        assertThat(home.resolve("builds")).content().hasLineCount(2);
    }

    private String launch(Map<String, String> settings, String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/devlog").toString(), command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("stubs") + ":" + System.getenv("PATH"));
        builder.environment().putAll(settings);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    private Path file(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private void program(String path, String script) throws IOException {
        assertThat(file(path, script + "\n").toFile().setExecutable(true)).isTrue();
    }
}
