package org.devlog.application.reading;

import org.devlog.application.markdown.LinkTargets;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Post;

/**
 * Where one post's links and images lead.
 *
 * @param imagePath the start of each image's address, such as {@code /images/}
 * @param origin the site's address when every link must be absolute, as in a feed; otherwise empty
 */
public record PostLinkTargets(Edition edition, Post post, String imagePath, String origin) implements LinkTargets {

    public static PostLinkTargets onSite(Edition edition, Post post) {
        return new PostLinkTargets(edition, post, SitePath.IMAGES, "");
    }

    @Override
    public String href(String written) {
        if (Link.leadsElsewhere(written)) {
            return written;
        }
        return edition.imageIn(post, written)
                .map(image -> address(image, written))
                .orElseGet(() -> absolute(edition.links().href(written, post)));
    }

    @Override
    public Picture picture(String written) {
        Image image = Link.leadsElsewhere(written)
                ? null
                : edition.imageIn(post, written).orElse(null);
        if (image == null) {
            return new Picture(absolute(written), 0, 0, "");
        }
        String src = address(image, written);
        if (!src.endsWith("/" + image.id())) {
            return new Picture(src, 0, 0, "");
        }
        StringBuilder srcset = new StringBuilder();
        image.scaled()
                .forEach(copy -> srcset.append(src)
                        .append('/')
                        .append(copy.name())
                        .append(' ')
                        .append(copy.width())
                        .append("w, "));
        return new Picture(
                src, image.width(), image.height(), srcset.isEmpty() ? "" : srcset + src + " " + image.width() + "w");
    }

    /** Keeps the size in an address such as {@code /images/7/thumb}. */
    private String address(Image image, String written) {
        int size = Image.idIn(written).isPresent() ? written.indexOf('/', SitePath.IMAGES.length()) : -1;
        return origin + imagePath + image.id() + (size < 0 ? "" : written.substring(size));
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
