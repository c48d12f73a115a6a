package org.devlog.application.authoring.legacy;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Addresses;

/**
 * Gives each of an old blog's rows a slug of its own. The result depends on the rows alone, so it is the same on every
 * try.
 */
final class OldSlugs {
    private OldSlugs() {}

    private record Row(long id, String slug, String title) {}

    /** Of posts that share a slug, the first that readers could see keeps it. */
    static Map<Long, Addresses> ofPosts(List<OldBlog.OldPost> posts, Consumer<String> report) {
        List<Row> rows = posts.stream()
                .sorted(Comparator.comparing(post -> !post.published() || post.publishedAt() == null))
                .map(post -> new Row(post.id(), post.slug(), post.details().title()))
                .toList();
        Map<Long, Slug> slugs = resolve("Post", rows, report);
        Map<Long, Addresses> addresses = new HashMap<>();
        for (Row row : rows) {
            boolean redirects = !row.slug().isBlank() && !Slug.isValid(row.slug());
            List<String> aliases =
                    redirects ? List.of(SitePath.normal(SitePath.encode(SitePath.BLOG + row.slug()))) : List.of();
            addresses.put(
                    row.id(), Addresses.of(requireNonNull(slugs.get(row.id()))).withAliases(aliases));
        }
        return addresses;
    }

    static Map<Long, Slug> ofSeries(List<OldBlog.OldSeries> series, Consumer<String> report) {
        return resolve(
                "Series",
                series.stream()
                        .map(old -> new Row(old.id(), old.slug(), old.title()))
                        .toList(),
                report);
    }

    private static Map<Long, Slug> resolve(String what, List<Row> rows, Consumer<String> report) {
        Map<Long, Slug> slugs = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Row row : rows) {
            if (Slug.isValid(row.slug()) && taken.add(row.slug())) {
                slugs.put(row.id(), new Slug(row.slug()));
            }
        }
        for (Row row : rows) {
            if (!slugs.containsKey(row.id())) {
                Slug slug = Slug.fromText(row.slug().isBlank() ? row.title() : row.slug())
                        .firstFree(candidate -> !taken.add(candidate.value()));
                slugs.put(row.id(), slug);
                report.accept(
                        what + " " + row.id() + " had " + fault(row.slug()) + ", and now has the slug " + slug + ".");
            }
        }
        return slugs;
    }

    private static String fault(String slug) {
        if (slug.isBlank()) {
            return "an empty slug";
        }
        return (Slug.isValid(slug) ? "the duplicate slug \"" : "the unusable slug \"") + Text.oneLine(slug) + "\"";
    }
}
