package org.devlog.domain.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;

/**
 * Finds where an address of an earlier site leads now: a file that a post uses, a feed, a tag's page or a list. It is
 * asked only for addresses that the site has nothing at.
 */
public final class OldAddresses {
    private static final Pattern FEED = Pattern.compile(
            "(?i)(.*?)(?:/feeds?)?/(?:(?:index|rss2?|feed|atom)\\.(?:xml|rss|atom)|(?:feed|rss2?|atom)(?:/index\\.(?:xml|html))?|feed\\.json)");
    private static final Pattern TAG =
            Pattern.compile("(?i).*/(?:tags?|category|categories)/(?:.*/)?([^/]+?)(?:\\.html)?");
    private static final Pattern TAG_INDEX =
            Pattern.compile("(?i)(?:/[^/]+)?/(?:tags?|category|categories)(?:\\.html)?");
    private static final Pattern LIST = Pattern.compile("(?i)|/(?:posts|blog|archives?)(?:\\.html)?");
    private static final Pattern LATER_PAGE = Pattern.compile("(?:/page/?\\d+)?(?:/index\\.html)?$");

    /** A file is looked for beside a post at most this many folders up. */
    private static final int MOST_LEVELS = 4;

    private final Edition edition;
    private final Catalog catalog;

    OldAddresses(Edition edition, Catalog catalog) {
        this.edition = edition;
        this.catalog = catalog;
    }

    /** Tells whether this class would guess that an address is a feed, a tag's page or a list, without being told. */
    public static boolean isUsual(String path) {
        return Stream.of(FEED, TAG, LIST)
                .anyMatch(usual -> usual.matcher(path.equals("/") ? "" : path).matches());
    }

    /** Takes a path as {@link SitePath#normal} spells it, and returns an address that is ready for a header. */
    public Optional<String> whereIs(String path) {
        String first = LATER_PAGE.matcher(path).replaceFirst("");
        return file(path)
                .or(() -> feed(path))
                .or(() -> tag(first).map(OldAddresses::pageOf))
                .or(() -> Optional.of("/tags")
                        .filter(any -> TAG_INDEX.matcher(first).matches()))
                .or(() -> Optional.of(first.startsWith(SitePath.ARCHIVE) ? SitePath.ARCHIVE : "/posts")
                        .filter(any -> isList(first)))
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

    /** The feed of a tag that is gone, or of a post's comments, is not the site's. */
    private Optional<String> feed(String path) {
        Matcher usual = FEED.matcher(path);
        boolean listed = path.matches(".*\\.(?:xml|rss|atom|json)") && isListed(path);
        String of = usual.matches() ? usual.group(1) : "";
        String feed = path.endsWith(".json") ? "/feed.json" : path.contains("atom") ? "/atom.xml" : "/feed.xml";
        Optional<String> tagged = tag(of).map(tag -> feed + "?tags=" + SitePath.encode(tag.slug()));
        return tagged.or(() -> Optional.of(feed).filter(any -> listed || (usual.matches() && isList(of))));
    }

    private Optional<Tag> tag(String path) {
        Matcher usual = TAG.matcher(path);
        Optional<String> name = usual.matches()
                ? Optional.of(usual.group(1))
                : Optional.of(PostImage.filenameOf(path)).filter(any -> path.lastIndexOf('/') > 0 && isListed(path));
        return name.flatMap(found -> edition.tags().find(Tag.named(found).slug()))
                .map(TagIndex.Tagged::tag)
                .or(() -> usual.matches() ? sharedBy(path) : Optional.empty());
    }

    /** A tag whose old page was not named after it is the rarest one that all the posts of that page have. */
    private Optional<Tag> sharedBy(String path) {
        List<Post> listed = shown(Names.ofList(path)).toList();
        return listed.stream()
                .limit(1)
                .flatMap(post -> post.tags().stream())
                .filter(tag -> listed.stream()
                        .allMatch(post ->
                                post.tags().stream().anyMatch(own -> own.slug().equals(tag.slug()))))
                .flatMap(tag -> edition.tags().find(tag.slug()).stream())
                .min(Comparator.comparing(tagged -> tagged.posts().size()))
                .map(TagIndex.Tagged::tag);
    }

    private boolean isList(String path) {
        return LIST.matcher(path).matches() || isListed(path);
    }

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
