package org.devlog.cli.checkout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.devlog.domain.Failure;
import org.devlog.siteimport.site.Entry;

/**
 * The post files of a folder.
 *
 * @param entries what the folder's generator takes each file for, by path; files that Git ignores are not listed
 * @param ignored how many were skipped because Git ignores them
 * @param linkedFolders the links to folders, which were not followed
 */
public record FolderContents(
        List<LocalPost> posts, SortedMap<String, Entry> entries, int ignored, List<String> linkedFolders) {
    /** Reads each post and page. A file that cannot be read is given to {@code unreadable}, with the cause. */
    public static FolderContents read(Checkout checkout, BiConsumer<String, Exception> unreadable) {
        SortedMap<String, Entry> entries = checkout.site().entries();
        List<LocalPost> posts = new ArrayList<>();
        entries.forEach((path, entry) -> {
            try {
                if (entry.role() != Entry.Role.LEFT_OUT) {
                    posts.add(LocalPost.read(checkout, path));
                }
            } catch (IOException | Failure e) {
                unreadable.accept(path, e);
            }
        });
        return new FolderContents(
                posts,
                entries,
                checkout.site().countIgnored(),
                checkout.site().linkedFolders().stream()
                        .filter(path -> !checkout.ignores(path))
                        .sorted()
                        .toList());
    }

    /** Says why a file that is there is no post or page. */
    public Optional<String> reasonForLeavingOut(String path) {
        return Optional.ofNullable(entries.get(path)).map(Entry::reason).filter(reason -> !reason.isEmpty());
    }
}
