package org.devlog.domain.catalog;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.devlog.domain.address.SitePath;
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
        Optional<String> path = meant.filter(shown).map(Post::path);
        if (path.isEmpty() && link.kind() == Link.Kind.FILE) {
            // The file's name is the likeliest address of a post that is still to come, unless another post has it.
            path = link.fileSlug(Names.location(from))
                    .filter(guess -> meant.isEmpty()
                            || catalog.named(Names.ofSlug(guess.value())).noneMatch(shown))
                    .map(SitePath::ofPost);
        }
        return path.map(found -> found + link.fragment()).orElse(written);
    }

    /** Returns the post that a link leads to, when the edition shows it. */
    public Optional<Post> target(Link link, Post from) {
        return meant(link, from).filter(shown);
    }

    /** Returns the post that a link means, even if it is a draft: a link to a draft must not land on its namesake. */
    public Optional<Post> meant(Link link, Post from) {
        String file = link.kind() == Link.Kind.FILE ? link.file(Names.location(from)) : "";
        for (String name : Names.askedFor(link, from)) {
            Optional<Post> best = catalog.named(name)
                    .max(Comparator.comparing((Post post) -> sharedEnding(file, Names.location(post)))
                            .thenComparing(shown::test)
                            .thenComparing(
                                    post -> name.equals(Names.ofSlug(post.slug().value()))));
            if (best.isPresent()) {
                return best;
            }
        }
        return Optional.empty();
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
    private static int sharedEnding(String one, String other) {
        String[] a = one.split("/");
        String[] b = other.split("/");
        int shared = 0;
        while (shared < Math.min(a.length, b.length) && a[a.length - 1 - shared].equals(b[b.length - 1 - shared])) {
            shared++;
        }
        return one.isEmpty() ? 0 : shared;
    }
}
