package org.devlog.cli.command.publish;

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
import org.devlog.apimodel.requests.PostPatch;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.plan.KnownFiles;
import org.devlog.cli.plan.Staleness;
import org.devlog.cli.plan.WithdrawnFiles;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.send.FileSender;
import org.devlog.domain.Failure;
import org.devlog.siteimport.gate.Use;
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

    private final Map<Folder, Checkout> checkouts = new HashMap<>();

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
        NamedFiles named = new NamedFiles(files, clock());
        List<FileSender.Outgoing> posts = new ArrayList<>();
        for (Path file : files) {
            try {
                Optional<String> reason = named.whyHeldBack(file);
                if (reason.isPresent()) {
                    report.warn(file.toString(), "It " + reason.get());
                    continue;
                }
                Path place = file.toRealPath();
                Checkout checkout = checkoutOf(api, place);
                LocalPost post = LocalPost.read(
                        checkout, checkout.folder().pathOf(place), Use.NAMED_POST, overrides.published());
                if (target == null) {
                    posts.add(publishing(api, checkout, post, report));
                } else {
                    posts.add(FileSender.Outgoing.updating(target, post, checkout.sourceOf(post), contentOnly));
                }
            } catch (IOException | Failure e) {
                report.failed(file.toString(), e);
            }
        }
        List<String> locations =
                posts.stream().map(FileSender.Outgoing::location).toList();
        SyncRequest request =
                new SyncRequest(List.of(), "", List.of(), locations, false, dryRun, true, Json.tree(overrides));
        new FileSender(api, terminal, report, request).send(posts);
        report.finish(true);
        if (json) {
            report.results().forEach(result -> terminal.say(Json.text(result)));
        }
        return report.allWentWell();
    }

    private Checkout checkoutOf(ApiClient api, Path realFile) throws IOException {
        Folder folder = Folder.at(root != null ? root : requireNonNullElse(realFile.getParent(), realFile));
        Checkout checkout = checkouts.get(folder);
        if (checkout == null) {
            checkout = root == null ? Checkout.forSingleFiles(folder, clock()) : new Checkout(folder, clock());
            WithdrawnFiles.leaveOutOf(checkout, api);
            checkouts.put(folder, checkout);
        }
        return checkout;
    }

    /** A file that the author names is published even if the checkout is behind, with a warning. */
    private static FileSender.Outgoing publishing(ApiClient api, Checkout checkout, LocalPost post, FileReport report) {
        Optional<KnownFileJson> stored = new KnownFiles(api)
                .startingWith(post.location()).files().stream()
                        .filter(file -> file.location().equals(post.location()) && !file.deleted())
                        .findFirst();
        boolean hasPulled = false;
        if (stored.isPresent() && !stored.get().fingerprint().equals(post.fingerprint())) {
            Staleness.Verdict verdict = new Staleness(checkout).of(stored.get(), post.path(), Optional.of(post));
            if (verdict.allowsReplacing()) {
                hasPulled = stored.get().pulled();
            } else {
                report.warn(
                        post.path(),
                        "This replaces a version that " + Staleness.cause(stored.get(), verdict)
                                + ". The post's history keeps it.");
            }
        }
        return FileSender.Outgoing.of(
                post,
                post.location(),
                checkout.sourceOf(post),
                hasPulled,
                stored.map(KnownFileJson::slug),
                Optional.empty());
    }
}
