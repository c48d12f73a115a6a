package org.devlog.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "PORT,http",
        "PORT,70000",
        "MTLS_PORT,4000",
        "DEVLOG_URL,blog.example",
        "DEVLOG_URL,https://a.example/blog",
        "DEVLOG_API,http://localhost:1",
        "DEVLOG_TIMEZONE,Mars/Olympus",
        "DEVLOG_LANGUAGE,<b>",
        "SESSION_KEY,a;b",
        "DEVLOG_LOG_FORMAT,xml",
        "OTEL_EXPORTER_OTLP_ENDPOINT,collector:4318",
        "LIBSQL_TOKEN_FILE,no-such-file"
    })
    void aWrongValueNamesItsSetting(String name, String value) {
        assertThatThrownBy(() -> new Settings(Map.of(name, value)))
                .isInstanceOf(Failure.class)
                .hasMessageStartingWith(name);
    }

    @ParameterizedTest
    @CsvSource({
        "SECRET_KEY_BASE,hunter2",
        "LIBSQL_URI,libsql://db.example?authToken=hunter2",
        "LIBSQL_URI,hunter2",
        "LIBSQL_TOKEN,hunter2"
    })
    void aWrongSecretIsNotRepeated(String name, String value) {
        assertThatThrownBy(() -> new Settings(Map.of(name, value)))
                .hasMessageStartingWith(name)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void readsOtherNamesFilesAndDefaults() throws IOException {
        Path token = Files.writeString(folder.resolve("token"), "\ufeffabc\r\n");
        Settings settings = new Settings(Map.of(
                "TURSO_DATABASE_URL",
                "libsql://db.example",
                "TURSO_AUTH_TOKEN_FILE",
                token.toString(),
                "PORT",
                "81",
                "DEVLOG_URL",
                ""));
        assertThat(settings.libsql()).contains(URI.create("libsql://db.example"));
        assertThat(settings.text(Setting.LIBSQL_TOKEN)).isEqualTo("abc");
        assertThat(settings.site().url()).isEqualTo("http://localhost:81");
    }

    @Test
    void secretsAreRandomForEachBlogAndKept() throws IOException {
        Settings one = new Settings(Map.of("DEVLOG_DATA", folder.resolve("one").toString()));
        Settings other =
                new Settings(Map.of("DEVLOG_DATA", folder.resolve("other").toString()));
        assertThat(new Secrets(one).previewKey())
                .isEqualTo(new Secrets(one).previewKey())
                .isNotEqualTo(new Secrets(other).previewKey());
    }

    @Test
    void theManualNamesEverySetting() throws IOException {
        assertThat(Files.readString(Path.of("../docs/settings.md")))
                .contains(Arrays.stream(Setting.values())
                        .map(setting -> "`" + setting + "`")
                        .toList());
    }
}
