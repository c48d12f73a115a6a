package org.devlog.cli.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.client.ApiClient;
import org.devlog.format.text.WordProfile;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Finds the published posts whose files now say that they are private. Such a file may not be sent at all, as in a
 * vault that uses marks, so its post has to be unpublished without it.
 */
public record MarkedPrivate(
        ApiClient api, Checkout checkout, Map<String, KnownFileJson> known, FolderContents contents) {

    public List<String> among(Collection<String> paths) {
        return paths.stream().filter(this::isPublishedAndPrivate).toList();
    }

    private boolean isPublishedAndPrivate(String path) {
        KnownFileJson stored = requireNonNull(known.get(path));
        if (!stored.published()) {
            return false;
        }
        if (contents.entries().containsKey(path)) {
            return checkout.site().saysItIsPrivate(path, stored.marked());
        }
        return hasMovedToPrivateFile(path, stored);
    }

    /** The file may have been marked and moved at once. It is then known by its name or its text, which stays here. */
    private boolean hasMovedToPrivateFile(String path, KnownFileJson stored) {
        List<String> privateFiles = contents.entries().keySet().stream()
                .filter(other -> !known.containsKey(other)
                        && contents.reasonForLeavingOut(other).isPresent())
                .filter(other -> checkout.site().saysItIsPrivate(other, stored.marked()))
                .toList();
        if (privateFiles.isEmpty()) {
            return false;
        }
        PostJson post = api.get("/api/posts/" + stored.id()).data(PostJson.class);
        WordProfile words = new WordProfile(post.title(), requireNonNullElse(post.content(), ""));
        return privateFiles.stream()
                .anyMatch(other -> SlashPaths.pageName(other).equals(SlashPaths.pageName(path))
                        || checkout.site().wordsOf(other).similarityTo(words) > 0);
    }
}
