package org.devlog.cli.send;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.SiteZone;
import org.devlog.cli.plan.EarlierPosts;
import org.devlog.cli.plan.FolderIdentity;
import org.devlog.cli.plan.FolderSurvey;
import org.devlog.cli.plan.LinkTrial;
import org.devlog.cli.plan.MarkedPrivate;
import org.devlog.cli.plan.SyncPlan;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.site.SiteBundle;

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
    private final MarkedPrivate markedPrivate;

    /** The flags of {@code devlog sync}. */
    public record Options(boolean dryRun, boolean prune, boolean force, boolean yes) {}

    public FolderSync(
            ApiClient api,
            Terminal terminal,
            FileReport report,
            Checkout checkout,
            FolderSurvey survey,
            Options options) {
        this.api = api;
        this.terminal = terminal;
        this.report = report;
        this.checkout = checkout;
        contents = survey.contents();
        this.options = options;
        identity = survey.identity();
        plan = new SyncPlan(checkout, identity.known(), contents);
        markedPrivate = new MarkedPrivate(api, checkout, identity.known(), contents);
    }

    public void run() throws IOException {
        if (!options.force()) {
            refuseIfVaultLostItsMarks();
            plan.refuseIfBehind(options.prune(), identity.movesWithinRepository(), this::findRenames);
        }
        confirmFirstSync();
        String location = identity.recordMove(checkout, terminal, options.dryRun());
        new SiteSender(api, report, checkout, options.force(), options.dryRun()).run();
        if (!options.dryRun()) {
            SeriesFile.restore(checkout, api, options.force());
        }
        SyncRequest request = request(location, options.dryRun());
        List<FileSender.Outgoing> files = filesToSend(location);
        new FileSender(api, terminal, report, request).send(files, plan.sendingOrder());
        warnOfFailedWithdrawals(files);
        new Pruning(api, terminal, report, checkout, plan, request).run(options.prune(), markedPrivate);
        if (options.dryRun()) {
            checkLinksLocally(files);
        }
    }

    /** The note that lost the last mark is withdrawn all the same. */
    private void refuseIfVaultLostItsMarks() {
        try {
            plan.refuseIfVaultLostItsMarks();
        } catch (Failure.Conflict refusal) {
            SyncRequest request = request(identity.storedLocation(), options.dryRun());
            new Pruning(api, terminal, report, checkout, plan, request)
                    .withdraw(markedPrivate.among(identity.known().keySet()));
            throw refusal;
        }
    }

    private void confirmFirstSync() throws IOException {
        if (options.yes()
                || options.dryRun()
                || !terminal.canAsk()
                || !identity.known().isEmpty()) {
            return;
        }
        List<LocalPost> posts = contents.posts().stream()
                .filter(post -> !identity.isUnchangedCopy(post))
                .toList();
        Set<String> siteFiles =
                new TreeSet<>(LocalSite.read(checkout).bundle().files().keySet());
        siteFiles.remove(SiteBundle.SETTINGS);
        if (!new FirstSync(checkout, posts).confirm(terminal, siteFiles)) {
            throw new Failure.Conflict(
                    "Nothing was sent. To see every file first, add --dry-run. To sync without this question, add --yes.");
        }
    }

    private void warnOfFailedWithdrawals(List<FileSender.Outgoing> files) throws IOException {
        Set<String> failed = failedPaths();
        for (FileSender.Outgoing file : files) {
            String path = file.post().path();
            if (failed.contains(path)
                    && plan.isPublished(path)
                    && DraftHints.hasHidingLine(file.post().text())) {
                report.warn(
                        path,
                        "Readers still see its post. To withdraw it now, run: devlog update " + plan.postId(path)
                                + " --unpublish");
            }
        }
    }

    private Set<String> failedPaths() {
        return report.results().stream()
                .filter(result -> result.error() != null)
                .map(FileResultJson::path)
                .collect(Collectors.toSet());
    }

    private Map<Long, String> findRenames(List<LocalPost> newFiles) {
        String location = identity.storedLocation();
        List<FileSender.Outgoing> files =
                newFiles.stream().map(post -> outgoing(post, location)).toList();
        return new FileSender(api, terminal, report, request(location, true)).findStoredPosts(files);
    }

    private List<FileSender.Outgoing> filesToSend(String location) throws IOException {
        EarlierPosts earlier = new EarlierPosts(checkout, identity.known());
        Optional<ZoneId> zone = SiteZone.of(api);
        List<FileSender.Outgoing> files = new ArrayList<>();
        for (LocalPost post : contents.posts()) {
            Optional<String> whyItStays = options.force() ? Optional.empty() : earlier.whyItStays(post);
            whyItStays.ifPresent(warning -> report.warn(post.path(), warning));
            if (whyItStays.isPresent() || isUpToDate(post, zone)) {
                report.skipped();
                continue;
            }
            if (plan.isAsLastSent(post) || plan.isFileOfDeletedPost(post)) {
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

    private boolean isUpToDate(LocalPost post, Optional<ZoneId> zone) {
        if (options.force()) {
            return false;
        }
        if (identity.isUnchangedCopy(post)) {
            return true;
        }
        return !plan.needsSending(post) && (zone.isEmpty() || !plan.hasOtherDates(post, zone.get()));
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
        Set<String> failed = failedPaths();
        for (FileSender.Outgoing file : files) {
            LocalPost post = file.post();
            if (!failed.contains(post.path())) {
                LinkTrial.of(post).forEach(link -> report.warnOfLink(post.path(), link));
            }
        }
    }
}
