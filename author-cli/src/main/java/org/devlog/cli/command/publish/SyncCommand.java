package org.devlog.cli.command.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.plan.FolderIdentity;
import org.devlog.cli.plan.LinkTrial;
import org.devlog.cli.plan.SyncPlan;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.report.MoveReport;
import org.devlog.cli.send.FileSender;
import org.devlog.cli.send.Pruning;
import org.devlog.cli.send.SeriesFile;
import org.devlog.cli.send.SiteSender;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog sync}. */
@Command(
        name = "sync",
        description = "Make the blog match a folder of Markdown. Only what changed is sent.",
        footer = {"%nExamples:", "  devlog sync ~/notes --dry-run", "  devlog sync content/posts --prune"})
public final class SyncCommand extends AuthorCommand {
    @Parameters(
            paramLabel = "DIR",
            description = "Notes, a vault, or a Jekyll, Hugo, Zola, Eleventy, Astro or Hexo blog.")
    Path directory;

    @Option(names = "--dry-run", description = "Report what was recognised and what would happen, and store nothing.")
    boolean dryRun;

    @Option(names = "--prune", description = "Unpublish the posts whose files have left this folder.")
    boolean prune;

    @Option(
            names = "--force",
            description =
                    "Go ahead though posts were edited elsewhere, this folder is behind or a copy, or most of it is pruned. The history keeps what is replaced.")
    boolean force;

    public SyncCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        Checkout checkout = new Checkout(Folder.at(directory), clock(), terminal::warn);
        FileReport report = new FileReport(terminal, json, dryRun);
        FolderContents contents = FolderContents.read(checkout, report::failed);
        report.ignored(contents.ignored());
        contents.linkedFolders()
                .forEach(path -> report.warn(
                        path,
                        WarningJson.at(
                                0, "This is a link to a folder, so it was not read. Sync that folder by itself.")));
        FolderIdentity identity = new FolderIdentity(api, checkout.folder(), contents.posts(), force);
        SyncPlan plan = new SyncPlan(checkout, identity.known(), contents);
        if (!force) {
            plan.refuseIfNoLongerChosen();
            SyncRequest trial = request(identity.storedLocation(), plan, identity, true);
            plan.refuseIfBehind(
                    prune,
                    identity.movesWithinRepository(),
                    added -> new FileSender(api, terminal, report, trial)
                            .postsOf(added.stream()
                                    .map(post -> outgoing(post, trial, checkout, plan))
                                    .toList()));
        }

        String location = identity.settle(checkout, terminal, dryRun);
        new SiteSender(api, report, checkout, force, dryRun).run();
        if (!dryRun) {
            SeriesFile.restore(checkout.folder().root(), api, force);
        }
        SyncRequest request = request(location, plan, identity, dryRun);
        List<FileSender.Outgoing> outgoing = new ArrayList<>();
        for (LocalPost post :
                contents.posts().stream().sorted(plan.sendingOrder()).toList()) {
            if (force || (plan.isDue(post) && !identity.isUnchangedCopy(post))) {
                announce(plan, post, report);
                outgoing.add(outgoing(post, request, checkout, plan));
            } else {
                report.skipped();
            }
        }
        new FileSender(api, terminal, report, request).send(outgoing);
        new Pruning(api, terminal, report, checkout, plan, request).run(prune);
        if (dryRun) {
            tryLinks(outgoing, report);
        }
        conclude(checkout, contents, report);
        return report.allWentWell();
    }

    private static void tryLinks(List<FileSender.Outgoing> sent, FileReport report) throws IOException {
        Set<String> failed = report.results().stream()
                .filter(result -> result.error() != null)
                .map(FileResultJson::path)
                .collect(Collectors.toSet());
        for (FileSender.Outgoing file : sent) {
            if (!failed.contains(file.post().path())) {
                LinkTrial.of(file.post())
                        .forEach(link -> report.warnOfLink(file.post().path(), link));
            }
        }
    }

    private void conclude(Checkout checkout, FolderContents contents, FileReport report) {
        report.finish();
        MoveReport folder = MoveReport.of(checkout, contents, report.results(), dryRun || json);
        if (dryRun && !json) {
            Stream.of(
                            Stream.of(folder.headline()),
                            MoveReport.sample(contents, report.results()).stream(),
                            folder.reasons())
                    .flatMap(lines -> lines)
                    .forEach(terminal::say);
        } else if (!checkout.site().isPlainNotes() && report.totals(folder).created() > 0) {
            terminal.note(folder.headline());
        }
        terminal.say(json ? Json.text(report.totals(folder)) : report.summary(folder.filesLeftOut()));
    }

    private SyncRequest request(String location, SyncPlan plan, FolderIdentity identity, boolean storeNothing) {
        List<String> gone = Stream.concat(
                        plan.gone().stream().map(path -> location + path), identity.movedSingly().stream())
                .toList();
        return new SyncRequest(List.of(), location, gone, List.of(), force, storeNothing, true, null);
    }

    private static FileSender.Outgoing outgoing(LocalPost post, SyncRequest request, Checkout checkout, SyncPlan plan) {
        return new FileSender.Outgoing(
                post,
                request.folder() + post.path(),
                checkout.sourceOf(post),
                plan.hasPulled(post),
                null,
                false,
                post.betterSlug(plan.storedSlug(post.path())).orElse(null),
                plan.isNew(post.path()) && post.isUndated()
                        ? checkout.firstCommitOf(post.path()).orElse(null)
                        : null);
    }

    private static void announce(SyncPlan plan, LocalPost post, FileReport report) {
        if (plan.isAsLastSent(post)) {
            report.expectConflict(post.path());
        } else if (plan.replacesUnprovenVersion(post)) {
            report.warn(
                    post.path(),
                    WarningJson.at(
                            0,
                            "This replaces a version from another checkout that is not in this one's history. The post's history keeps it."));
        }
    }
}
