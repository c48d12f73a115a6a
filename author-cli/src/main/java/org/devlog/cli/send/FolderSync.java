package org.devlog.cli.send;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.plan.FolderIdentity;
import org.devlog.cli.plan.LinkTrial;
import org.devlog.cli.plan.SyncPlan;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.terminal.Terminal;

/** One sync of a folder. It plans first, and stores nothing if the plan would undo newer work. */
public final class FolderSync {
    private final ApiClient api;
    private final Terminal terminal;
    private final FileReport report;
    private final Checkout checkout;
    private final FolderContents contents;
    private final Options options;
    private final FolderIdentity identity;
    private final SyncPlan plan;

    /** The flags of {@code devlog sync}. */
    public record Options(boolean dryRun, boolean prune, boolean force) {}

    /** Asks the server what it has of the folder. */
    public FolderSync(
            ApiClient api,
            Terminal terminal,
            FileReport report,
            Checkout checkout,
            FolderContents contents,
            Options options)
            throws IOException {
        this.api = api;
        this.terminal = terminal;
        this.report = report;
        this.checkout = checkout;
        this.contents = contents;
        this.options = options;
        identity = new FolderIdentity(api, checkout.folder(), contents.posts(), options.force());
        plan = new SyncPlan(checkout, identity.known(), contents);
    }

    public void run() throws IOException {
        if (!options.force()) {
            plan.refuseIfVaultLostItsMarks();
            plan.refuseIfBehind(options.prune(), identity.movesWithinRepository(), this::findRenames);
        }
        String location = identity.recordMove(checkout, terminal, options.dryRun());
        new SiteSender(api, report, checkout, options.force(), options.dryRun()).run();
        if (!options.dryRun()) {
            SeriesFile.restore(checkout.folder().root(), api, options.force());
        }
        SyncRequest request = request(location, options.dryRun());
        List<FileSender.Outgoing> files = filesToSend(location);
        new FileSender(api, terminal, report, request).send(files);
        new Pruning(api, terminal, report, checkout, plan, request).run(options.prune());
        if (options.dryRun()) {
            checkLinksLocally(files);
        }
    }

    private Map<Long, String> findRenames(List<LocalPost> newFiles) {
        String location = identity.storedLocation();
        List<FileSender.Outgoing> files =
                newFiles.stream().map(post -> outgoing(post, location)).toList();
        return new FileSender(api, terminal, report, request(location, true)).findStoredPosts(files);
    }

    private List<FileSender.Outgoing> filesToSend(String location) {
        List<FileSender.Outgoing> files = new ArrayList<>();
        for (LocalPost post :
                contents.posts().stream().sorted(plan.sendingOrder()).toList()) {
            if (!options.force() && (!plan.needsSending(post) || identity.isUnchangedCopy(post))) {
                report.skipped();
                continue;
            }
            if (plan.isAsLastSent(post)) {
                report.unchangedLocally(post.path());
            } else if (plan.replacesUnprovenVersion(post)) {
                report.warn(
                        post.path(),
                        "This replaces a version from another checkout that is not in this one's history. The post's history keeps it.");
            }
            files.add(outgoing(post, location));
        }
        return files;
    }

    private FileSender.Outgoing outgoing(LocalPost post, String location) {
        boolean needsDate = plan.isNew(post.path()) && post.isUndated();
        return FileSender.Outgoing.of(
                post,
                location + post.path(),
                checkout.sourceOf(post),
                plan.hasPulled(post),
                plan.storedSlug(post.path()),
                needsDate ? checkout.firstCommitOf(post.path()) : Optional.empty());
    }

    private SyncRequest request(String location, boolean dryRun) {
        List<String> gone = new ArrayList<>();
        plan.gone().forEach(path -> gone.add(location + path));
        gone.addAll(identity.movedFiles());
        return new SyncRequest(List.of(), location, gone, List.of(), options.force(), dryRun, true, null);
    }

    private void checkLinksLocally(List<FileSender.Outgoing> files) throws IOException {
        Set<String> failed = report.results().stream()
                .filter(result -> result.error() != null)
                .map(FileResultJson::path)
                .collect(Collectors.toSet());
        for (FileSender.Outgoing file : files) {
            LocalPost post = file.post();
            if (!failed.contains(post.path())) {
                LinkTrial.of(post).forEach(link -> report.warnOfLink(post.path(), link));
            }
        }
    }
}
