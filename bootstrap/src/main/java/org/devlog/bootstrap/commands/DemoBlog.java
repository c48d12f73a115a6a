package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.cli.CommandContext;
import org.devlog.cli.Terminal;
import org.devlog.cli.files.SyncCommand;
import org.devlog.domain.Failure;
import picocli.CommandLine;

/** The example blog from docs/examples, in a folder that is deleted afterwards. It never touches the real database. */
final class DemoBlog implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("devlog-demo");
    private final Map<String, String> environment;

    DemoBlog(Map<String, String> given) throws IOException {
        environment = new HashMap<>(given);
        environment.keySet().removeIf(name -> name.matches("(LIBSQL|TURSO)_.*|DEVLOG_API"));
        environment.put(Setting.DEVLOG_DATA.name(), folder.resolve("data").toString());
        environment.putIfAbsent(
                Setting.DEVLOG_SITE.name(), folder.resolve("examples/.site").toString());
        environment.putIfAbsent(Setting.DEVLOG_TITLE.name(), "Write-Ahead");
        environment.putIfAbsent(
                Setting.DEVLOG_DESCRIPTION.name(), "Notes on queues, logs and small databases. A Devlog demo.");
        unpack();
    }

    Settings settings() {
        return new Settings(environment);
    }

    Path folder() {
        return folder;
    }

    /** Gives the demo its own value for a setting. */
    void set(Setting setting, Object value) {
        environment.put(setting.name(), value.toString());
    }

    /** As an author would. */
    void publish() {
        StringWriter output = new StringWriter();
        Terminal quiet = new Terminal(new PrintWriter(output), new PrintWriter(output), false, false);
        if (new CommandLine(new SyncCommand(new CommandContext(quiet, new TlsFiles(settings())::client)))
                        .setErr(new PrintWriter(output))
                        .execute(folder.resolve("examples").toString())
                != 0) {
            throw new Failure.Unavailable("The demo's posts could not be published: "
                    + output.toString().lines().findFirst().orElse(""));
        }
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void unpack() throws IOException {
        JarURLConnection jar = (JarURLConnection)
                requireNonNull(DemoBlog.class.getResource("Demo.class")).openConnection();
        for (ZipEntry entry : jar.getJarFile().stream()
                .filter(one -> one.getName().startsWith("examples/") && !one.isDirectory())
                .toList()) {
            Path file = folder.resolve(entry.getName());
            Files.createDirectories(requireNonNull(file.getParent()));
            try (InputStream in = jar.getJarFile().getInputStream(entry)) {
                Files.copy(in, file);
            }
        }
    }
}
