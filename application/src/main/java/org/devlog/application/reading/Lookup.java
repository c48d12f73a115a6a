package org.devlog.application.reading;

import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.Ids;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.devlog.format.Suggestions;

/** Finds a post or a series by what a caller typed: an id or, failing that, a slug. */
public final class Lookup {
    private Lookup() {}

    /** An earlier slug finds the post too. */
    public static Optional<Post> findPost(Edition edition, String idOrSlug) {
        return Ids.parse(idOrSlug).flatMap(edition::post).or(() -> edition.postAt(SitePath.BLOG + idOrSlug));
    }

    public static Post post(Edition edition, String idOrSlug) {
        return findPost(edition, idOrSlug).orElseThrow(() -> missingPost(edition, idOrSlug));
    }

    /** Suggests a slug from among those that the edition shows. */
    public static Failure missingPost(Edition edition, String idOrSlug) {
        return missingAmong(Stream.concat(edition.posts().stream(), edition.pages().stream()), idOrSlug);
    }

    public static Failure missingAmong(Stream<Post> posts, String idOrSlug) {
        Failure missing = missing("post", idOrSlug);
        if (Ids.parse(idOrSlug).isPresent()) {
            return missing;
        }
        Stream<String> slugs = posts.map(post -> post.slug().value());
        return new Failure.NotFound(missing.reason() + Suggestions.didYouMeanStrictly(idOrSlug, slugs));
    }

    /** Finds a post that is to be removed. A former slug is refused, because another post may have had it since. */
    public static Post postToRemove(Edition edition, String idOrSlug) {
        Optional<Post> post = Ids.parse(idOrSlug).flatMap(edition::post).or(() -> edition.postWithSlug(idOrSlug));
        if (post.isPresent()) {
            return post.get();
        }
        Post renamed = post(edition, idOrSlug);
        throw new Failure.NotFound(missing("post", idOrSlug).reason() + " That is a former address of " + renamed.slug()
                + ", which was left alone.");
    }

    public static Series series(Edition edition, String idOrSlug) {
        return Ids.parse(idOrSlug)
                .flatMap(edition::series)
                .or(() -> edition.seriesWithSlug(idOrSlug))
                .orElseThrow(() -> missing("series", idOrSlug));
    }

    public static Failure missing(String what, String name) {
        return new Failure.NotFound(
                "There is no " + what + " \"" + Text.shorten(Text.oneLine(name), Slug.LIMIT) + "\".");
    }
}
