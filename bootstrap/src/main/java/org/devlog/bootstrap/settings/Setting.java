package org.devlog.bootstrap.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.devlog.domain.Failure;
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
    DEVLOG_REDIRECT_HOSTS(""),
    DEVLOG_ACME_DIRECTORY("https://acme-v02.api.letsencrypt.org/directory"),
    DEVLOG_ACME_CA(""),
    DEVLOG_ACME_EMAIL(""),
    DEVLOG_STATS("on"),
    DEVLOG_BACKUPS("7"),
    DEVLOG_COPY("1024"),
    DEVLOG_POLL("on"),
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

    /** A secret can also be given as the path of a file, in a variable with this at the end of its name. */
    public static final String FILE_SUFFIX = "_FILE";

    /** The values of these settings are never shown. */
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

    private final String defaultValue;
    private final List<String> otherNames;

    Setting(String defaultValue, String... otherNames) {
        this.defaultValue = defaultValue;
        this.otherNames = List.of(otherNames);
    }

    public String defaultValue() {
        return defaultValue;
    }

    public boolean isSecret() {
        return SECRETS.contains(this);
    }

    /**
     * Returns the value, or else the default. An empty value counts as unset, because deployment templates often leave
     * variables empty.
     */
    String read(Map<String, String> environment) {
        for (String name : names()) {
            String value = read(name, isSecret(), environment);
            if (!value.isEmpty()) {
                return value;
            }
        }
        return defaultValue;
    }

    /** Returns the usual name of the variable, and then the other names that it may have. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        names.add(name());
        names.addAll(otherNames);
        return names;
    }

    /** Returns the value of one variable, or an empty string if it is unset. */
    static String read(String name, boolean secret, Map<String, String> environment) {
        String value = environment.getOrDefault(name, "").strip();
        String file = secret ? environment.getOrDefault(name + FILE_SUFFIX, "") : "";
        if (file.isEmpty()) {
            return value;
        }
        if (!value.isEmpty()) {
            throw new Failure.Invalid(name, "and " + name + FILE_SUFFIX + " are both set. Keep one.");
        }
        String text = readOrEmpty(file);
        if (text.isEmpty()) {
            throw new Failure.Invalid(
                    name + FILE_SUFFIX, "names " + file + ", which is missing, empty or cannot be read.");
        }
        return text;
    }

    private static String readOrEmpty(String file) {
        try {
            return TextDecoding.decode(Files.readAllBytes(Path.of(file))).text().strip();
        } catch (IOException | Failure unreadable) {
            return "";
        }
    }
}
