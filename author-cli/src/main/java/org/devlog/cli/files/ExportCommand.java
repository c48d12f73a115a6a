package org.devlog.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.application.json.Json;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.Session;
import org.devlog.cli.Wording;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
import org.devlog.domain.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog export}. */
@Command(
        name = "export",
        description = "Write every post, drafts too, as Markdown with its images, in a form that sync reads back.",
        footer = {"%nExample:", "  devlog export ~/my-blog"})
public final class ExportCommand extends AuthorCommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path directory;

    @Option(names = "--force", description = "Write into a folder that holds files, over those with the same names.")
    boolean force;

    public ExportCommand(Session session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        List<Reply> series = api.get("/api/series").objects("series");
        Path root = prepare();
        int posts = 0;
        Set<String> images = new HashSet<>();
        for (String after = "-1"; !after.isEmpty(); ) {
            Reply page = api.get("/api/export?after=" + after);
            for (String path : page.object("files").names()) {
                write(root, path, page.object("files").text(path).getBytes(UTF_8));
                posts++;
            }
            for (String path : page.object("images").names()) {
                if (images.add(path)) {
                    write(
                            root,
                            path,
                            api.download("/api/images/"
                                    + ApiClient.escape(page.object("images").text(path))));
                }
            }
            after = page.text("next");
        }
        SeriesFile.write(root, series);
        terminal.say(
                json
                        ? Json.of("posts", posts)
                                .with("images", images.size())
                                .with("series", series.size())
                                .toString()
                        : "Exported " + Wording.count(posts, "post") + ", " + Wording.count(images.size(), "image")
                                + " and " + series.size() + " series to " + directory);
        return true;
    }

    private Path prepare() throws IOException {
        Files.createDirectories(directory);
        try (Stream<Path> there = Files.list(directory)) {
            if (!force && there.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
                throw new Failure.Stale(directory + " is not empty. Name a new folder, or add --force.");
            }
        }
        return directory.toRealPath();
    }

    private static void write(Path root, String path, byte[] bytes) throws IOException {
        Path file = root.resolve(path).normalize();
        if (!file.startsWith(root)) {
            throw new Failure.Unreadable("The server named a file outside the folder: " + path);
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, bytes);
    }
}
