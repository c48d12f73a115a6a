package org.devlog.application.storage;

import java.util.List;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/**
 * What brings a catalog up to a version.
 *
 * @param whole whether this is the entire blog and replaces what the caller has, as after a restore
 */
public record Changes(long version, boolean whole, List<Post> posts, List<Series> series, List<Image> images) {
    public static Changes none(long version) {
        return new Changes(version, false, List.of(), List.of(), List.of());
    }
}
