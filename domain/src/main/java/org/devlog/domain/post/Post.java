package org.devlog.domain.post;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a post, without its Markdown, which is stored under the body's digest.
 *
 * @param extraFrontMatter the front matter that Devlog has no use for, as YAML, kept for export
 */
public record Post(
        long id,
        Stamp stamp,
        Addresses addresses,
        Details details,
        Publication publication,
        Body body,
        List<PostImage> images,
        String extraFrontMatter,
        @Nullable Origin origin) {
    public static final Comparator<Post> NEWEST_FIRST = (one, other) -> {
        int byDate = other.date().compareTo(one.date());
        return byDate != 0 ? byDate : Long.compare(other.id, one.id);
    };

    public Post {
        images = List.copyOf(images);
    }

    /** What a post is before its first revision. */
    public static Post blank(long id, Slug slug, Instant now) {
        return new Post(
                id,
                new Stamp(0, now, now, false),
                Addresses.of(slug),
                new Details("", null, null, null, List.of()),
                Publication.DRAFT,
                Body.NONE,
                List.of(),
                "",
                null);
    }

    public Slug slug() {
        return addresses.slug();
    }

    public String title() {
        return details.title();
    }

    public List<Tag> tags() {
        return details.tags();
    }

    /** Its address on the site. */
    public String path() {
        return SitePath.ofPost(slug());
    }

    /** The date it is listed under: a draft that has none is listed by when it was made. */
    public Instant date() {
        return requireNonNullElse(publication.publishedAt(), stamp.insertedAt());
    }

    /** A few words for a list or a link preview. */
    public String summary() {
        return requireNonNullElse(details.excerpt(), requireNonNullElse(details.preview(), body.opening()));
    }

    /** The id of the stored image that an address in the text stands for. */
    public Optional<String> imageAt(String written) {
        String reference = PostImage.referenceOf(written);
        return images.stream()
                .filter(image -> image.reference().equals(reference))
                .map(PostImage::id)
                .reduce((earlier, later) -> later);
    }

    public boolean uses(String imageId) {
        return body.imageIds().contains(imageId)
                || images.stream().anyMatch(image -> image.id().equals(imageId));
    }

    /** Whether the two differ in nothing that the author wrote. */
    public boolean saysTheSameAs(Post other) {
        return with(other.stamp, other.origin).equals(other);
    }

    public Post with(Stamp newStamp, @Nullable Origin newOrigin) {
        return new Post(id, newStamp, addresses, details, publication, body, images, extraFrontMatter, newOrigin);
    }

    public Post with(Addresses newAddresses) {
        return new Post(id, stamp, newAddresses, details, publication, body, images, extraFrontMatter, origin);
    }
}
