package org.devlog.adapter.web;

import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.post.Tag;

/** Names the tags that a request filters by. */
public final class TagNames {
    private TagNames() {}

    /** Returns the name as the posts spell it: "SQLite" for "sqlite". A tag that no post has keeps its name. */
    public static String displayName(Edition edition, Tag tag) {
        return edition.tags()
                .find(tag.slug())
                .map(TagIndex.Tagged::tag)
                .orElse(tag)
                .name();
    }
}
