package org.devlog.bootstrap.settings;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.format.Suggestions;
import org.devlog.format.text.TextDecoding;

/** Every setting, by the name of its environment variable. An empty default is explained in docs/settings.md. */
public enum Setting {
    PORT("4000"),
    MTLS_PORT("8443"),
    DEVLOG_BIND("127.0.0.1"),
    DEVLOG_DATA("data"),
    DEVLOG_CERTS("certs"),
    DEVLOG_SITE(""),
    DEVLOG_URL(""),
    DEVLOG_HOSTS(""),
    DEVLOG_HTTPS("off"),
    HTTPS_PORT("443"),
    DEVLOG_ACME_DIRECTORY("https://acme-v02.api.letsencrypt.org/directory"),
    DEVLOG_ACME_CA(""),
    DEVLOG_ACME_EMAIL(""),
    DEVLOG_STATS("on"),
    DEVLOG_BACKUPS("7"),
    DEVLOG_COPY("1024"),
    DEVLOG_ADAPTERS(""),
    DEVLOG_TITLE("Devlog"),
    DEVLOG_DESCRIPTION("Notes on building software."),
    DEVLOG_AUTHOR(""),
    DEVLOG_LANGUAGE("en"),
    DEVLOG_TIMEZONE("UTC"),
    DEVLOG_FRAME_HOSTS(""),
    LIBSQL_URI("", "TURSO_DATABASE_URL"),
    LIBSQL_TOKEN("", "TURSO_AUTH_TOKEN"),
    SSL_CERTFILE(""),
    SSL_KEYFILE(""),
    SSL_CACERTFILE(""),
    SSL_CERTFILE_CONTENT("", "SSL_CERT_CONTENT"),
    SSL_KEYFILE_CONTENT("", "SSL_KEY_CONTENT"),
    SSL_CACERTFILE_CONTENT("", "SSL_CACERT_CONTENT"),
    SECRET_KEY_BASE(""),
    SESSION_SIGNING_SALT(""),
    SESSION_ENCRYPTION_SALT(""),
    SESSION_KEY("__Host-devlog"),
    DEVLOG_LOG_FORMAT("plain"),
    DEVLOG_LOG_LEVEL("info"),
    OTEL_EXPORTER_OTLP_ENDPOINT(""),
    OTEL_EXPORTER_OTLP_HEADERS(""),
    OTEL_SERVICE_NAME("devlog"),
    DEVLOG_API(""),
    DEVLOG_CLIENT("client");

    /** These are never shown, and may come from a file named by NAME_FILE. */
    private static final Set<Setting> SECRETS = EnumSet.of(
            LIBSQL_URI,
            LIBSQL_TOKEN,
            SSL_CERTFILE_CONTENT,
            SSL_KEYFILE_CONTENT,
            SSL_CACERTFILE_CONTENT,
            SECRET_KEY_BASE,
            SESSION_SIGNING_SALT,
            SESSION_ENCRYPTION_SALT,
            OTEL_EXPORTER_OTLP_HEADERS);

    private final String fallback;
    private final List<String> otherNames;

    Setting(String fallback, String... otherNames) {
        this.fallback = fallback;
        this.otherNames = List.of(otherNames);
    }

    public String fallback() {
        return fallback;
    }

    /** Warns of each variable that looks like a setting with a slip in its name. */
    public static List<String> mistyped(Map<String, String> environment, List<String> ofAdapters) {
        List<String> known = Stream.concat(
                        Arrays.stream(values())
                                .flatMap(setting ->
                                        Stream.concat(Stream.of(setting.name()), setting.otherNames.stream())),
                        Stream.concat(Stream.of("DEVLOG_JAVA_OPTS"), ofAdapters.stream()))
                .toList();
        return environment.keySet().stream()
                .filter(name -> (name.matches("(?i)(?:DEVLOG|LIBSQL)_\\w+")
                                || ofAdapters.stream().anyMatch(own -> name.startsWith(own.split("_", 2)[0] + "_")))
                        && !known.contains(name.replaceFirst("_FILE$", "")))
                .sorted()
                .flatMap(name -> Stream.of(Suggestions.didYouMeanClosely(name.toUpperCase(Locale.ROOT), known.stream()))
                        .filter(question -> !question.isEmpty())
                        .map(question -> name + " is not a setting." + question))
                .toList();
    }

    public boolean isSecret() {
        return SECRETS.contains(this);
    }

    /** An empty value counts as unset, which is what a deployment's template leaves behind. */
    String read(Map<String, String> environment) {
        return Stream.concat(Stream.of(name()), otherNames.stream())
                .map(name -> read(name, isSecret(), environment))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(fallback);
    }

    static String read(String name, boolean secret, Map<String, String> environment) {
        String value = environment.getOrDefault(name, "").strip();
        String file = secret ? environment.getOrDefault(name + "_FILE", "") : "";
        if (file.isEmpty()) {
            return value;
        }
        if (!value.isEmpty()) {
            throw new Failure.Invalid(name, "and " + name + "_FILE are both set. Keep one.");
        }
        try {
            String text = TextDecoding.decode(Files.readAllBytes(Path.of(file)))
                    .text()
                    .strip();
            return Optional.of(text).filter(found -> !found.isEmpty()).orElseThrow(EOFException::new);
        } catch (IOException | Failure e) {
            throw new Failure.Invalid(name + "_FILE", "names " + file + ", which is missing, empty or cannot be read.");
        }
    }
}
