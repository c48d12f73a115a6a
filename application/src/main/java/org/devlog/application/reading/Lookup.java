package org.devlog.application.reading;

import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** Finds a post or a series by what a caller typed: an id or, failing that, a slug. */
public final class Lookup {
    private static final Pattern ID = Pattern.compile("[0-9]{1,18}");

    private Lookup() {}

    public static Optional<Long> id(String idOrSlug) {
        return ID.matcher(idOrSlug).matches() ? Optional.of(Long.valueOf(idOrSlug)) : Optional.empty();
    }

    /** An earlier slug finds the post too. */
    public static Optional<Post> ifPost(Edition edition, String idOrSlug) {
        return id(idOrSlug).flatMap(edition::post).or(() -> edition.postAt(SitePath.BLOG + idOrSlug));
    }

    public static Post post(Edition edition, String idOrSlug) {
        return ifPost(edition, idOrSlug).orElseThrow(() -> missing("post", idOrSlug));
    }

    public static Series series(Edition edition, String idOrSlug) {
        return id(idOrSlug)
                .flatMap(edition::series)
                .or(() -> edition.seriesWithSlug(idOrSlug))
                .orElseThrow(() -> missing("series", idOrSlug));
    }

    public static Failure missing(String what, String name) {
        return new Failure.NotFound(
                "There is no " + what + " \"" + Text.shorten(Text.oneLine(name), Slug.LIMIT) + "\".");
    }
}
