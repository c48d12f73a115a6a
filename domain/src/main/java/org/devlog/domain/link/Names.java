package org.devlog.domain.link;

import java.util.ArrayList;
import java.util.List;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;

/**
 * The keys under which the catalog indexes posts, such as {@code /blog/hello} and {@code file:hello}. A post has
 * several names, and a link asks for several. A link can lead to a post only if they share a name.
 */
public final class Names {
    private Names() {}

    /** Returns a post's own address, those that redirect to it, its file's name, and what else it is looked up by. */
    public static List<String> of(Post post) {
        List<String> names = new ArrayList<>();
        names.add(ofSlug(post.slug().value()));
        names.addAll(post.addresses().earlier());
        if (post.presentation().isPage()) {
            names.add("/" + post.slug());
            post.addresses().formerSlugs().forEach(former -> names.add("/" + former));
        }
        Origin origin = post.origin();
        if (origin != null) {
            names.add(ofFile(FileName.of(origin.location()).slug()));
        }
        post.images().stream()
                .map(PostImage::reference)
                .filter(reference -> reference.startsWith("/"))
                .forEach(path -> names.add(ofAsset(path)));
        post.oldSite().listedAt().forEach(path -> names.add(ofList(path)));
        post.oldSite().wordpressId().ifPresent(id -> names.add(ofWordpressId(id)));
        post.presentation().translationKey().ifPresent(key -> names.add(ofTranslation(key)));
        return names;
    }

    /** Returns the names that a link asks for, the likeliest first. */
    public static List<String> askedFor(Link link, Post from) {
        List<String> names = new ArrayList<>();
        if (link.kind() == Link.Kind.PATH) {
            names.add(link.path());
        }
        link.fileSlug(location(from)).ifPresent(slug -> {
            names.add(ofFile(slug));
            // A bare path that is already spelled as a slug, such as /projects, is more likely another page.
            if (!link.path().equals("/" + slug)) {
                names.add(ofSlug(slug.value()));
            }
        });
        return names;
    }

    /** Returns every name that a post's links ask for. */
    public static List<String> askedFor(Post post) {
        List<String> names = new ArrayList<>();
        for (String written : post.body().links()) {
            Link.parse(written).ifPresent(link -> names.addAll(askedFor(link, post)));
        }
        return names;
    }

    public static String ofSlug(String slug) {
        return SitePath.BLOG + slug;
    }

    public static String ofFile(Slug slug) {
        return "file:" + slug;
    }

    /** Returns the name of the posts that have a file which an earlier site served at this path. */
    public static String ofAsset(String path) {
        return "asset:" + path;
    }

    /** Returns the name of the posts that an earlier site listed at this path. */
    public static String ofList(String path) {
        return "list:" + path;
    }

    public static String ofWordpressId(String id) {
        return "wordpress:" + id;
    }

    public static String ofTranslation(String key) {
        return "translation:" + key;
    }

    /** Returns where the post's file is, or empty. */
    public static String location(Post post) {
        Origin origin = post.origin();
        return origin == null ? "" : origin.location();
    }
}
