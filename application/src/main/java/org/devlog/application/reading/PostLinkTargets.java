package org.devlog.application.reading;

import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Image;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Presentation;
import org.devlog.format.markdown.model.LinkTargets;

/**
 * Where one post's links, images and attachments lead.
 *
 * @param mediaRoot what comes before {@code /images/} and {@code /files/}: nothing on the site, or a preview's path
 * @param origin the site's address when every link must be absolute, as in a feed; otherwise empty
 */
public record PostLinkTargets(TrackedEdition blog, Post post, Site site, String mediaRoot, String origin)
        implements LinkTargets {
    public static PostLinkTargets onSite(TrackedEdition blog, Post post, Site site) {
        return new PostLinkTargets(blog, post, site, "", "");
    }

    public static PostLinkTargets absolute(TrackedEdition blog, Post post, Site site) {
        return new PostLinkTargets(blog, post, site, site.url(), site.url());
    }

    @Override
    public String href(String written) {
        if (Link.leadsElsewhere(written)) {
            return written;
        }
        return stored(written)
                .map(image -> address(image, written))
                .orElseGet(() -> absolute(blog.ask(edition -> edition.links().href(written, post))));
    }

    @Override
    public Picture picture(String written) {
        Image image = Link.leadsElsewhere(written) ? null : stored(written).orElse(null);
        if (image == null) {
            return new Picture(absolute(written), 0, 0, "");
        }
        String src = address(image, written);
        if (!src.endsWith("/" + image.id())) {
            // The address names one size or an attachment, so the image's own sizes do not apply.
            return new Picture(src, 0, 0, "");
        }
        String srcset = image.scaled().stream()
                .map(copy -> src + "/" + copy.name() + " " + copy.width() + "w, ")
                .collect(Collectors.joining());
        return new Picture(
                src, image.width(), image.height(), srcset.isEmpty() ? "" : srcset + src + " " + image.width() + "w");
    }

    @Override
    public boolean allowsFrame(String host) {
        return site.frameHosts().contains(host);
    }

    @Override
    public String word(String key, String english) {
        return site.words().getOrDefault(key, english);
    }

    /** Returns the post's cover, unless it names a file that was never stored. */
    public Optional<Presentation.Cover> cover() {
        return post.presentation()
                .cover()
                .filter(cover -> Link.leadsElsewhere(cover.address())
                        || stored(cover.address()).isPresent());
    }

    /** Finds the stored image or attachment that an address in the post stands for. */
    public Optional<Image> stored(String written) {
        return blog.ask(edition -> edition.imageIn(post, written));
    }

    /**
     * Returns the file's public address. It keeps the size that the author wrote, as in {@code /images/7/thumb}, and
     * the fragment, as in {@code talk.pdf#page=3}.
     */
    private String address(Image image, String written) {
        if (image.isAttachment() && post.imageAt(written).isPresent()) {
            String name = PostImage.filenameOf(PostImage.referenceOf(written));
            return mediaRoot
                    + SitePath.ofAttachment(image.id(), name)
                    + (written.contains("#") ? written.substring(written.indexOf('#')) : "");
        }
        int size = Image.idIn(written).isPresent() ? written.indexOf('/', SitePath.IMAGES.length()) : -1;
        return mediaRoot + SitePath.IMAGES + image.id() + (size < 0 ? "" : written.substring(size));
    }

    private String absolute(String address) {
        if (origin.isEmpty() || Link.leadsElsewhere(address)) {
            return address;
        }
        if (address.startsWith("/")) {
            return origin + address;
        }
        boolean samePage = address.isEmpty() || address.startsWith("#") || address.startsWith("?");
        return origin + (samePage ? post.path() : SitePath.BLOG) + address;
    }
}
