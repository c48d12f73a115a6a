package org.devlog.adapter.persistence.hrana;

import java.net.URI;
import java.sql.Connection;
import javax.sql.DataSource;

/** JDBC over Hrana, libSQL's protocol: the part of it that Devlog's repositories and migrations use. */
public final class Libsql {
    private final HranaClient server;

    private Libsql(HranaClient server) {
        this.server = server;
    }

    /**
     * Makes no connection yet.
     *
     * @param address http or https
     * @param token empty when the server needs none
     */
    public static DataSource dataSource(URI address, String token, Runnable onRoundTrip) {
        return JdbcProxy.of(DataSource.class, new Libsql(new HranaClient(address, token, onRoundTrip)));
    }

    Connection getConnection() {
        return JdbcProxy.of(Connection.class, new LibsqlConnection(new HranaStream(server)));
    }
}
