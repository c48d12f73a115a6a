package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;

/** The settings of a blog in a folder that is deleted afterwards. It never touches the real database. */
final class ThrowAwayBlog implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("devlog-");
    private final Map<String, String> environment;

    ThrowAwayBlog(Map<String, String> given) throws IOException {
        environment = new HashMap<>(given);
        environment.keySet().removeIf(name -> name.matches("(LIBSQL|TURSO)_.*|DEVLOG_(API|HTTPS|DATABASE_URL.*)"));
        set(Setting.DEVLOG_BACKUPS, "off");
        set(Setting.DEVLOG_DATA, folder.resolve("data"));
    }

    /** Gives it certificates and ports of its own, on loopback. */
    ThrowAwayBlog apart() throws IOException {
        environment.keySet().removeIf(name -> name.matches("(SSL|OTEL)_.*|DEVLOG_(URL|BIND|CLIENT|HOSTS)"));
        set(Setting.DEVLOG_CERTS, folder.resolve("certs"));
        try (ServerSocket one = freePort();
                ServerSocket other = freePort()) {
            set(Setting.PORT, one.getLocalPort());
            set(Setting.MTLS_PORT, other.getLocalPort());
        }
        return this;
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
