package org.devlog.bootstrap.kills;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.adapter.postgres.Postgres;

/** One kind of database, of which {@link Kills} asks for a new one now and then. */
interface Databases extends AutoCloseable {
    /** Returns the settings that name an empty database. */
    Map<String, String> fresh(Path folder) throws Exception;

    /** Kills the database's own server, if it has one, and starts that again. Returns whether it has one. */
    boolean crash() throws IOException;

    @Override
    void close() throws IOException;

    static Databases named(String name) throws IOException {
        return switch (name) {
            case "file" -> new LocalFiles();
            case "sqld" -> new Libsql();
            case "postgres" -> new Postgresql(new Postgres());
            default ->
                throw new IllegalArgumentException(
                        "There is no database " + name + ". Choose from file, sqld and postgres.");
        };
    }

    /** SQLite files. */
    final class LocalFiles implements Databases {
        @Override
        public Map<String, String> fresh(Path folder) {
            return Map.of("DEVLOG_DATA", folder.toString());
        }

        @Override
        public boolean crash() {
            return false;
        }

        @Override
        public void close() {}
    }

    /** One {@code sqld} after another. */
    final class Libsql implements Databases {
        private Optional<Sqld> server = Optional.empty();

        @Override
        public Map<String, String> fresh(Path folder) throws IOException {
            close();
            server = Optional.of(Sqld.primary(folder));
            return Map.of("LIBSQL_URI", server.get().uri().toString());
        }

        @Override
        public boolean crash() throws IOException {
            server.orElseThrow().kill();
            server.orElseThrow().start();
            return true;
        }

        @Override
        public void close() {
            server.ifPresent(Sqld::close);
        }
    }

    /** Databases on one PostgreSQL server. */
    record Postgresql(Postgres server) implements Databases {
        @Override
        public Map<String, String> fresh(Path folder) throws SQLException {
            return Map.of("DEVLOG_DATABASE_URL", server.newDatabase());
        }

        @Override
        public boolean crash() throws IOException {
            server.crash();
            server.start();
            return true;
        }

        @Override
        public void close() throws IOException {
            server.close();
        }
    }
}
