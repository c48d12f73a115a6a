package org.devlog.cli.pull;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PullJson;
import org.devlog.apimodel.requests.PulledRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.checkout.LocalSlugs;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.plan.Staleness;
import org.devlog.cli.terminal.Messages;
import org.devlog.domain.Failure;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.merge.PostFileMerge;
import org.devlog.format.text.TextDecoding;
import org.devlog.format.text.WordProfile;
import org.devlog.siteimport.reader.TranslatedFile;
import org.devlog.siteimport.site.BareFrontMatter;
import org.jspecify.annotations.Nullable;

/**
 * Brings one post's edits into its file, and tells the server that the file now holds them.
 *
 * @param location the folder's location, as the server knows it
 * @param newFiles the files that have no post yet; a post's file may be among them under a new name
 */
public record FilePuller(ApiClient api, Checkout checkout, String location, List<LocalPost> newFiles, boolean dryRun) {
    /** What became of one post. The result is created, updated, conflict, failed or skipped. */
    public record Result(
            String path,
            String slug,
            String result,
            @Nullable String message) {}

    /** Returns nothing when the file has everything already. */
    public Optional<Result> pull(KnownFileJson post) {
        String path = post.location().isEmpty()
                ? post.slug() + ".md"
                : post.location().substring(location.length());
        try {
            return pullInto(post, path);
        } catch (IOException | Failure e) {
            return Optional.of(new Result(path, post.slug(), "failed", Messages.causeOf(e)));
        }
    }

    private Optional<Result> pullInto(KnownFileJson post, String path) throws IOException {
        boolean hadFile = !post.location().isEmpty();
        boolean fileExists = hadFile && Files.exists(files().resolveInside(path));
        if (post.deleted()) {
            String advice =
                    "Its post was deleted. Remove the file, or bring the post back with: devlog revert " + post.id();
            return fileExists ? Optional.of(new Result(path, post.slug(), "skipped", advice)) : Optional.empty();
        }
        Optional<LocalPost> file = fileExists ? Optional.of(LocalPost.read(checkout, path)) : findRenamed(post, path);
        if (file.isPresent()) {
            return merge(post, file.get());
        }
        return Optional.of(create(post, hadFile ? path : files().freePath(post)));
    }

    private Optional<Result> merge(KnownFileJson post, LocalPost file) throws IOException {
        String text = file.text();

        boolean changed = !file.fingerprint().equals(post.fingerprint());
        if (changed && !post.location().isEmpty()) {
            requireSeen(post, file);
        }
        boolean hasPulled = changed && post.pulled();
        PullJson versions = versions(post, file.path(), hasPulled);
        PostFileMerge.Merged merged = mergeText(file, versions, changed);
        requireAllWritten(post, file, merged.notWritten());
        if (merged.text().equals(text)) {
            markPulled(post, versions, file.path(), hasPulled);
            return Optional.empty();
        }
        files().write(
                        versions,
                        merged.text(),
                        file.path(),
                        TextDecoding.encodeLike(file.content().read(), merged.text()));
        markPulled(post, versions, file.path(), false);
        if (!merged.conflicts()) {
            return Optional.of(new Result(file.path(), post.slug(), "updated", null));
        }
        String advice = "The file and the post changed the same lines. Both versions " + (dryRun ? "would be" : "are")
                + " in the file, between conflict markers: keep what you want, then sync.";
        return Optional.of(new Result(file.path(), post.slug(), "conflict", advice));
    }

    /** A header such as Pelican's is merged as YAML, and then written in its own form again. */
    private static PostFileMerge.Merged mergeText(LocalPost file, PullJson versions, boolean changed)
            throws IOException {
        String text = file.text();
        TranslatedFile sent = file.translated();
        Optional<BareFrontMatter> header =
                sent.isChanged() ? file.site().generator().bareFrontMatterIn(text) : Optional.empty();
        PostFileMerge.Merged merged = PostFileMerge.merge(
                header.map(BareFrontMatter::withYaml).orElse(text),
                file.path(),
                file.location(),
                new PostFileMerge.Versions(
                        versions.base(), versions.current(), changed, sent.isChanged() ? sent.text() : null),
                ZoneId.of(versions.zone()));
        if (header.isEmpty()) {
            return merged;
        }
        return new PostFileMerge.Merged(
                header.get().withoutYaml(merged.text()), merged.conflicts(), merged.notWritten());
    }

    private static void requireAllWritten(KnownFileJson post, LocalPost file, List<String> notWritten) {
        if (notWritten.contains("draft") && DraftHints.isDraftPath(file.location())) {
            throw new Failure.Conflict(
                    "Its post is published, but the file lies among the drafts. Move the file out, or unpublish the post, and pull again.");
        }
        if (!notWritten.isEmpty()) {
            throw new Failure.Conflict("The file was left alone, because it has no place for the post's "
                    + String.join(" and ", notWritten) + ". See \"devlog history " + post.id()
                    + " --diff\", and change it by hand.");
        }
    }

    /** Refuses an older copy of the file. A merge would take the newer text that it lacks for deletions by the author. */
    private void requireSeen(KnownFileJson post, LocalPost file) {
        String path = post.location().substring(location.length());
        Staleness.Verdict verdict = new Staleness(checkout).of(post, path, Optional.of(file));
        if (!verdict.allowsReplacing()) {
            throw new Failure.Conflict("It " + Staleness.cause(post, verdict)
                    + ". Bring this folder up to date first, with \"git pull\".");
        }
    }

    private Result create(KnownFileJson post, String path) throws IOException {
        if (!post.location().isEmpty()
                && !post.fingerprint().isEmpty()
                && !new Staleness(checkout).of(post, path, Optional.empty()).allowsReplacing()) {
            throw new Failure.Conflict(
                    "Another checkout has this file. Bring this folder up to date first, with \"git pull\".");
        }
        PullJson versions = versions(post, path, false);
        files().write(versions, versions.current(), path, versions.current().getBytes(UTF_8));
        markPulled(post, versions, path, false);
        return new Result(path, post.slug(), "created", null);
    }

    /** Finds the file that a sync would match to this post: by its slug or, for a file that has gone, by its text. */
    private Optional<LocalPost> findRenamed(KnownFileJson post, String path) throws IOException {
        for (LocalPost file : newFiles) {
            if (file.fingerprint().equals(post.fingerprint())
                    || LocalSlugs.wantedBy(file).equals(post.slug())) {
                return Optional.of(file);
            }
        }
        if (post.location().isEmpty() || newFiles.isEmpty()) {
            return Optional.empty();
        }
        String base = versions(post, path, false).base();
        if (base == null) {
            return Optional.empty();
        }
        WordProfile before = LocalPost.likeness(base);
        for (LocalPost file : newFiles) {
            if (file.likeness().similarityTo(before) > 0) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    private PulledFiles files() {
        return new PulledFiles(api, checkout, dryRun);
    }

    private PullJson versions(KnownFileJson post, String path, boolean hasPulled) {
        return api.get("/api/pull/" + post.id() + "?pulled=" + hasPulled + "&path=" + ApiClient.escape(path))
                .as(PullJson.class);
    }

    private void markPulled(KnownFileJson post, PullJson versions, String path, boolean alreadyNoted) {
        if (!dryRun && !(alreadyNoted && versions.upToDate())) {
            api.send(
                    "POST",
                    "/api/pull/" + post.id(),
                    new PulledRequest(versions.version(), location + path, path, checkout.sourceOfWrittenFile()));
        }
    }
}
