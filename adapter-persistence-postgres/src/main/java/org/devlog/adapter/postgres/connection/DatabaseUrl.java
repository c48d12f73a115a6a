package org.devlog.adapter.postgres.connection;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.postgresql.ds.PGSimpleDataSource;

/** An address in the form that {@code psql} takes. No message quotes it, since it holds the password. */
public final class DatabaseUrl {
    public static final String SETTING = "DEVLOG_DATABASE_URL";

    private static final int DEFAULT_PORT = 5432;
    private static final int HIGHEST_PORT = 65_535;
    private static final int CONNECT_SECONDS = 3;
    private static final int ANSWER_SECONDS = 5;
    private static final int LONGEST_WAIT_SECONDS = 600;

    /** Matches a host's name or address, such as {@code db.example} or {@code [::1]}. */
    private static final Pattern HOST = Pattern.compile("[\\w.-]++|\\[[0-9a-fA-F:]++]");

    private final Map<String, String> parameters;
    private final List<Server> servers;
    private final String name;
    private final int connectSeconds;

    private record Server(String host, int port) {}

    private DatabaseUrl(Map<String, String> parameters) {
        this.parameters = parameters;
        servers = serversOf(parameters);
        name = parameters.getOrDefault("dbname", parameters.getOrDefault("user", ""));
        if (name.isEmpty()) {
            throw UrlParts.malformed();
        }
        connectSeconds = connectSecondsOf(parameters);
    }

    public static DatabaseUrl parse(String text) {
        return new DatabaseUrl(UrlParameters.completed(UrlParts.of(text)));
    }

    /** Identifies the blog. The user and the options choose the schema, so they are part of the identity. */
    public String identity() {
        return withoutCredentials() + " " + parameters.getOrDefault("user", "") + " " + options();
    }

    public String withoutCredentials() {
        return servers.stream()
                .map(server -> server.host() + ":" + server.port())
                .collect(Collectors.joining(",", "postgres://", "/" + name));
    }

    /** Returns the settings for each session, such as {@code -c search_path=blog}. */
    public String options() {
        return parameters.getOrDefault("options", "");
    }

    public List<String> hosts() {
        return servers.stream().map(Server::host).toList();
    }

    /** Returns how long to wait for a connection. A database that sleeps may need long to wake up. */
    Duration connectTimeout() {
        return Duration.ofSeconds(connectSeconds);
    }

    /** Returns a source of connections that are not pooled. */
    public PGSimpleDataSource source() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(hosts().toArray(String[]::new));
        source.setPortNumbers(servers.stream().mapToInt(Server::port).toArray());
        source.setDatabaseName(name);
        source.setConnectTimeout(connectSeconds);
        source.setSocketTimeout(Math.max(ANSWER_SECONDS, connectSeconds));
        source.setSslResponseTimeout(Math.max(ANSWER_SECONDS, connectSeconds) * 1_000);
        source.setLogServerErrorDetail(false);
        // A named prepared statement belongs to a session, and a pooler gives each transaction another session.
        source.setPrepareThreshold(0);
        UrlParameters.applyTo(source, parameters);
        return source;
    }

    /** As in libpq, one port applies to all hosts. */
    private static List<Server> serversOf(Map<String, String> parameters) {
        String[] hosts = parameters.getOrDefault("host", "").split(",", -1);
        String[] ports = parameters.getOrDefault("port", "").split(",", -1);
        if (ports.length != 1 && ports.length != hosts.length) {
            throw UrlParameters.invalid("must have one port, or one port for each host.");
        }
        List<Server> servers = new ArrayList<>();
        for (int i = 0; i < hosts.length; i++) {
            servers.add(new Server(hostOf(hosts[i]), portOf(ports[i % ports.length])));
        }
        return servers;
    }

    private static String hostOf(String text) {
        if (text.isEmpty() || text.startsWith("/")) {
            throw UrlParameters.invalid("must name a host, such as localhost. Unix sockets are not supported.");
        }
        String host = text.contains(":") && !text.startsWith("[") ? "[" + text + "]" : text;
        if (!HOST.matcher(host).matches()) {
            throw UrlParts.malformed();
        }
        return host;
    }

    private static int portOf(String text) {
        try {
            int port = text.isEmpty() ? DEFAULT_PORT : Integer.parseInt(text);
            if (port < 1 || port > HIGHEST_PORT) {
                throw UrlParameters.invalid("must have a port from 1 to 65535.");
            }
            return port;
        } catch (NumberFormatException e) {
            throw UrlParts.malformed();
        }
    }

    /** In libpq, zero or less means no limit. */
    private static int connectSecondsOf(Map<String, String> parameters) {
        try {
            int seconds = Integer.parseInt(parameters.getOrDefault("connect_timeout", String.valueOf(CONNECT_SECONDS)));
            return seconds <= 0 ? LONGEST_WAIT_SECONDS : Math.min(seconds, LONGEST_WAIT_SECONDS);
        } catch (NumberFormatException e) {
            throw UrlParameters.invalid("has a connect_timeout that is not a whole number of seconds.");
        }
    }
}
