package org.devlog.application.authoring.port;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.devlog.application.storage.Changes;

/** The optional storage port that removes things for good. {@link BlogWriter#eraser} offers it. */
public interface BlogEraser {
    /** Lists the other posts that, in any revision, have the Markdown with this digest or the image with this id. */
    Map<String, List<Long>> otherUsers(long postId, Set<String> digestsAndImageIds);

    /**
     * Removes a post's revisions and the content that is named, and then stores the change, all in one transaction.
     * Every instance must afterwards get {@link Changes#whole} changes, because its catalog may still hold what was
     * removed.
     *
     * @return false, with nothing changed, when the blog is no longer at the change's base version
     */
    boolean erase(Erasure erasure);

    /**
     * Clears what was erased out of indexes, free space and logs. Returns a phrase for each place that it cannot reach.
     */
    List<String> scrub();

    /**
     * What to remove of one post.
     *
     * @param change holds the one revision that the post is left with
     */
    record Erasure(long postId, Set<String> digests, Set<String> imageIds, Change change) {}
}
