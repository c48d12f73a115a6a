package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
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
        CommandContext context =
                new CommandContext(quiet, new TlsFiles(blog.settings())::clientAccess, Clock.systemUTC());
        int status = new CommandLine(new SyncCommand(context))
                .setErr(new PrintWriter(output))
                .execute(folder.toString());
        if (status != 0) {
            throw new Failure.Conflict("The demo's posts could not be published: "
                    + output.toString().lines().findFirst().orElse(""));
        }
    }

    /** The examples are in the jar, or in a plain folder when the tests run. One known file shows where. */
    private static void unpack(Path target) throws IOException {
        URL resource = requireNonNull(DemoPosts.class.getResource("/examples/" + PostPaths.SERIES_FILE));
        URI knownFile = URI.create(resource.toString());
        if (!knownFile.getScheme().equals("jar")) {
            copyFolderOf(Path.of(knownFile), target);
            return;
        }
        try (FileSystem jar = FileSystems.newFileSystem(knownFile, Map.of())) {
            copyFolderOf(jar.provider().getPath(knownFile), target);
        }
    }

    private static void copyFolderOf(Path knownFile, Path target) throws IOException {
        Path examples = requireNonNull(knownFile.getParent());
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(examples.relativize(file).toString()));
            }
        }
    }
}
