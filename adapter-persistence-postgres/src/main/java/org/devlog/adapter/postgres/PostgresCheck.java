package org.devlog.adapter.postgres;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.adapter.postgres.connection.Route;
import org.devlog.application.provider.Finding;
import org.devlog.domain.Failure;

/** What {@code doctor} checks on PostgreSQL. Whatever it writes is rolled back. */
record PostgresCheck(DatabaseUrl url, Pool pool, Schema schema) {
    static final List<String> TABLES = List.of(
            "devlog_head",
            "devlog_revisions",
            "devlog_posts",
            "devlog_words",
            "devlog_bodies",
            "devlog_series",
            "devlog_images",
            "devlog_pieces",
            "devlog_receipts",
            "devlog_records");

    private static final String TABLE_ROWS =
            " FROM pg_class WHERE oid = ANY ('{" + String.join(",", TABLES) + "}'::regclass[])";

    private static final String MISSING_PRIVILEGE = "SELECT privilege || ' on ' || relname"
            + " FROM (SELECT oid, relname" + TABLE_ROWS
            + ") ours, unnest('{SELECT,INSERT,UPDATE,DELETE}'::text[]) privilege"
            + " WHERE NOT has_table_privilege(oid, privilege) ORDER BY 1";

    /** Only the owner of a table or of the database may vacuum the table. For others, VACUUM skips it without an error. */
    private static final String TABLE_THAT_CANNOT_BE_VACUUMED = "SELECT relname" + TABLE_ROWS
            + " AND NOT pg_has_role(relowner, 'USAGE')"
            + " AND NOT pg_has_role((SELECT datdba FROM pg_database WHERE datname = current_database()), 'USAGE')";

    /** {@code useThePorts} reads and writes as a server does. It runs only if the tables are up to date. */
    List<Finding> run(Runnable useThePorts) {
        boolean upToDate = schema.isCurrent();
        Optional<String> fault = findFault(upToDate, useThePorts);
        if (fault.isPresent()) {
            return List.of(new Finding(Finding.Level.FAULT, fault.get()));
        }
        List<Finding> findings = new ArrayList<>();
        String state = upToDate ? "is up to date" : "will be migrated at the next start";
        findings.add(new Finding(Finding.Level.OK, state + ", on PostgreSQL " + pool.queryText("SHOW server_version")));
        Route route = new Route(url);
        if (!PostgresFailures.guard(route::carriesNotifications)) {
            findings.add(new Finding(
                    Finding.Level.OK,
                    "is behind a pooler that drops notifications, so instances find writes by polling"));
        }
        warnings(route, upToDate).forEach(warning -> findings.add(new Finding(Finding.Level.WARNING, warning)));
        return findings;
    }

    private Optional<String> findFault(boolean upToDate, Runnable useThePorts) {
        if (pool.queryText("SHOW transaction_read_only").equals("on")) {
            return Optional.of(
                    "is read-only, so nothing can be published. Give the address of the primary, and of a user who may write");
        }
        try {
            if (!upToDate) {
                return faultOfMigration();
            }
            String missing = pool.queryText(MISSING_PRIVILEGE);
            if (!missing.isEmpty()) {
                return Optional.of(
                        "does not grant this user " + missing + ". Make the user the owner of Devlog's tables");
            }
            useThePorts.run();
            return Optional.empty();
        } catch (Failure.Unavailable e) {
            return Optional.of("would fail in a server. " + e.reason());
        }
    }

    private Optional<String> faultOfMigration() {
        // Flyway makes a schema that is missing, so the answer is null in that case.
        if (pool.queryText("SELECT has_schema_privilege(current_schema(), 'CREATE')")
                .equals("f")) {
            return Optional.of("does not let this user make tables. Make the user the database's owner");
        }
        schema.tryMigration();
        return Optional.empty();
    }

    private List<String> warnings(Route route, boolean upToDate) {
        List<String> warnings = new ArrayList<>();
        if (!route.staysOnThisMachine() && !route.usesTls()) {
            warnings.add("is reached without TLS. Unless the network is private, add ?sslmode=verify-full");
        }
        if (upToDate && !pool.queryText(TABLE_THAT_CANNOT_BE_VACUUMED).isEmpty()) {
            warnings.add(
                    "has tables that this user does not own, so a purge cannot rewrite them. Make the user their owner");
        }
        for (String name : settingsThatDidNotArrive()) {
            warnings.add("does not get the setting " + name
                    + " from the URL, because a pooler drops it. Store the setting with ALTER ROLE … SET instead");
        }
        return warnings;
    }

    /** The server knows where each of its settings came from. */
    private List<String> settingsThatDidNotArrive() {
        if (url.options().isEmpty()) {
            return List.of();
        }
        String options = " " + url.options().toLowerCase(Locale.ROOT);
        String notFromUs = pool.queryText(
                "SELECT string_agg(lower(name), ' ') FROM pg_settings WHERE source NOT IN ('client', 'session')");
        return Stream.of(notFromUs.split(" "))
                .filter(name -> Stream.of(" ", " -c", " --").anyMatch(start -> options.contains(start + name + "=")))
                .toList();
    }
}
