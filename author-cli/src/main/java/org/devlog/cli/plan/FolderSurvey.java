package org.devlog.cli.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;

/** A folder's posts as they would be sent now, and what the blog has of the folder. */
public record FolderSurvey(FolderContents contents, FolderIdentity identity) {
    /** Reads the folder. A file that cannot be read is given to {@code unreadable}, with the cause. */
    public static FolderSurvey of(
            ApiClient api, Checkout checkout, boolean force, BiConsumer<String, Exception> unreadable)
            throws IOException {
        FolderContents contents = FolderContents.read(checkout, unreadable);
        FolderIdentity identity = new FolderIdentity(api, checkout.folder(), contents.posts(), force);
        Set<String> stored = identity.known().entrySet().stream()
                .filter(file -> KnownFiles.isLive(file.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        if (checkout.keepPosts(stored)) {
            contents = readAgain(checkout, contents, unreadable);
        }
        WithdrawnFiles withdrawn = identity.withdrawnFiles();
        if (force || checkout.site().isPlainNotes() || !withdrawn.hasAny()) {
            return new FolderSurvey(contents, identity);
        }
        Set<Path> files = withdrawn.among(checkout, contents.entries().keySet(), contents.posts());
        files.addAll(withdrawn.renamedAmong(contents, api));
        if (files.isEmpty()) {
            return new FolderSurvey(contents, identity);
        }
        // Other posts may quote those files, so the folder is translated again without them.
        checkout.withdraw(files);
        return new FolderSurvey(readAgain(checkout, contents, unreadable), identity);
    }

    /** A file that could not be read the first time is not reported again. */
    private static FolderContents readAgain(
            Checkout checkout, FolderContents first, BiConsumer<String, Exception> unreadable) {
        Set<String> readable = first.posts().stream().map(LocalPost::path).collect(Collectors.toSet());
        return FolderContents.read(checkout, (path, cause) -> {
            if (readable.contains(path) || first.reasonForLeavingOut(path).isPresent()) {
                unreadable.accept(path, cause);
            }
        });
    }
}
