package org.devlog.cli.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.devlog.domain.Failure;

/**
 * The post files of a folder.
 *
 * @param ignored how many were skipped because Git ignores them
 * @param linkedFolders the links to folders, which were not followed
 */
public record FolderContents(List<LocalPost> posts, int ignored, List<String> linkedFolders) {
    /** Reads each file that Git does not ignore, and hands over those that cannot be read with the cause. */
    public static FolderContents read(Checkout checkout, BiConsumer<String, Exception> unreadable) throws IOException {
        List<LocalPost> posts = new ArrayList<>();
        int ignored = 0;
        List<String> linked = new ArrayList<>();
        for (String path : checkout.folder().posts(linked::add)) {
            if (checkout.ignores(path)) {
                ignored++;
                continue;
            }
            try {
                posts.add(LocalPost.read(checkout, path));
            } catch (IOException | Failure e) {
                unreadable.accept(path, e);
            }
        }
        return new FolderContents(
                posts,
                ignored,
                linked.stream().filter(path -> !checkout.ignores(path)).sorted().toList());
    }
}
