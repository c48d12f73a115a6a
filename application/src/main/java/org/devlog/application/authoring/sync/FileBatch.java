package org.devlog.application.authoring.sync;

import java.util.List;
import java.util.Set;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.domain.Failure;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;

/**
 * Post files that a command sends together.
 *
 * @param folder for a sync, the start of the location of every file in the folder; otherwise empty
 * @param gone for a sync, the files that have left the folder; their posts may go to files that have taken their place
 * @param alongside the other files of the same command, which must not overwrite each other
 * @param force whether a sync overwrites posts that were edited elsewhere
 * @param keepOwners whether a post stays with the file that it came from when a copy of that file is sent
 * @param overrides the command's flags, which win over the files
 */
public record FileBatch(
        List<SentFile> files,
        String folder,
        Set<String> gone,
        Set<String> alongside,
        boolean force,
        boolean dryRun,
        boolean keepOwners,
        PostInput overrides) {
    private static final int MOST_FILES = 200;

    public FileBatch {
        if (files.size() > MOST_FILES) {
            throw new Failure.Invalid("files", "are more than the limit of " + MOST_FILES + " in one request");
        }
    }

    boolean isSync() {
        return !folder.isEmpty();
    }

    /** Tells whether the post's file has left the folder. */
    boolean hasGoneFile(Post post) {
        return gone.contains(Names.location(post));
    }

    /** Tells whether a post belongs to another file of this same command. */
    boolean belongsToAnotherFile(Post post, SentFile file) {
        String location = Names.location(post);
        boolean inThisCommand =
                isSync() ? location.startsWith(folder) && !gone.contains(location) : alongside.contains(location);
        return inThisCommand && !location.equals(file.location());
    }
}
