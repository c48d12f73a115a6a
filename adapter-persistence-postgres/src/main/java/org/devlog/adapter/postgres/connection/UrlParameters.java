package org.devlog.adapter.postgres.connection;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.adapter.postgres.tls.TlsSockets;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** The parameters that a URL may have: their names, their values, and the JDBC driver's properties for them. */
final class UrlParameters {
    /** These have the same values in libpq and in the driver. */
    private static final Map<String, PGProperty> PASSED_ON = Map.of(
            "user", PGProperty.USER,
            "password", PGProperty.PASSWORD,
            "options", PGProperty.OPTIONS,
            "application_name", PGProperty.APPLICATION_NAME,
            "channel_binding", PGProperty.CHANNEL_BINDING,
            "require_auth", PGProperty.REQUIRE_AUTH,
            "gssencmode", PGProperty.GSS_ENC_MODE,
            "sslnegotiation", PGProperty.SSL_NEGOTIATION,
            "sslmode", PGProperty.SSL_MODE);

    private static final List<String> FREE_TEXT =
            List.of("host", "port", "dbname", "schema", "connect_timeout", "fallback_application_name");

    private static final List<String> TLS_VERSIONS = List.of("TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3");

    private static final Map<String, List<String>> CHOICES = Map.ofEntries(
            Map.entry("sslmode", List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full")),
            Map.entry("ssl", List.of("true")),
            Map.entry("sslcertmode", List.of("disable", "allow")),
            Map.entry("sslsni", List.of("0", "1")),
            Map.entry("sslnegotiation", List.of("postgres", "direct")),
            Map.entry("ssl_min_protocol_version", TLS_VERSIONS),
            Map.entry("ssl_max_protocol_version", List.of("TLSv1.2", "TLSv1.3")),
            Map.entry("channel_binding", List.of("disable", "prefer", "require")),
            Map.entry("gssencmode", List.of("disable", "prefer", "require")),
            Map.entry("keepalives", List.of("0", "1")),
            Map.entry("load_balance_hosts", List.of("disable", "random")),
            Map.entry("target_session_attrs", List.of("any", "read-write", "primary")));

    /** Providers add these for other clients. None of them affects security, or which data is reached. */
    private static final Set<String> IGNORED = Set.of(
            "client_encoding",
            "sslcompression",
            "keepalives_idle",
            "keepalives_interval",
            "keepalives_count",
            "tcp_user_timeout",
            "pgbouncer",
            "connection_limit",
            "pool_timeout",
            "statement_cache_size",
            "supa",
            "workaround");

    private static final List<String> KNOWN = Stream.of(
                    PASSED_ON.keySet(), FREE_TEXT, CHOICES.keySet(), TlsSockets.PARAMETERS, IGNORED)
            .flatMap(Collection::stream)
            .distinct()
            .sorted()
            .toList();

    private UrlParameters() {}

    /** An unknown parameter is refused, because it may be a misspelled {@code sslmode}. */
    static void requireKnown(String name, boolean mayQuote) {
        if (!KNOWN.contains(name)) {
            String which = mayQuote ? "a parameter \"" + Text.shorten(Text.oneLine(name), 40) + "\"" : "a parameter";
            List<String> useful =
                    KNOWN.stream().filter(known -> !IGNORED.contains(known)).toList();
            throw invalid("has " + which + " that is not one of " + String.join(", ", useful) + ".");
        }
    }

    /** Checks the values, and fills in those that follow from others. */
    static Map<String, String> completed(Map<String, String> given) {
        CHOICES.forEach((name, allowed) -> {
            if (given.containsKey(name) && !allowed.contains(given.get(name))) {
                throw invalid("has a value for " + name + " that is not one of " + String.join(", ", allowed) + ".");
            }
        });
        Map<String, String> all = new HashMap<>(given);
        all.put("sslmode", sslMode(given));
        all.putIfAbsent("application_name", given.getOrDefault("fallback_application_name", "devlog"));
        String schema = given.getOrDefault("schema", "public");
        if (!schema.equals("public")) {
            String quoted = '"' + schema.replace("\"", "\"\"") + '"';
            String option = "-c search_path=" + quoted.replace("\\", "\\\\").replace(" ", "\\ ");
            all.merge("options", option, (options, added) -> options + " " + added);
        }
        return Map.copyOf(all);
    }

    static void applyTo(PGSimpleDataSource source, Map<String, String> parameters) {
        PASSED_ON.forEach((name, property) -> {
            if (parameters.containsKey(name)) {
                source.setProperty(property, parameters.get(name));
            }
        });
        source.setTcpKeepAlive(!"0".equals(parameters.get("keepalives")));
        source.setLoadBalanceHosts("random".equals(parameters.get("load_balance_hosts")));
        source.setTargetServerType(
                parameters.getOrDefault("target_session_attrs", "any").equals("any") ? "any" : "primary");
        source.setSslfactory(TlsSockets.class.getName());
        source.setSslfactoryarg(TlsSockets.argumentFor(parameters));
    }

    /**
     * Anyone can get a certificate from the system's roots for a host of their own. So with those roots, only {@code
     * verify-full} proves anything. libpq refuses every other mode. Earlier releases accepted {@code require} and {@code
     * verify-ca}, so these two are raised instead.
     */
    private static String sslMode(Map<String, String> given) {
        boolean systemRoots = "system".equals(given.get("sslrootcert"));
        String mode = given.getOrDefault("sslmode", systemRoots || given.containsKey("ssl") ? "require" : "prefer");
        if (List.of("disable", "allow", "prefer").contains(mode)) {
            if (systemRoots) {
                throw invalid("has sslrootcert=system, which cannot be used with sslmode=" + mode
                        + ". Use sslmode=verify-full.");
            }
            if ("direct".equals(given.get("sslnegotiation"))) {
                throw invalid("has sslnegotiation=direct, which needs sslmode=require or a stronger mode.");
            }
        }
        return systemRoots ? "verify-full" : mode;
    }

    static Failure invalid(String problem) {
        return new Failure.Invalid(DatabaseUrl.SETTING, problem);
    }
}
