package org.devlog.adapter.web;

import java.util.List;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;

/** Looks up how the blog names a tag, and which slug the tag has there. */
public final class TagNames {
    private TagNames() {}

    /** Returns the name as the posts spell it: "SQLite" for "sqlite". A tag that no post has keeps its name. */
    public static String displayName(Edition edition, Tag tag) {
        return indexed(edition, tag).name();
    }

    /** Returns the tag as the edition's index has it, or the tag itself if no post has it. */
    public static Tag indexed(Edition edition, Tag tag) {
        return edition.tags().find(tag.name()).map(TagIndex.Tagged::tag).orElse(tag);
    }

    /** Returns a post's tags, each with the slug of its page. Only a tag with accents can lose its slug to another. */
    public static List<Tag> of(TrackedEdition blog, Post post) {
        return post.tags().stream()
                .map(tag -> tag.key().equals(tag.slug())
                        ? tag
                        : new Tag(
                                tag.name(),
                                blog.ask(edition -> indexed(edition, tag).slug())))
                .toList();
    }
}
