package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.devlog.application.postfile.PostPaths;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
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

    ChosenStorage storage() {
        return ChosenStorage.throwAway(folder.resolve("data"));
    }

    Path folder() {
        return folder;
    }

    /** Gives the demo its own value for a setting. */
    void set(Setting setting, Object value) {
        environment.put(setting.name(), value.toString());
    }

    /** Publishes the examples through the API, as an author would. */
    void publish() {
        StringWriter output = new StringWriter();
        Terminal quiet =
                new Terminal(Reader.nullReader(), new PrintWriter(output), new PrintWriter(output), false, false);
        if (new CommandLine(new SyncCommand(
                                new CommandContext(quiet, new TlsFiles(settings())::client, Clock.systemUTC())))
                        .setErr(new PrintWriter(output))
                        .execute(folder.resolve("examples").toString())
                != 0) {
            throw new Failure.Conflict("The demo's posts could not be published: "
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
        URI anchor = URI.create(requireNonNull(DemoBlog.class.getResource("/examples/" + PostPaths.SERIES_FILE))
                .toString());
        try (FileSystem jar = anchor.getScheme().equals("jar") ? FileSystems.newFileSystem(anchor, Map.of()) : null) {
            Path examples = requireNonNull(
                    (jar == null ? Path.of(anchor) : jar.provider().getPath(anchor)).getParent());
            try (Stream<Path> files = Files.walk(examples)) {
                for (Path file : files.toList()) {
                    Files.copy(
                            file,
                            folder.resolve("examples")
                                    .resolve(examples.relativize(file).toString()));
                }
            }
        }
    }
}
