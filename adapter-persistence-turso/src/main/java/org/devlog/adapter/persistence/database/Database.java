package org.devlog.adapter.persistence.database;

import com.zaxxer.hikari.HikariDataSource;
import io.micronaut.context.ApplicationContext;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import javax.sql.DataSource;
import org.devlog.adapter.persistence.hrana.Libsql;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.jdbc4.JDBC4Connection;

/** The database that stores the blog. It hides whether that is a SQLite file or a libSQL server. */
public final class Database implements AutoCloseable {

    /** There are enough connections for every thread that may want one. They are opened only when they are needed. */
    private static final int CONNECTIONS = 16;

    /** Each connection's cache is small, because the operating system caches the file for all of them. */
    private static final int CACHE_KIB = 1_024;

    private static final int BUSY_MILLIS = 4_000;

    private final DataSource source;

    private final LongAdder trips;
    private final @Nullable Path file;

    private Database(DataSource source, LongAdder trips, @Nullable Path file) {
        this.source = source;
        this.file = file;
        this.trips = trips;
    }

    /** Opens a SQLite file, and makes it if it is missing. */
    public static Database file(Path path) {
        return file(path, SQLiteConfig.JournalMode.WAL);
    }

    /**
     * Opens a file that is deleted if anything fails, such as a backup that is being made. It has no write-ahead log.
     * SQLite would move that log into the file when it closes, and would not report it if the disk filled up then.
     */
    public static Database scratch(Path path) {
        return file(path, SQLiteConfig.JournalMode.MEMORY);
    }

    private static Database file(Path path, SQLiteConfig.JournalMode journal) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.setJournalMode(journal);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setGetGeneratedKeys(false);
        config.setCacheSize(-CACHE_KIB);
        LongAdder trips = new LongAdder();
        HikariDataSource pool = new HikariDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                trips.increment();
                return super.getConnection();
            }
        };
        pool.setDataSource(new FileSource(path.toAbsolutePath(), config));
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(1);
        pool.setMaxLifetime(0);
        pool.setConnectionTimeout(BUSY_MILLIS);
        return new Database(pool, trips, path);
    }

    /** Connects to Turso or {@code sqld}, at a {@code libsql}, {@code https} or {@code http} address. */
    public static Database libsql(URI address, String token) {
        String scheme = address.getScheme().equals("libsql") ? "https" : address.getScheme();
        String hostAndPath =
                address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort()) + address.getRawPath();
        LongAdder trips = new LongAdder();
        return new Database(
                Libsql.dataSource(URI.create(scheme + "://" + hostAndPath), token, trips::increment), trips, null);
    }

    /** Starts a Micronaut context whose repositories use this database. It reads nothing from the environment. */
    public ApplicationContext startContext() {
        return ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .environmentPropertySource(false)
                .properties(Map.of("datasources.default.dialect", "MYSQL"))
                .singletons(this)
                .start();
    }

    /** Counts the HTTP requests to a server, or the uses of a connection to a file. */
    public long roundTrips() {
        return trips.sum();
    }

    public Optional<Path> localFile() {
        return Optional.ofNullable(file);
    }

    public DataSource source() {
        return source;
    }

    public <T> T withConnection(Jdbc.Work<T> work) {
        return SqlFailures.guard(() -> {
            try (Connection connection = source.getConnection()) {
                return work.run(new Jdbc(connection));
            }
        });
    }

    @Override
    public void close() {
        if (source instanceof HikariDataSource pool) {
            pool.close();
        }
    }

    /**
     * Works around two problems of sqlite-jdbc. The first is that Micronaut Data marks a connection read-only for each
     * read, which sqlite-jdbc refuses once the connection is open.
     */
    private static final class FileSource extends SQLiteDataSource {
        private final Path path;

        FileSource(Path path, SQLiteConfig config) {
            super(config);
            this.path = path;
        }

        @Override
        public SQLiteConnection getConnection(String user, String password) throws SQLException {
            String file = path.toUri().toString();
            return new JDBC4Connection("jdbc:sqlite:" + file, file, getConfig().toProperties()) {
                @Override
                public void setReadOnly(boolean hint) {}

                /**
                 * When the disk is full, SQLite rolls back by itself, but the driver still believes that a transaction
                 * is open. Starting a new transaction makes the two agree again.
                 */
                @Override
                public void rollback() throws SQLException {
                    try {
                        super.rollback();
                    } catch (SQLException e) {
                        if (!String.valueOf(e.getMessage()).contains("no transaction is active")) {
                            throw e;
                        }
                        getDatabase().exec("BEGIN", false);
                    }
                }
            };
        }
    }
}
