package org.devlog.cli.plan;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.siteimport.gate.Verdict;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Finds the posts that an earlier release published with text that is now held back. An upgrade alone must not take
 * anything from a blog, so such a post stays as it is until its author changes a file or withdraws it.
 */
public record EarlierPosts(Checkout checkout, Map<String, KnownFileJson> known) {

    /** Returns a warning if the post has to stay as it is. Its file must then not be sent. */
    public Optional<String> whyItStays(LocalPost post) throws IOException {
        KnownFileJson stored = known.get(post.path());
        if (stored == null || !isPublishedWithoutGate(stored)) {
            return Optional.empty();
        }
        boolean asLastSent = stored.fingerprint().equals(post.fingerprint());
        Instant sentAt = requireNonNullElse(stored.updatedAt(), Instant.EPOCH);
        Optional<String> cause = whyItWouldBeADraft(post);
        if (cause.isPresent() && (asLastSent || isUnchangedSince(post.file(), sentAt))) {
            return Optional.of(cause.get() + ", so it would now be a draft."
                    + " It is still public, because an earlier release published it."
                    + " To withdraw it, run: devlog update " + stored.id() + " --unpublish");
        }
        List<String> files = asLastSent ? List.of() : heldBackText(post, sentAt);
        if (files.isEmpty() || !isUnchangedSince(post.file(), sentAt)) {
            return Optional.empty();
        }
        return Optional.of(
                "It was not updated, because an earlier release published it when " + String.join(", ", files)
                        + " was not held back. Any text from there is still public. To withdraw that text, run: devlog publish "
                        + post.file() + ". To keep it, list the file under \"public_files\" in devlog.yml.");
    }

    private static Optional<String> whyItWouldBeADraft(LocalPost post) throws IOException {
        if (post.hasUnreadHeader()) {
            return Optional.of("It starts with front matter that Devlog cannot read");
        }
        return post.site().generator().hidesByDefault(post.path(), post.text())
                ? Optional.of("The site's settings hide each post that has no status")
                : Optional.empty();
    }

    private static boolean isPublishedWithoutGate(KnownFileJson stored) {
        return stored.published() && !stored.gated();
    }

    /**
     * Lists the held-back files whose text the stored post may have. The list is empty if one of them has to be
     * withdrawn now: it holds a key, or the author has changed it since, for example to make it a draft.
     */
    private List<String> heldBackText(LocalPost post, Instant sentAt) throws IOException {
        Map<String, Verdict.HeldBack> files = new TreeMap<>(post.translated().heldBackIncludes());
        String text = post.text();
        // A post uses a data file or a shortcode's template by its name, as in site.data.prices.
        checkout.site().heldBackTemplatesAndData().forEach((path, objection) -> {
            if (text.contains(SlashPaths.stem(path))) {
                files.put(path, objection);
            }
        });
        for (Map.Entry<String, Verdict.HeldBack> file : files.entrySet()) {
            Path path = checkout.site().root().resolve(file.getKey());
            if (!file.getValue().canBeListed() || !isUnchangedSince(path, sentAt)) {
                return List.of();
            }
        }
        return List.copyOf(files.keySet());
    }

    /** A new clone gives every file a new time, and a commit may come after the sync. So either time is enough. */
    private boolean isUnchangedSince(Path file, Instant time) throws IOException {
        Checkout whole = checkout.wholeSite();
        return !Files.getLastModifiedTime(file).toInstant().isAfter(time)
                || !whole.changedAt(whole.folder().pathOf(file)).isAfter(time);
    }
}
