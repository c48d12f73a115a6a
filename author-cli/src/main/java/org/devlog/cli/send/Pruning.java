package org.devlog.cli.send;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.PruneRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.plan.MarkedPrivate;
import org.devlog.cli.plan.Staleness;
import org.devlog.cli.plan.SyncPlan;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.site.FolderOptions;

/** The last step of a sync, which deals with the posts whose files have gone and were not merely moved. */
public record Pruning(
        ApiClient api, Terminal terminal, FileReport report, Checkout checkout, SyncPlan plan, SyncRequest sync) {
    private static final int MOST_NAMED = 5;

    /** Unpublishes those posts if {@code prune} is true. Otherwise it tells the author that they are still published. */
    public void run(boolean prune, MarkedPrivate markedPrivate) {
        withdraw(markedPrivate.among(leftBehind()));
        List<String> paths = leftBehind();
        if (!prune || paths.isEmpty()) {
            noteStillPublished(paths);
        } else if (report.results().stream().anyMatch(this::mayBeAMovedFile)) {
            terminal.note(
                    "Nothing was pruned, because a new file that failed may be one that was moved. Still published: "
                            + Phrases.firstFew(paths, MOST_NAMED));
        } else {
            prune(paths);
        }
    }

    /** A conflict names the file's post, so only a file that failed without one may belong to any post. */
    private boolean mayBeAMovedFile(FileResultJson result) {
        return result.error() != null && result.data() == null && plan.isNew(result.path());
    }

    /** Unpublishes posts at once, because their files say that they are private. An edit on the server does not stop that. */
    void withdraw(List<String> paths) {
        unpublish(sync.force() ? paths : paths.stream().filter(this::mayPrune).toList(), true);
    }

    private void unpublish(List<String> paths, boolean force) {
        if (paths.isEmpty()) {
            return;
        }
        PruneRequest request = new PruneRequest(
                paths.stream().map(path -> sync.folder() + path).toList(),
                checkout.sourceOfPaths(paths),
                force,
                sync.dryRun());
        for (FileResultJson result : api.send("POST", "/api/sync/prune", request)
                .as(FileResultJson.All.class)
                .results()) {
            report.add(result.error() != null ? result : result.withResult("unpublished"));
        }
    }

    private void noteStillPublished(List<String> paths) {
        Map<String, List<String>> byReason = new TreeMap<>();
        for (String path : paths) {
            String reason = plan.reasonForLeavingOut(path).isPresent()
                    ? "no longer counts as a post"
                    : "is gone or ignored by Git";
            byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(path);
        }
        byReason.forEach((reason, files) ->
                terminal.note("Still published, though the file " + reason + ": " + Phrases.count(files.size(), "post")
                        + " (" + Phrases.firstFew(files, MOST_NAMED) + "). Add --prune to unpublish."));
    }

    /** Lists the files that have gone, and whose posts this sync has neither given to a renamed file nor unpublished. */
    private List<String> leftBehind() {
        Set<Long> moved = report.results().stream()
                .filter(result -> result.data() != null)
                .map(result -> requireNonNull(result.data()).id())
                .collect(Collectors.toSet());
        return plan.goneButPublished().stream()
                .filter(path -> !moved.contains(plan.postId(path)))
                .toList();
    }

    private void prune(List<String> gone) {
        List<String> paths =
                sync.force() ? gone : gone.stream().filter(this::mayPrune).toList();
        long posts = plan.livePosts()
                + report.results().stream()
                        .filter(result -> result.result().equals("created"))
                        .count();
        if (!sync.force() && isMostOfTheFolder(paths, posts)) {
            report.refused("Nothing was pruned, because that would unpublish " + paths.size() + " of this folder's "
                    + Phrases.count(posts, "post") + ". If their files are meant to be gone, add --force.");
        } else {
            unpublish(paths, sync.force());
        }
    }

    /**
     * An earlier release may have published files that the generator never made posts of. They do not count here, even
     * if they are most of the folder, as long as some posts stay.
     */
    private boolean isMostOfTheFolder(List<String> paths, long posts) {
        long neverPosts = 0;
        if (paths.size() != posts) {
            neverPosts = paths.stream()
                    .flatMap(path -> plan.reasonForLeavingOut(path).stream())
                    .filter(reason -> !reason.equals(FolderOptions.NOT_NAMED_REASON))
                    .count();
        }
        return 2 * (paths.size() - neverPosts) > posts - neverPosts;
    }

    private boolean mayPrune(String path) {
        Staleness.Verdict verdict = plan.verdictOnRemoving(path);
        if (!verdict.allowsReplacing()) {
            report.failed(
                    path,
                    new Failure.Conflict(
                            "It " + plan.cause(path, verdict) + ", so it stays published. Unpublish it with --force."));
        } else if (verdict == Staleness.Verdict.PROBABLY_SEEN) {
            report.warn(path, WarningJson.at(0, "It was synced from another checkout, which may still have it."));
        }
        return verdict.allowsReplacing();
    }
}
