package org.devlog.cli.checkout;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.text.ReadableNames;

/** Works out which slug a post's file asks for. */
public final class LocalSlugs {

    /** Matches the number that the server adds to a slug that is taken, such as {@code -2}. */
    private static final Pattern NUMBER_SUFFIX = Pattern.compile("-\\d+$");

    private LocalSlugs() {}

    /** Returns the slug that the file asks for. One whose front matter is broken goes by its name. */
    public static String wantedBy(LocalPost post) throws IOException {
        String sentText = post.translated().text();
        return post.site()
                .slugOf(post.path())
                .map(Slug::value)
                .or(() -> LocalPost.parse(sentText).map(PostFile::slug))
                .orElseGet(() -> fromName(post));
    }

    /**
     * Returns a slug to send in place of the one that the server would read from the file, if the site has a better one.
     * A stored post that has the server's slug already keeps it, so that no address changes.
     */
    public static Optional<String> betterFor(LocalPost post, Optional<String> storedSlug) {
        Optional<String> better = post.site().slugOf(post.path()).map(Slug::value);
        if (better.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> inFrontMatter = post.frontMatter().text("slug");
        if (inFrontMatter.isPresent() && post.site().isPlainNotes()) {
            return Optional.empty();
        }
        if (storedSlug.isPresent() && isServersSlug(post, storedSlug.get(), inFrontMatter)) {
            return storedSlug;
        }
        return better;
    }

    /** Tells whether the server would have given the file this slug by itself. */
    private static boolean isServersSlug(LocalPost post, String slug, Optional<String> inFrontMatter) {
        List<String> candidates;
        if (inFrontMatter.isPresent()) {
            candidates = List.of(
                    inFrontMatter.get(), Slug.fromText(inFrontMatter.get()).value());
        } else {
            candidates = List.of(FileName.of(post.location()).slug().value(), fromName(post));
        }
        return candidates.contains(slug)
                || candidates.contains(NUMBER_SUFFIX.matcher(slug).replaceFirst(""));
    }

    private static String fromName(LocalPost post) {
        return FileName.of(post.location(), ReadableNames::slugOf).slug().value();
    }
}
