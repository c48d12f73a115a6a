package org.devlog.cli.command.publish;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.PostPatch;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.plan.Staleness;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.send.FileSender;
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
            description = "Read images and attachments from anywhere in this folder, not only from the file's own.")
    @Nullable
    Path root;

    @Option(names = "--dry-run", description = "Say what would happen, and store nothing.")
    boolean dryRun;

    FileCommand(CommandContext context) {
        super(context);
    }

    PostPatch flags(@Nullable Boolean published) {
        return new PostPatch(title, subtitle, slug, tags, series, null, position, at, published);
    }

    /** With --json, each file's result is one line. */
    boolean send(ApiClient api, List<Path> files, PostPatch overrides, @Nullable String target, boolean contentOnly)
            throws IOException {
        FileReport report = new FileReport(terminal, json, dryRun);
        Map<Folder, Checkout> checkouts = new HashMap<>();
        List<FileSender.Outgoing> posts = new ArrayList<>();
        for (Path file : files) {
            try {
                Path real = file.toRealPath();
                Folder folder = Folder.at(requireNonNullElse(root, requireNonNullElse(real.getParent(), real)));
                if (!checkouts.containsKey(folder)) {
                    checkouts.put(
                            folder,
                            root == null
                                    ? Checkout.around(folder, clock(), terminal::warn)
                                    : new Checkout(folder, clock(), terminal::warn));
                }
                Checkout checkout = requireNonNull(checkouts.get(folder));
                LocalPost post = LocalPost.read(checkout, folder.pathOf(real));
                posts.add(
                        target == null
                                ? publishing(api, checkout, post, report)
                                : new FileSender.Outgoing(
                                        post,
                                        post.location(),
                                        checkout.sourceOf(post),
                                        false,
                                        target,
                                        contentOnly,
                                        null,
                                        null));
            } catch (IOException | Failure e) {
                report.failed(file.toString(), e);
            }
        }
        List<String> locations =
                posts.stream().map(FileSender.Outgoing::location).toList();
        SyncRequest request =
                new SyncRequest(List.of(), "", List.of(), locations, false, dryRun, true, Json.tree(overrides));
        new FileSender(api, terminal, report, request).send(posts);
        report.finish();
        if (json) {
            report.results().forEach(result -> terminal.say(Json.text(result)));
        }
        return report.allWentWell();
    }

    /** A file that is named outright is published even when it is behind, with a warning. */
    private static FileSender.Outgoing publishing(ApiClient api, Checkout checkout, LocalPost post, FileReport report)
            throws IOException {
        Optional<KnownFileJson> stored = api
                .get("/api/sync?folder=" + ApiClient.escape(post.location()))
                .as(KnownFileJson.All.class)
                .files()
                .stream()
                .filter(file -> file.location().equals(post.location()) && !file.deleted())
                .findFirst();
        Optional<KnownFileJson> known =
                stored.filter(file -> !file.fingerprint().equals(post.fingerprint()));
        Staleness.Verdict verdict = known.map(file -> new Staleness(checkout).of(file, post.path(), Optional.of(post)))
                .orElse(Staleness.Verdict.SEEN);
        if (!verdict.allowsReplacing()) {
            report.warn(
                    post.path(),
                    WarningJson.at(
                            0,
                            "This replaces a version that " + Staleness.cause(known.orElseThrow(), verdict)
                                    + ". The post's history keeps it."));
        }
        boolean hasPulled =
                verdict.allowsReplacing() && known.filter(KnownFileJson::pulled).isPresent();
        return new FileSender.Outgoing(
                post,
                post.location(),
                checkout.sourceOf(post),
                hasPulled,
                null,
                false,
                post.betterSlug(stored.map(KnownFileJson::slug)).orElse(null),
                null);
    }
}
