package org.devlog.cli.plan;

import java.io.IOException;
import java.nio.file.Path;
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
        Set<String> readable = contents.posts().stream().map(LocalPost::path).collect(Collectors.toSet());
        FolderContents again = FolderContents.read(checkout, (path, cause) -> {
            if (readable.contains(path)) {
                unreadable.accept(path, cause);
            }
        });
        return new FolderSurvey(again, identity);
    }
}
