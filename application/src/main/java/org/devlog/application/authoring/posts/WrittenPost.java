package org.devlog.application.authoring.posts;

import java.util.List;
import java.util.stream.Stream;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;

/**
 * A post after a write.
 *
 * @param changed false when the write said nothing new
 */
public record WrittenPost(Post post, boolean changed, List<Warning> warnings) {
    public WrittenPost withWarnings(List<Warning> more) {
        return new WrittenPost(
                post, changed, Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
