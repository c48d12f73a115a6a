package org.devlog.cli.send;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.PruneRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.client.ApiClient;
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

    /** Unpublishes them when {@code prune} is given, and otherwise says that they are there. */
    public void run(boolean prune) {
        if (plan.goneButPublished().isEmpty()) {
            return;
        }
        if (report.results().stream().anyMatch(result -> result.error() != null && plan.isNew(result.path()))) {
            if (prune) {
                terminal.note("Nothing was pruned, because a new file that failed may be one that was moved.");
            }
            return;
        }
        List<String> paths = leftBehind();
        if (prune) {
            prune(paths);
        } else {
            paths.stream()
                    .collect(Collectors.groupingBy(
                            path -> plan.reasonForLeavingOut(path).isPresent()
                                    ? "no longer counts as a post"
                                    : "is gone or ignored by Git",
                            TreeMap::new,
                            Collectors.toList()))
                    .forEach((why, files) -> terminal.note(
                            "Still published, though the file " + why + ": " + Phrases.count(files.size(), "post")
                                    + " (" + Phrases.firstFew(files, MOST_NAMED) + "). Add --prune to unpublish."));
        }
    }

    private List<String> leftBehind() {
        Set<Long> moved = report.results().stream()
                .filter(result -> result.error() == null)
                .map(result -> requireNonNull(result.data()).id())
                .collect(Collectors.toSet());
        return plan.goneButPublished().stream()
                .filter(path -> !moved.contains(plan.postId(path)))
                .toList();
    }

    private void prune(List<String> gone) {
        List<String> paths =
                sync.force() ? gone : gone.stream().filter(this::mayPrune).toList();
        long all = plan.livePosts()
                + report.results().stream()
                        .filter(result -> result.result().equals("created"))
                        .count();
        // The files that a generator never made posts of may well be most of a folder's, as long as it has posts.
        long neverPosts = paths.size() == all
                ? 0
                : paths.stream()
                        .flatMap(path -> plan.reasonForLeavingOut(path).stream())
                        .filter(reason -> !reason.equals(FolderOptions.LEFT_OUT))
                        .count();
        if (!sync.force() && 2 * (paths.size() - neverPosts) > all - neverPosts) {
            report.refused("Nothing was pruned, because that would unpublish " + paths.size() + " of this folder's "
                    + Phrases.count(all, "post") + ". If their files are meant to be gone, add --force.");
        } else if (!paths.isEmpty()) {
            PruneRequest request = new PruneRequest(
                    paths.stream().map(path -> sync.folder() + path).toList(),
                    checkout.sourceOfPlacing(paths),
                    sync.force(),
                    sync.dryRun());
            api.send("POST", "/api/sync/prune", request)
                    .as(FileResultJson.All.class)
                    .results()
                    .forEach(result -> report.add(result.error() != null ? result : result.withResult("unpublished")));
        }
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
