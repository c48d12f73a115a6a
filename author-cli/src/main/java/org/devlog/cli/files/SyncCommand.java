package org.devlog.cli.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.requests.PruneRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.CommandContext;
import org.devlog.cli.Messages;
import org.devlog.cli.client.ApiClient;
import org.devlog.domain.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog sync}. */
@Command(
        name = "sync",
        description = "Make the blog match a folder of Markdown. Only what changed is sent.",
        footer = {"%nExamples:", "  devlog sync ~/notes --dry-run", "  devlog sync content/posts --prune"})
public final class SyncCommand extends AuthorCommand {
    @Parameters(paramLabel = "DIR", description = "Notes, or a Jekyll, Hugo or Zola blog.")
    Path directory;

    @Option(names = "--dry-run", description = "Show the plan, and store nothing.")
    boolean dryRun;

    @Option(names = "--prune", description = "Unpublish the posts whose files have left this folder.")
    boolean prune;

    @Option(
            names = "--force",
            description = "Overwrite posts that were edited elsewhere. Their history keeps the edits.")
    boolean force;

    public SyncCommand(CommandContext session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        Folder folder = Folder.at(directory);
        Map<String, KnownFileJson> known = new HashMap<>();
        api.get("/api/sync?folder=" + ApiClient.escape(folder.location()))
                .as(KnownFileJson.All.class)
                .files()
                .forEach(file -> known.put(file.location(), file));
        List<String> gone = known.keySet().stream()
                .filter(location -> Files.notExists(folder.root()
                        .resolve(location.substring(folder.location().length()))))
                .sorted()
                .toList();
        FileReport report = new FileReport(terminal, json, dryRun);
        List<LocalPost> changed = changed(folder, known, report);
        if (!dryRun) {
            SeriesFile.restore(folder.root(), api, force);
        }
        SyncRequest request = new SyncRequest(List.of(), folder.location(), gone, List.of(), force, dryRun, null);
        new FileSender(api, terminal, report, request, FileSender.Target.OWN_POST).send(changed);
        List<String> published = gone.stream()
                .filter(location -> requireNonNull(known.get(location)).published())
                .toList();
        if (report.results().stream()
                .noneMatch(result -> result.error() != null && !known.containsKey(folder.location() + result.path()))) {
            pruneOrTell(api, published, report);
        } else if (prune && !published.isEmpty()) {
            terminal.note("Nothing was pruned, because a new file that failed may be one that was moved.");
        }
        terminal.say(json ? Json.text(report.totals()) : report.summary());
        return report.allWentWell();
    }

    private static List<LocalPost> changed(Folder folder, Map<String, KnownFileJson> known, FileReport report)
            throws IOException {
        List<LocalPost> changed = new ArrayList<>();
        for (String path : folder.posts()) {
            try {
                LocalPost post = LocalPost.read(folder, path);
                KnownFileJson stored = known.get(post.location());
                boolean same = stored != null && stored.fingerprint().equals(post.fingerprint());
                if (same && !requireNonNull(stored).edited()) {
                    report.skipped();
                    continue;
                }
                if (same) {
                    report.expectConflict(path);
                }
                changed.add(post);
            } catch (IOException | Failure e) {
                report.failed(path, e);
            }
        }
        return changed;
    }

    /** The server is asked even without --prune, since a file that was only moved has kept its post. */
    private void pruneOrTell(ApiClient api, List<String> gone, FileReport report) {
        if (gone.isEmpty()) {
            return;
        }
        Set<Long> moved = report.results().stream()
                .filter(result -> result.error() == null)
                .map(result -> requireNonNull(result.data()).id())
                .collect(Collectors.toSet());
        List<FileResultJson> results = api
                .send("POST", "/api/sync/prune", new PruneRequest(gone, force, dryRun || !prune))
                .as(FileResultJson.All.class)
                .results()
                .stream()
                .filter(result -> !moved.contains(requireNonNull(result.data()).id()))
                .toList();
        if (prune) {
            results.forEach(result -> report.add(result.error() != null ? result : result.withResult("unpublished")));
        } else if (!results.isEmpty()) {
            terminal.note("Still published, though the file is gone: " + Messages.count(results.size(), "post")
                    + ". Add --prune to unpublish.");
        }
    }
}
