package org.devlog.cli.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.requests.PostPatch;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.CommandContext;
import org.devlog.cli.client.ApiClient;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code publish} and {@code update} share. */
abstract class FileCommand extends AuthorCommand {
    @Option(names = "--title", paramLabel = "TEXT", description = "The title.")
    @Nullable
    String title;

    @Option(names = "--subtitle", paramLabel = "TEXT", description = "The subtitle.")
    @Nullable
    String subtitle;

    @Option(names = "--slug", paramLabel = "SLUG", description = "The last part of the post's address.")
    @Nullable
    String slug;

    @Option(names = "--tags", paramLabel = "A,B", description = "Tags, with commas between.")
    @Nullable
    String tags;

    @Option(names = "--series", paramLabel = "NAME", description = "The series. It is made if it is new.")
    @Nullable
    String series;

    @Option(names = "--position", paramLabel = "N", description = "The place in the series, from 1.")
    @Nullable
    Integer position;

    @Option(names = "--at", paramLabel = "DATE", description = "The date. One in the future schedules the post.")
    @Nullable
    String at;

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Read images from anywhere in this folder, not only from the file's own.")
    @Nullable
    Path root;

    @Option(names = "--dry-run", description = "Say what would happen, and store nothing.")
    boolean dryRun;

    FileCommand(CommandContext session) {
        super(session);
    }

    PostPatch flags(@Nullable Boolean published) {
        return new PostPatch(title, subtitle, slug, tags, series, null, position, at, published);
    }

    /** With --json, each file's result is one line. */
    boolean send(ApiClient api, List<Path> files, PostPatch overrides, FileSender.Target target) throws IOException {
        FileReport report = new FileReport(terminal, json, dryRun);
        List<LocalPost> posts = new ArrayList<>();
        for (Path file : files) {
            try {
                posts.add(read(file.toRealPath()));
            } catch (IOException | Failure e) {
                report.failed(file.toString(), e);
            }
        }
        List<String> locations = posts.stream().map(LocalPost::location).toList();
        SyncRequest request = new SyncRequest(List.of(), "", List.of(), locations, false, dryRun, Json.tree(overrides));
        new FileSender(api, terminal, report, request, target).send(posts);
        if (json) {
            report.results().forEach(result -> terminal.say(Json.text(result)));
        }
        return report.allWentWell();
    }

    private LocalPost read(Path file) throws IOException {
        Folder folder = Folder.at(requireNonNullElse(root, requireNonNullElse(file.getParent(), file)));
        return LocalPost.read(folder, folder.pathOf(file));
    }
}
