package org.devlog.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        "LIBSQL_TOKEN_FILE,no-such-file",
        "DEVLOG_FRAME_HOSTS,https://a.example",
        "DEVLOG_STATS,yes",
        "DEVLOG_BACKUPS,1000",
        "DEVLOG_COPY,1GB",
        "DEVLOG_POLL,500",
        "DEVLOG_HTTPS,on"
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
    void aSettingWithFewValuesListsThem() {
        assertThatThrownBy(() -> new Settings(Map.of("DEVLOG_LOG_LEVEL", "all")))
                .hasMessageContaining("must be debug, info, warn or error. It is \"all\".");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://blog.example.com", "https://blog", "https://blog.local", "https://192.0.2.1"})
    void automaticHttpsNeedsAPublicNameWithHttps(String url) {
        assertThatThrownBy(() -> new Settings(Map.of("DEVLOG_HTTPS", "auto", "DEVLOG_URL", url)))
                .hasMessageStartingWith("DEVLOG_URL");
    }

    private static Settings withRedirectHosts(String hosts) {
        return new Settings(
                Map.of("DEVLOG_HTTPS", "auto", "DEVLOG_URL", "https://blog.example", "DEVLOG_REDIRECT_HOSTS", hosts));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://a.example", "a.example:443", "*.example", "a..example", "www", "ü.example"})
    void aFurtherNameMustBeAPublicName(String host) {
        assertThatThrownBy(() -> withRedirectHosts("www.blog.example," + host))
                .hasMessageStartingWith("DEVLOG_REDIRECT_HOSTS");
    }

    @Test
    void furtherNamesLeaveOutRepeatsAndTheBlogsOwnHost() {
        Settings settings = withRedirectHosts("WWW.blog.example, blog.example,www.blog.example old.example");
        assertThat(settings.addresses().redirectHosts()).containsExactly("www.blog.example", "old.example");
    }

    @Test
    void aSecretsFileMustNotBeEmptyOrComeWithAValue() throws IOException {
        String empty = Files.writeString(folder.resolve("empty"), "\n").toString();
        assertThatThrownBy(() -> new Settings(Map.of("SECRET_KEY_BASE_FILE", empty)))
                .hasMessageContaining("empty or cannot be read");
        assertThatThrownBy(() -> new Settings(Map.of("SECRET_KEY_BASE_FILE", empty, "SECRET_KEY_BASE", "x")))
                .hasMessageContaining("are both set");
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0,localhost,false", "::,localhost,false", "::1,[::1],true", "127.0.0.2,127.0.0.2,true"})
    void theLocalUrlComesFromTheBindAddress(String bind, String host, boolean loopback) {
        Addresses addresses = new Settings(Map.of("DEVLOG_BIND", bind)).addresses();
        assertThat(addresses.localUrl("/health")).hasToString("http://" + host + ":4000/health");
        assertThat(addresses.isBoundToLoopback()).isEqualTo(loopback);
    }

    @Test
    void otherMachinesUseTheHostOfTheBlog() {
        Addresses addresses = new Settings(
                        Map.of("DEVLOG_URL", "https://blog.example/", "DEVLOG_HOSTS", ",a.example, b.example"))
                .addresses();
        assertThat(addresses.remoteApiUrl()).isEqualTo("https://blog.example:8443");
        assertThat(addresses.certificateHosts()).containsExactly("a.example", "b.example", "blog.example");
    }

    @Test
    void aMistypedNameGetsASuggestion() {
        Map<String, String> environment =
                Map.of("DEVLOG_AUTHR", "x", "LIBSQL_TOKEN_FILE", "x", "DEVLOG_JAVA_OPTS", "x", "PORTS", "x");
        assertThat(MistypedSettings.warnings(environment, List.of()))
                .singleElement()
                .asString()
                .startsWith("DEVLOG_AUTHR is not a setting.")
                .contains("DEVLOG_AUTHOR");
    }

    @Test
    void theLoginIsStoredInTheUsersConfigurationFolder() {
        assertThat(Login.fileFor(Map.of("XDG_CONFIG_HOME", "/config", "HOME", "/home/me")))
                .contains(Path.of("/config/devlog/login"));
        assertThat(Login.fileFor(Map.of("XDG_CONFIG_HOME", "relative", "HOME", "/home/me")))
                .contains(Path.of("/home/me/.config/devlog/login"));
        assertThat(Login.fileFor(Map.of())).isEmpty();
    }

    @Test
    void theSizeOfTheLocalCopyIsGivenInMebibytes() {
        assertThat(new Settings(Map.of("DEVLOG_COPY", "1")).localCopyLimitBytes())
                .isEqualTo(1 << 20);
        assertThat(new Settings(Map.of("DEVLOG_COPY", "off")).localCopyLimitBytes())
                .isZero();
    }

    @Test
    void theManualNamesEverySetting() throws IOException {
        assertThat(Files.readString(Path.of("../docs/settings.md")))
                .contains(Arrays.stream(Setting.values())
                        .map(setting -> "`" + setting + "`")
                        .toList());
    }
}
