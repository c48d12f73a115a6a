package org.devlog.domain.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;

/**
 * Finds where an address of an earlier site leads now: to a post's file, a feed, a tag's page or a list. Callers ask
 * only about addresses that would otherwise be a 404.
 */
public final class OldAddresses {
    /** A file such as {@code /trip/photos/a.png} may lie at most this many levels below its post's address. */
    private static final int MOST_LEVELS = 4;

    private final Edition edition;
    private final Catalog catalog;

    OldAddresses(Edition edition, Catalog catalog) {
        this.edition = edition;
        this.catalog = catalog;
    }

    /** Tells whether this class recognises the path as a feed, a tag's page or a list by its spelling alone. */
    public static boolean isUsual(String path) {
        String page = path.equals("/") ? "" : path;
        return UsualAddresses.pageOfFeed(page).isPresent()
                || UsualAddresses.tagOf(page).isPresent()
                || UsualAddresses.isList(page);
    }

    /** Returns where a {@link SitePath#normal} path should redirect to. The result is encoded, ready for a header. */
    public Optional<String> whereIs(String path) {
        String firstPage = UsualAddresses.firstPageOf(path);
        return file(path)
                .or(() -> feed(path))
                .or(() -> listPage(firstPage))
                .filter(target -> !target.equals(SitePath.encode(path)));
    }

    public Optional<Post> withWordpressId(String id) {
        return shown(Names.ofWordpressId(id)).findFirst();
    }

    private Optional<String> file(String path) {
        Optional<String> found = shown(Names.ofAsset(path))
                .flatMap(post -> fileOf(post, path).stream())
                .findFirst();
        int slash = path.lastIndexOf('/');
        for (int level = 0; found.isEmpty() && slash > 0 && level < MOST_LEVELS; level++) {
            String name = path.substring(slash + 1);
            found = edition.postAt(path.substring(0, slash)).flatMap(post -> fileOf(post, name));
            slash = path.lastIndexOf('/', slash - 1);
        }
        return found;
    }

    private Optional<String> fileOf(Post post, String reference) {
        return post.imageAt(SitePath.encode(reference))
                .flatMap(catalog::image)
                .map(file -> file.isAttachment()
                        ? SitePath.ofAttachment(file.id(), PostImage.filenameOf(reference))
                        : SitePath.IMAGES + file.id());
    }

    /** The feed of a tag that is gone, or of a post's comments, does not redirect to the site's feed. */
    private Optional<String> feed(String path) {
        Optional<String> usual = UsualAddresses.pageOfFeed(path);
        String page = usual.orElse("");
        String feed = feedInSameFormat(path);
        Optional<Tag> tag = tag(page);
        if (tag.isPresent()) {
            return Optional.of(feed + "?tags=" + SitePath.encode(tag.get().slug()));
        }
        boolean listed = UsualAddresses.hasFeedExtension(path) && isListed(path);
        return listed || (usual.isPresent() && isList(page)) ? Optional.of(feed) : Optional.empty();
    }

    private static String feedInSameFormat(String path) {
        if (path.endsWith(".json")) {
            return "/feed.json";
        }
        return path.contains("atom") ? "/atom.xml" : "/feed.xml";
    }

    private Optional<String> listPage(String path) {
        Optional<Tag> tag = tag(path);
        if (tag.isPresent()) {
            return Optional.of(pageOf(tag.get()));
        }
        if (UsualAddresses.isTagIndex(path)) {
            return Optional.of("/tags");
        }
        if (isList(path)) {
            return Optional.of(path.startsWith(SitePath.ARCHIVE) ? SitePath.ARCHIVE : "/posts");
        }
        return Optional.empty();
    }

    private Optional<Tag> tag(String path) {
        Optional<String> usual = UsualAddresses.tagOf(path);
        if (usual.isPresent()) {
            return tagNamed(usual.get()).or(() -> rarestCommonTag(path));
        }
        if (path.lastIndexOf('/') > 0 && isListed(path)) {
            return tagNamed(PostImage.filenameOf(path));
        }
        return Optional.empty();
    }

    private Optional<Tag> tagNamed(String name) {
        return edition.tags().find(name).map(TagIndex.Tagged::tag);
    }

    /** Guesses the tag of an old page that was not named after it: the rarest tag that all of its posts have. */
    private Optional<Tag> rarestCommonTag(String path) {
        List<Post> listed = shown(Names.ofList(path)).toList();
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        return listed.get(0).tags().stream()
                .filter(tag -> listed.stream().allMatch(post -> hasTag(post, tag)))
                .flatMap(tag -> edition.tags().find(tag.name()).stream())
                .min(Comparator.comparing(tagged -> tagged.posts().size()))
                .map(TagIndex.Tagged::tag);
    }

    private static boolean hasTag(Post post, Tag tag) {
        return post.tags().stream().anyMatch(own -> own.key().equals(tag.key()));
    }

    private boolean isList(String path) {
        return UsualAddresses.isList(path) || isListed(path);
    }

    /** Tells whether a shown post names this path under {@code listed_at} in its front matter. */
    private boolean isListed(String path) {
        return shown(Names.ofList(path)).findAny().isPresent();
    }

    private Stream<Post> shown(String name) {
        return catalog.named(name).filter(edition::shows);
    }

    private static String pageOf(Tag tag) {
        return SitePath.encode("/tags/" + tag.slug());
    }
}
