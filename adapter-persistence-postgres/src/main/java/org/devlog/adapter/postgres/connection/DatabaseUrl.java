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
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** An address in the form that {@code psql} takes. No message quotes it, since it holds the password. */
public final class DatabaseUrl {
    public static final String SETTING = "DEVLOG_DATABASE_URL";

    private static final Pattern FORM = Pattern.compile(
            "postgres(?:ql)?://(?:(?<user>[^:/?]*)(?::(?<password>[^?/]*))?@)?(?<host>[\\w.-]+|\\[[0-9a-fA-F:]+])(?::(?<port>\\d{1,5}))?/(?<name>[^/?@]+)(?:\\?(?<query>.*))?");
    private static final List<String> MODES =
            List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full");

    /** The driver has its own names for some. */
    private static final Map<String, String> PARAMETERS = new TreeMap<>(Map.of(
            "sslmode",
            "sslmode",
            "sslrootcert",
            "sslrootcert",
            "sslcert",
            "sslcert",
            "sslkey",
            "sslkey",
            "options",
            "options",
            "application_name",
            "ApplicationName",
            "connect_timeout",
            "connectTimeout",
            "channel_binding",
            "channelBinding",
            "user",
            "user",
            "password",
            "password"));

    private final String host;
    private final int port;
    private final String name;
    private final Map<String, String> properties = new HashMap<>(Map.of(
            "ApplicationName",
            "devlog",
            "connectTimeout",
            "3",
            "socketTimeout",
            "5",
            "tcpKeepAlive",
            "true",
            "logServerErrorDetail",
            "false"));

    private DatabaseUrl(Matcher parts) {
        host = parts.group("host");
        port = Integer.parseInt(requireNonNullElse(parts.group("port"), "5432"));
        name = decoded(parts.group("name"));
        Stream.of("user", "password")
                .filter(key -> parts.group(key) != null)
                .forEach(key -> properties.put(key, decoded(parts.group(key))));
        Stream.of(requireNonNullElse(parts.group("query"), "").split("&"))
                .filter(pair -> !pair.isEmpty())
                .forEach(this::take);
        if (!MODES.contains(properties.getOrDefault("sslmode", "prefer"))) {
            throw new Failure.Invalid(SETTING, "has an sslmode that is none of " + String.join(", ", MODES) + ".");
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
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new Failure.Invalid(
                    SETTING,
                    "must look like postgres://user:password@host:5432/name. In the password, write / as %2F and ? as %3F.");
        }
        return new DatabaseUrl(parts);
    }

    /** The user and the options choose the schema, so they are part of which blog this is. */
    public String identity() {
        return shown() + " " + properties.getOrDefault("user", "") + " " + properties.getOrDefault("options", "");
    }

    public String shown() {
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

    private void take(String pair) {
        String[] parts = pair.split("=", 2);
        if (parts.length < 2 || !PARAMETERS.containsKey(parts[0])) {
            throw new Failure.Invalid(
                    SETTING, "has a parameter that is none of " + String.join(", ", PARAMETERS.keySet()) + ".");
        }
        properties.put(PARAMETERS.get(parts[0]), decoded(parts[1]));
    }

    /** A plus is itself, as is a per cent sign that begins no escape. */
    private static String decoded(String text) {
        return URLDecoder.decode(text.replaceAll("%(?![0-9a-fA-F]{2})", "%25").replace("+", "%2B"), UTF_8);
    }
}
