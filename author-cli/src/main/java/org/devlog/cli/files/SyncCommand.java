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

    public SyncCommand(Session session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        Folder folder = Folder.at(directory);
        Map<String, Reply> known = new HashMap<>();
        api.get("/api/sync?folder=" + ApiClient.escape(folder.location()))
                .objects("files")
                .forEach(file -> known.put(file.text("location"), file));
        List<String> gone = known.keySet().stream()
                .filter(location -> Files.notExists(folder.root()
                        .resolve(location.substring(folder.location().length()))))
                .sorted()
                .toList();
        Report report = new Report(terminal, json, dryRun);
        List<LocalPost> changed = changed(folder, known, report);
        if (!dryRun) {
            SeriesFile.restore(folder.root(), api, force);
        }
        Json request = Json.of("folder", folder.location())
                .with("gone", gone)
                .with("force", force)
                .with("dry_run", dryRun);
        new Sender(api, terminal, report, request, new Json()).send(changed);
        List<String> published = gone.stream()
                .filter(location -> requireNonNull(known.get(location)).flag("published"))
                .toList();
        if (report.results().stream()
                .noneMatch(
                        result -> result.has("error") && !known.containsKey(folder.location() + result.text("path")))) {
            pruneOrTell(api, published, report);
        } else if (prune && !published.isEmpty()) {
            terminal.note("Nothing was pruned, because a new file that failed may be one that was moved.");
        }
        terminal.say(
                json
                        ? report.totals()
                                .with(
                                        "results",
                                        report.results().stream()
                                                .map(Reply::fields)
                                                .toList())
                                .toString()
                        : report.summary());
        return report.allWentWell();
    }

    private static List<LocalPost> changed(Folder folder, Map<String, Reply> known, Report report) throws IOException {
        List<LocalPost> changed = new ArrayList<>();
        for (String path : folder.posts()) {
            try {
                LocalPost post = LocalPost.read(folder, path);
                Reply stored = known.getOrDefault(post.location(), new Reply(Map.of()));
                boolean same = stored.text("fingerprint").equals(post.fingerprint());
                if (same && !stored.flag("edited")) {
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
    private void pruneOrTell(ApiClient api, List<String> gone, Report report) {
        if (gone.isEmpty()) {
            return;
        }
        Set<String> moved = report.results().stream()
                .filter(result -> !result.has("error"))
                .map(result -> result.object("data").text("id"))
                .collect(Collectors.toSet());
        List<Reply> results = api
                .send(
                        "POST",
                        "/api/sync/prune",
                        Json.of("gone", gone).with("force", force).with("dry_run", dryRun || !prune))
                .objects("results")
                .stream()
                .filter(result -> !moved.contains(result.object("data").text("id")))
                .toList();
        if (prune) {
            results.forEach(result -> report.add(result.has("error") ? result : result.with("result", "unpublished")));
        } else if (!results.isEmpty()) {
            terminal.note("Still published, though the file is gone: " + Wording.count(results.size(), "post")
                    + ". Add --prune to unpublish.");
        }
    }
}
