package org.devlog.cli.command.transfer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.devlog.apimodel.Json;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.export.BlogExport;
import org.devlog.siteimport.export.ExportEncoding;
import org.devlog.siteimport.export.ExportText;
import org.devlog.siteimport.export.ImportedFolder;
import org.devlog.siteimport.export.MediaFolder;
import org.devlog.siteimport.export.ghost.GhostExport;
import org.devlog.siteimport.export.wordpress.WordPressExport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog import}. It needs no server, and contacts no host. */
@Command(
        name = "import",
        description = "Turn a WordPress or Ghost export into a folder of Markdown that sync reads.",
        footer = {
            "%nExamples:",
            "  devlog import wordpress.xml ~/blog --media wp-content/uploads",
            "  devlog import ghost.json ~/blog --media content && devlog sync ~/blog --dry-run"
        })
public final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "WordPress's XML, or Ghost's JSON.")
    Path file;

    @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
    Path directory;

    @Option(
            names = "--media",
            paramLabel = "DIR",
            description = "The old blog's uploads. Those that posts use are copied.")
    @Nullable
    Path media;

    @Option(
            names = "--force",
            description = "Write into a folder that is not empty. Files with the same names are replaced.")
    boolean force;

    @Option(names = "--json", description = "Print the totals as JSON.")
    boolean json;

    public ImportCommand(CommandContext context) {
        terminal = context.terminal();
    }

    /** The whole export is read once before anything is written, so one that is broken leaves nothing behind. */
    @Override
    public Integer call() throws IOException {
        Optional<MediaFolder> uploads = media == null ? Optional.empty() : Optional.of(new MediaFolder(media));
        BlogExport export = open();
        ImportedFolder.Totals totals = new ImportedFolder(
                        TargetFolder.prepare(directory, force),
                        export,
                        uploads,
                        (path, warning) -> terminal.warn(path + ": " + warning))
                .write();
        ExportEncoding.of(file).warnings().forEach(warning -> terminal.warn(file + ": " + warning));
        export.warnings().forEach(terminal::warn);
        export.leftOut().forEach((kind, count) -> terminal.note("Left out: " + kind + " (" + count + ")."));
        if (media == null && totals.mediaMissing() > 0) {
            terminal.warn("The posts use " + Phrases.count(totals.mediaMissing(), "upload")
                    + " that the export does not hold. To bring them along, import again with --media DIR --force.");
        }
        terminal.say(
                json
                        ? Json.text(totals)
                        : "Imported " + export.description() + " to " + directory + ": "
                                + Phrases.count(totals.posts(), "post") + ", " + Phrases.count(totals.pages(), "page")
                                + " (" + Phrases.count(totals.drafts(), "draft") + "), "
                                + Phrases.count(totals.media(), "upload") + ". Next: devlog sync " + directory
                                + " --dry-run");
        return 0;
    }

    private BlogExport open() throws IOException {
        if (Files.isDirectory(file)) {
            throw new Failure.Unreadable(file + " is a folder, which needs no import. Use: devlog sync");
        }
        try (Reader text = ExportText.open(file)) {
            char[] block = new char[1 << 12];
            String start = new String(block, 0, Math.max(0, new BufferedReader(text).read(block)));
            if (start.startsWith("{") || start.startsWith("[")) {
                return new GhostExport(file);
            }
            if (start.startsWith("<") || start.contains("<?xml")) {
                return new WordPressExport(file);
            }
            throw new Failure.Unreadable(
                    file + " is neither WordPress's XML nor Ghost's JSON. If it is an archive, unpack it first.");
        }
    }
}
