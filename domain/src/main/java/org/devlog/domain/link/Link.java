package org.devlog.domain.link;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;

/**
 * A link in a post that may lead to another post.
 *
 * @param path decoded, without query or fragment; empty for {@link Kind#ANCHOR}
 * @param fragment as written, with its "#", or empty
 */
public record Link(Kind kind, String path, String fragment) {
    /** Matches the start of an address that has a scheme or a host, such as {@code mailto:} or {@code //}. */
    private static final Pattern ELSEWHERE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|//");

    /** Matches a relative link with one name and no extension, such as {@code ../other-post/}. */
    private static final Pattern NEIGHBOUR = Pattern.compile("(?:\\.\\.?/)?([^/.]+)/?");

    /** Matches a run of slashes, such as the {@code //} in {@code a//b.md}. */
    private static final Pattern SLASHES = Pattern.compile("/++");

    /** The ways of naming a post. */
    public enum Kind {
        /** The link names a place in the same post. */
        ANCHOR,
        /** The link names a Markdown file. */
        FILE,
        /** The link is a path on this site, or on the one that it replaced. */
        PATH,
        /** The link is relative to the post in some other way, as a download or Hugo's {@code ../neighbour/} is. */
        RELATIVE
    }

    /** Tells whether the address has a scheme or a host. */
    public static boolean leadsElsewhere(String written) {
        return ELSEWHERE.matcher(written).lookingAt();
    }

    /** Reads a link, and returns nothing for one to another site. */
    public static Optional<Link> parse(String written) {
        if (written.isBlank() || leadsElsewhere(written)) {
            return Optional.empty();
        }
        int hash = written.indexOf('#');
        String fragment = hash < 0 ? "" : written.substring(hash);
        String target = written.substring(0, written.length() - fragment.length());
        int query = target.indexOf('?');
        String path = query < 0 ? target : target.substring(0, query);
        if (path.isEmpty()) {
            return Optional.of(new Link(Kind.ANCHOR, "", fragment));
        }
        return Optional.of(toPath(path, fragment));
    }

    private static Link toPath(String path, String fragment) {
        if (FileName.isMarkdown(path)) {
            return new Link(Kind.FILE, SitePath.decode(path), fragment);
        }
        return path.startsWith("/")
                ? new Link(Kind.PATH, SitePath.normal(path), fragment)
                : new Link(Kind.RELATIVE, SitePath.decode(path), fragment);
    }

    /** Returns the id that the fragment names. */
    public String anchor() {
        return fragment.isEmpty() ? "" : SitePath.decode(fragment.substring(1));
    }

    /**
     * Resolves a {@link Kind#FILE} link against the location of the file that holds it. A link from the root, such as
     * Zola's {@code @/a/b.md}, gives only the end of a location, so compare the result from its end.
     */
    public String file(String linkingFile) {
        boolean fromRoot = path.startsWith("@/") || path.startsWith("/");
        String folder = linkingFile.substring(0, linkingFile.lastIndexOf('/') + 1);
        String joined = "/" + (fromRoot ? path.substring(path.indexOf('/')) : folder + path);
        return SitePath.resolved(SLASHES.matcher(joined).replaceAll("/")).substring(1);
    }

    /** Returns the slug of the file name that the link holds, when it holds one. */
    public Optional<Slug> fileSlug(String linkingFile) {
        if (kind == Kind.FILE) {
            return Optional.of(FileName.of(file(linkingFile)).slug());
        }
        if (kind == Kind.RELATIVE) {
            Matcher neighbour = NEIGHBOUR.matcher(path);
            return neighbour.matches()
                    ? Optional.of(FileName.of(neighbour.group(1)).slug())
                    : Optional.empty();
        }
        if (kind != Kind.PATH || SitePath.isReserved(path)) {
            return Optional.empty();
        }
        String name = path.substring(path.startsWith(SitePath.BLOG) ? SitePath.BLOG.length() : 1);
        return name.contains("/")
                ? Optional.empty()
                : Optional.of(FileName.of(name).slug());
    }
}
