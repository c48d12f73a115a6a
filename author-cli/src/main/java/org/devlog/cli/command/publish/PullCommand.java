package org.devlog.cli.command.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.plan.FolderIdentity;
import org.devlog.cli.plan.FolderSurvey;
import org.devlog.cli.plan.SyncPlan;
import org.devlog.cli.pull.FilePuller;
import org.devlog.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog pull}. */
@Command(
        name = "pull",
        description =
                "Bring edits made in the console or through the API back into a folder's files. A post that has no file gets one.",
        footer = {"%nExamples:", "  devlog pull ~/notes --dry-run", "  devlog pull ~/notes && devlog sync ~/notes"})
public final class PullCommand extends AuthorCommand {
    @Parameters(paramLabel = "DIR", description = "The folder that is synced.")
    Path directory;

    @Option(names = "--dry-run", description = "Say what would be written, and write nothing.")
    boolean dryRun;

    public PullCommand(CommandContext context) {
        super(context);
    }

    private record Totals(long created, long updated, long conflicts, long failed, List<FilePuller.Result> results) {}

    @Override
    protected boolean run(ApiClient api) throws IOException {
        Checkout checkout = new Checkout(Folder.at(directory), clock());
        // A file that cannot be read matters only if there is something to pull into it, and is reported then.
        FolderSurvey survey = FolderSurvey.of(api, checkout, false, (path, cause) -> {});
        FolderContents contents = survey.contents();
        List<LocalPost> posts = contents.posts();
        FolderIdentity identity = survey.identity();
        if (identity.movesWithinRepository()) {
            new SyncPlan(checkout, identity.known(), contents).refuseIfBehind(false, true, added -> Map.of());
        }
        String location = identity.recordMove(checkout, terminal, dryRun);
        List<LocalPost> newFiles = posts.stream()
                .filter(post -> !identity.known().containsKey(post.path()))
                .toList();
        FilePuller puller = new FilePuller(api, checkout, location, newFiles, dryRun);
        List<FilePuller.Result> results = new ArrayList<>();
        KnownFileJson.All edited =
                api.get("/api/pull?folder=" + ApiClient.escape(location)).as(KnownFileJson.All.class);
        for (KnownFileJson post : edited.files()) {
            Optional<FilePuller.Result> result = puller.pull(post);
            if (result.isPresent()) {
                results.add(result.get());
                print(result.get());
            }
        }
        Totals totals = new Totals(
                count(results, "created"),
                count(results, "updated"),
                count(results, "conflict"),
                count(results, "failed"),
                results);
        terminal.say(json ? Json.text(totals) : summary(totals));
        return totals.conflicts() + totals.failed() == 0;
    }

    private String summary(Totals totals) {
        return (dryRun ? "Dry run, nothing written: " : "") + totals.created() + " created, " + totals.updated()
                + " updated, " + totals.conflicts() + " with conflicts, " + totals.failed() + " failed";
    }

    private void print(FilePuller.Result result) {
        switch (result.result()) {
            case "created", "updated" -> {
                if (!json) {
                    terminal.say(
                            Terminal.Colour.GREEN,
                            (dryRun ? "would be " : "") + result.result(),
                            " " + result.path() + " ← " + result.slug());
                }
            }
            case "skipped" -> terminal.warn(result.path() + ": " + result.message());
            default -> terminal.fail(result.path() + ": " + result.message());
        }
    }

    private static long count(List<FilePuller.Result> results, String kind) {
        return results.stream().filter(result -> result.result().equals(kind)).count();
    }
}
