package org.devlog.domain.catalog;

import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Slug;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** Keeps the slugs of a catalog unique. A slug that Devlog makes up is numbered, and one that is asked for is refused. */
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

    /** Finds the post that stands in the way of giving this one the slug. */
    public Optional<Post> otherHolder(Post post, Slug slug) {
        return catalog.postWithSlug(slug.value()).filter(holder -> holder.id() != post.id());
    }

    /**
     * Gives a post the slug that was asked for.
     *
     * @throws Failure.Taken when another post has it
     */
    public Post rename(Post post, Slug slug) {
        otherHolder(post, slug).ifPresent(holder -> {
            throw new Failure.Taken("slug", "\"" + slug + "\" is taken by post " + holder.id());
        });
        return post.rename(slug);
    }

    /**
     * Gives a series the slug that was asked for.
     *
     * @throws Failure.Taken when another series has it
     */
    public Series rename(Series series, Slug slug) {
        if (catalog.seriesWithSlug(slug.value())
                .filter(other -> other.id() != series.id())
                .isPresent()) {
            throw new Failure.Taken("slug", "\"" + slug + "\" is taken by another series");
        }
        return series.rename(slug);
    }
}
