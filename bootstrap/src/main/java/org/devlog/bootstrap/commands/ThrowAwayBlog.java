package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;

/** The settings of a blog in a folder that is deleted afterwards. It never touches the real database. */
final class ThrowAwayBlog implements AutoCloseable {
    /** Matches a setting that leads to the real blog's database, API or HTTPS, such as {@code LIBSQL_URI}. */
    private static final Pattern REAL_BLOG_SETTING =
            Pattern.compile("(LIBSQL|TURSO)_.*|DEVLOG_(API|HTTPS|DATABASE_URL.*)");

    /** Matches a setting for certificates, traces or addresses, such as {@code SSL_CERTFILE}. */
    private static final Pattern NETWORK_SETTING = Pattern.compile("(SSL|OTEL)_.*|DEVLOG_(URL|BIND|CLIENT|HOSTS)");

    private final Path folder = Files.createTempDirectory("devlog-");
    private final Map<String, String> environment;

    ThrowAwayBlog(Map<String, String> given) throws IOException {
        environment = new HashMap<>(given);
        environment.keySet().removeIf(REAL_BLOG_SETTING.asMatchPredicate());
        set(Setting.DEVLOG_BACKUPS, "off");
        set(Setting.DEVLOG_DATA, folder.resolve("data"));
    }

    /** Gives the blog its own certificates and free ports on loopback, so that it can run beside a real server. */
    void isolate() throws IOException {
        environment.keySet().removeIf(NETWORK_SETTING.asMatchPredicate());
        set(Setting.DEVLOG_CERTS, folder.resolve("certs"));
        try (ServerSocket publicPort = freePort();
                ServerSocket authorPort = freePort()) {
            set(Setting.PORT, publicPort.getLocalPort());
            set(Setting.MTLS_PORT, authorPort.getLocalPort());
        }
    }

    Settings settings() {
        return new Settings(environment);
    }

    ChosenStorage storage() {
        return ChosenStorage.throwAway(folder.resolve("data"));
    }

    Path folder() {
        return folder;
    }

    void set(Setting setting, Object value) {
        environment.put(setting.name(), value.toString());
    }

    @Override
    public void close() {
        try {
            PrivateFiles.deleteAll(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
