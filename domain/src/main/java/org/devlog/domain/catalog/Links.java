package org.devlog.domain.catalog;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.link.Link;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;

/** Follows the links between an edition's posts. They are followed at each rendering, so none is ever out of date. */
public final class Links {
    private final Catalog catalog;
    private final Predicate<Post> shown;

    Links(Catalog catalog, Predicate<Post> shown) {
        this.catalog = catalog;
        this.shown = shown;
    }

    /** Returns the address to put in the page for a link as the author wrote it. */
    public String href(String written, Post from) {
        Link link = Link.parse(written).orElse(null);
        if (link == null) {
            return written;
        }
        Optional<Post> meant = meant(link, from);
        if (meant.isPresent() && shown.test(meant.get())) {
            return meant.get().path() + link.fragment();
        }
        if (link.kind() != Link.Kind.FILE) {
            return written;
        }
        // The post is not published yet. It will probably get the slug of its file's name, unless another post has it.
        Slug guess = link.fileSlug(Names.location(from)).orElseThrow();
        boolean taken =
                meant.isPresent() && catalog.named(Names.ofSlug(guess.value())).anyMatch(shown);
        return taken ? written : SitePath.ofPost(guess) + link.fragment();
    }

    /** Returns the post that a link leads to, when the edition shows it. */
    public Optional<Post> target(Link link, Post from) {
        return meant(link, from).filter(shown);
    }

    /**
     * Returns the post that a link means, even if it is a draft. Otherwise a link to a draft could lead to a published
     * post whose file has the same name.
     */
    public Optional<Post> meant(Link link, Post from) {
        String file = link.kind() == Link.Kind.FILE ? link.file(Names.location(from)) : "";
        for (String name : Names.askedFor(link, from)) {
            Optional<Post> best = catalog.named(name).max(byBestMatch(file, name));
            if (best.isPresent()) {
                return best;
            }
        }
        return Optional.empty();
    }

    /** Prefers the post whose file is closest to the link, then a shown post, then one that has the slug now. */
    private Comparator<Post> byBestMatch(String file, String name) {
        return Comparator.comparing((Post post) -> sharedEnding(file, Names.location(post)))
                .thenComparing(shown::test)
                .thenComparing(post -> name.equals(Names.ofSlug(post.slug().value())));
    }

    /** Returns the other posts that link to this one, newest first. */
    public List<Post> backlinks(Post post) {
        Map<Long, Post> candidates = new HashMap<>();
        Names.of(post).stream().flatMap(catalog::linkingTo).forEach(other -> candidates.put(other.id(), other));
        candidates.remove(post.id());
        return candidates.values().stream()
                .filter(other -> shown.test(other) && leadsTo(other, post))
                .sorted(Post.NEWEST_FIRST)
                .toList();
    }

    private boolean leadsTo(Post from, Post to) {
        return from.body().links().stream()
                .flatMap(written -> Link.parse(written).stream())
                .flatMap(link -> meant(link, from).stream())
                .anyMatch(target -> target.id() == to.id());
    }

    /** Returns how many parts, counted from the end, two paths have in common. */
    private static int sharedEnding(String first, String second) {
        if (first.isEmpty()) {
            return 0;
        }
        String[] firstParts = first.split("/");
        String[] secondParts = second.split("/");
        int shared = 0;
        while (shared < Math.min(firstParts.length, secondParts.length)
                && firstParts[firstParts.length - 1 - shared].equals(secondParts[secondParts.length - 1 - shared])) {
            shared++;
        }
        return shared;
    }
}
