package org.devlog.siteimport.sitemap;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.format.postfile.PostFile;
import org.devlog.siteimport.site.Entry;

/**
 * The blog as readers will see it after a sync, without the posts' text. The server's own rules then say which old
 * addresses answer, also in a dry run.
 */
final class PlannedBlog {
    /** The server has these pages, whatever the posts are. */
    private static final Set<String> BUILT_IN = Set.of(
            "/",
            "/posts",
            "/blog",
            "/archive",
            "/tags",
            "/series",
            "/feed.xml",
            "/atom.xml",
            "/feed.json",
            "/sitemap.xml",
            "/robots.txt");

    private static final String INDEX_FILE = "/index.html";

    private static final Body ANY_TEXT = new Body("-", 1, 1, "", List.of(), List.of());

    private final Map<Long, String> pathsById = new HashMap<>();
    private final Edition edition;

    /** Takes the slugs of the published posts by the paths of their files. */
    PlannedBlog(Collection<Entry> entries, Map<String, String> slugs) {
        Instant now = Instant.now();
        Catalog catalog = new Catalog();
        for (Entry entry : entries) {
            String slug = slugs.get(entry.path());
            if (slug != null) {
                Post blank = Post.blank(catalog.nextPostId(), new Slug(slug), now);
                postOf(entry, blank, now).ifPresent(catalog::put);
                pathsById.put(blank.id(), entry.path());
            }
        }
        edition = Edition.forReaders(catalog, Clock.fixed(now, ZoneOffset.UTC));
    }

    private static Optional<Post> postOf(Entry entry, Post blank, Instant now) {
        try {
            Entry typed = entry.role() == Entry.Role.PAGE
                    ? entry.withKeys(entry.keys().with("type", "page"))
                    : entry;
            PostFile file = typed.asPostFile();
            List<String> written = Stream.concat(
                            entry.addresses().stream().map(SitePath::encode), file.aliases().stream())
                    .toList();
            List<String> aliases = Addresses.aliasPaths(written).stream()
                    .filter(path -> !SitePath.isReserved(path))
                    .toList();
            String tags = Tag.join(requireNonNullElse(file.tags(), List.of()));
            return Optional.of(blank.describe(Details.of("-", null, null, null, tags))
                    .with(blank.addresses().withAliases(aliases))
                    .rewrite(ANY_TEXT, file.extra())
                    .publish(file.date(), now));
        } catch (Failure unreadable) {
            return Optional.empty();
        }
    }

    /** Returns the file of the post that an address leads to. */
    Optional<String> fileAt(ListedAddress address) {
        if (!address.query().isEmpty()) {
            return address.wordpressId()
                    .flatMap(edition.oldAddresses()::withWordpressId)
                    .map(post -> pathsById.get(post.id()));
        }
        String path = SitePath.normal(SitePath.encode(address.path()));
        String folder = path.endsWith(INDEX_FILE) ? path.substring(0, path.length() - INDEX_FILE.length()) : path;
        return Stream.of(path, folder, path + INDEX_FILE, path + ".html")
                .flatMap(spelling -> edition.postAt(spelling).stream())
                .findFirst()
                .map(post -> pathsById.get(post.id()));
    }

    /** Tells whether an address leads to one of the server's own pages, to a list or to a feed. */
    boolean hasListAt(ListedAddress address) {
        String path = SitePath.normal(SitePath.encode(address.path()));
        boolean isTag = path.startsWith("/tags/")
                && edition.tags()
                        .find(Tag.named(path.substring("/tags/".length())).slug())
                        .isPresent();
        return address.query().isEmpty()
                && (isTag
                        || BUILT_IN.contains(path)
                        || edition.oldAddresses().whereIs(path).isPresent());
    }

    Optional<String> fileOfNewestPost() {
        return edition.posts().stream().findFirst().map(post -> pathsById.get(post.id()));
    }
}
