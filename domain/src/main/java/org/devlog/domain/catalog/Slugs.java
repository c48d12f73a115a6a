package org.devlog.domain.catalog;

import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Slug;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/**
 * Keeps the slugs of a catalog unique. When a slug is taken, a generated one gets a number, and one that the author
 * asked for is refused.
 */
public final class Slugs {

    private final Catalog catalog;

    Slugs(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Finds a slug that is no post's address, present or former, so that no old link starts to lead somewhere else. */
    public Slug freeForPost(Slug wanted) {
        return wanted.firstFree(
                slug -> catalog.named(Names.ofSlug(slug.value())).findAny().isPresent());
    }

    public Slug freeForSeriesTitled(String title) {
        return Slug.fromText(title)
                .firstFree(slug -> catalog.seriesWithSlug(slug.value()).isPresent());
    }

    /** Finds another post that has this slug now. */
    public Optional<Post> otherHolder(Post post, Slug slug) {
        return catalog.postWithSlug(slug.value()).filter(holder -> holder.id() != post.id());
    }

    /**
     * Gives a post the slug that was asked for.
     *
     * @throws Failure.Taken when another post has it
     */
    public Post rename(Post post, Slug slug) {
        Optional<Post> holder = otherHolder(post, slug);
        if (holder.isPresent()) {
            throw new Failure.Taken(
                    "slug", "\"" + slug + "\" is taken by post " + holder.get().id());
        }
        return post.rename(slug);
    }

    /**
     * Gives a series the slug that was asked for.
     *
     * @throws Failure.Taken when another series has it
     */
    public Series rename(Series series, Slug slug) {
        Optional<Series> holder = catalog.seriesWithSlug(slug.value());
        if (holder.isPresent() && holder.get().id() != series.id()) {
            throw new Failure.Taken("slug", "\"" + slug + "\" is taken by another series");
        }
        return series.rename(slug);
    }
}
