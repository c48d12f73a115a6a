package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.stream.Stream;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.command.publish.SyncCommand;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.postfile.PostPaths;
import picocli.CommandLine;

/** The example blog from docs/examples. */
final class DemoPosts {
    private DemoPosts() {}

    /** Publishes the examples through the API, as an author would. */
    static void publishTo(ThrowAwayBlog blog) throws IOException {
        Path folder = blog.folder().resolve("examples");
        unpack(folder);
        StringWriter output = new StringWriter();
        Terminal quiet =
                new Terminal(Reader.nullReader(), new PrintWriter(output), new PrintWriter(output), false, false);
        if (new CommandLine(new SyncCommand(
                                new CommandContext(quiet, new TlsFiles(blog.settings())::client, Clock.systemUTC())))
                        .setErr(new PrintWriter(output))
                        .execute(folder.toString())
                != 0) {
            throw new Failure.Conflict("The demo's posts could not be published: "
                    + output.toString().lines().findFirst().orElse(""));
        }
    }

    private static void unpack(Path folder) throws IOException {
        URI anchor = URI.create(requireNonNull(DemoPosts.class.getResource("/examples/" + PostPaths.SERIES_FILE))
                .toString());
        try (FileSystem jar = anchor.getScheme().equals("jar") ? FileSystems.newFileSystem(anchor, Map.of()) : null) {
            Path examples = requireNonNull(
                    (jar == null ? Path.of(anchor) : jar.provider().getPath(anchor)).getParent());
            try (Stream<Path> files = Files.walk(examples)) {
                for (Path file : files.toList()) {
                    Files.copy(file, folder.resolve(examples.relativize(file).toString()));
                }
            }
        }
    }
}
