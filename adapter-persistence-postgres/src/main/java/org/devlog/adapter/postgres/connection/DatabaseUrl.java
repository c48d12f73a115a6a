package org.devlog.adapter.postgres.connection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** An address in the form that {@code psql} takes. No message quotes it, since it holds the password. */
public final class DatabaseUrl {
    public static final String SETTING = "DEVLOG_DATABASE_URL";

    /** The optional {@code user:password@}. The password may contain an {@code @}. */
    private static final String CREDENTIALS = "(?:(?<user>[^:/?]*)(?::(?<password>[^?/]*))?@)?";

    /** {@code db.example:5432} or {@code [::1]}. */
    private static final String HOST_AND_PORT = "(?<host>[\\w.-]+|\\[[0-9a-fA-F:]+])(?::(?<port>\\d{1,5}))?";

    /** {@code postgres://user:password@db.example:5432/blog?sslmode=require}. */
    private static final Pattern URL = Pattern.compile(
            "postgres(?:ql)?://" + CREDENTIALS + HOST_AND_PORT + "/(?<name>[^/?@]+)(?:\\?(?<query>.*))?");

    /** A percent sign that does not start an escape, as in {@code 100%sure}. */
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");

    private static final List<String> SSL_MODES =
            List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full");

    /** The query parameters that are accepted, each with the JDBC driver's name for it. */
    private static final Map<String, String> PARAMETERS = new TreeMap<>(Map.ofEntries(
            Map.entry("sslmode", "sslmode"),
            Map.entry("sslrootcert", "sslrootcert"),
            Map.entry("sslcert", "sslcert"),
            Map.entry("sslkey", "sslkey"),
            Map.entry("options", "options"),
            Map.entry("application_name", "ApplicationName"),
            Map.entry("connect_timeout", "connectTimeout"),
            Map.entry("channel_binding", "channelBinding"),
            Map.entry("user", "user"),
            Map.entry("password", "password")));

    private final String host;
    private final int port;
    private final String name;
    private final Map<String, String> properties = new HashMap<>(Map.ofEntries(
            Map.entry("ApplicationName", "devlog"),
            Map.entry("connectTimeout", "3"),
            Map.entry("socketTimeout", "5"),
            Map.entry("tcpKeepAlive", "true"),
            Map.entry("logServerErrorDetail", "false")));

    private DatabaseUrl(Matcher parts) {
        host = parts.group("host");
        port = Integer.parseInt(requireNonNullElse(parts.group("port"), "5432"));
        name = decoded(parts.group("name"));
        for (String key : List.of("user", "password")) {
            if (parts.group(key) != null) {
                properties.put(key, decoded(parts.group(key)));
            }
        }
        for (String pair : requireNonNullElse(parts.group("query"), "").split("&", -1)) {
            if (!pair.isEmpty()) {
                addParameter(pair);
            }
        }
        configureTls();
    }

    private void configureTls() {
        if (!SSL_MODES.contains(properties.getOrDefault("sslmode", "prefer"))) {
            throw new Failure.Invalid(
                    SETTING, "has an sslmode that is not one of " + String.join(", ", SSL_MODES) + ".");
        }
        if (properties.containsKey("sslrootcert")) {
            // As in psql, naming a CA means that it is checked.
            properties.replace("sslmode", "require", "verify-ca");
        }
        if (properties.getOrDefault("sslmode", "").startsWith("verify")
                && properties.getOrDefault("sslrootcert", "system").equals("system")) {
            properties.remove("sslrootcert");
            properties.put("sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory");
        }
    }

    public static DatabaseUrl parse(String text) {
        Matcher parts = URL.matcher(text);
        if (!parts.matches()) {
            throw new Failure.Invalid(
                    SETTING,
                    "must look like postgres://user:password@host:5432/name. In the password, write / as %2F and ? as %3F.");
        }
        return new DatabaseUrl(parts);
    }

    /** Identifies the blog. The user and the options choose the schema, so they are part of the identity. */
    public String identity() {
        return withoutCredentials() + " " + properties.getOrDefault("user", "") + " "
                + properties.getOrDefault("options", "");
    }

    public String withoutCredentials() {
        return "postgres://" + host + ":" + port + "/" + name;
    }

    /** Returns a source of connections that are not pooled. */
    public PGSimpleDataSource source() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(new String[] {host});
        source.setPortNumbers(new int[] {port});
        source.setDatabaseName(name);
        properties.forEach((key, value) -> source.setProperty(requireNonNull(PGProperty.forName(key)), value));
        return source;
    }

    private void addParameter(String pair) {
        String[] parts = pair.split("=", 2);
        if (parts.length < 2 || !PARAMETERS.containsKey(parts[0])) {
            throw new Failure.Invalid(
                    SETTING, "has a parameter that is not one of " + String.join(", ", PARAMETERS.keySet()) + ".");
        }
        properties.put(PARAMETERS.get(parts[0]), decoded(parts[1]));
    }

    /**
     * Decodes escapes such as {@code %2F}. A plus sign stays, and so does a percent sign that does not start an escape.
     */
    private static String decoded(String text) {
        return URLDecoder.decode(LONE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"), UTF_8);
    }
}
