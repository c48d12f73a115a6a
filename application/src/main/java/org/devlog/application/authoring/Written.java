package org.devlog.application.authoring;

import java.util.List;
import java.util.stream.Stream;
import org.devlog.domain.post.Post;

/**
 * A post after a write.
 *
 * @param changed false when the write said nothing new
 */
public record Written(Post post, boolean changed, List<Warning> warnings) {
    Written warning(List<Warning> more) {
        return new Written(
                post, changed, Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
