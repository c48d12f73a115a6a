package org.devlog.domain.post;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a post, without its Markdown, which is stored under the body's digest.
 *
 * @param extraFrontMatter the front matter that has no field of its own, as YAML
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

    /** Any of these keys in the extra front matter gives the moment from which the post is hidden again. */
    public static final List<String> EXPIRY_KEYS =
            List.of("expiryDate", "expiry_date", "unpublishDate", "unpublish_date", "expires", "expires_at", "expiry");

    public Post {
        images = List.copyOf(images);
    }

    /** Makes a post as it is before its first revision. */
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

    public Presentation presentation() {
        return new Presentation(extraFrontMatter);
    }

    public OldSiteKeys oldSite() {
        return new OldSiteKeys(extraFrontMatter);
    }

    public boolean isRightToLeft() {
        return presentation().isRightToLeft(title() + " " + body.opening());
    }

    /** Returns the post's address. A page whose slug is a reserved path stays under {@code /blog/}. */
    public String path() {
        return presentation().isPage() && SitePath.isFreeForPage(slug())
                ? SitePath.encode("/" + slug())
                : SitePath.ofPost(slug());
    }

    /** Returns when it last changed: the date that its front matter gives, or else that of its last revision. */
    public Instant modifiedAt(ZoneId zone) {
        return Collections.max(List.of(date(), presentation().updatedAt(zone).orElseGet(stamp::updatedAt)));
    }

    /** Returns the date that it is listed under. A draft that has none is listed by when it was made. */
    public Instant date() {
        return requireNonNullElse(publication.publishedAt(), stamp.insertedAt());
    }

    public Optional<Instant> expiresAt() {
        return ExtraKeys.date(extraFrontMatter, EXPIRY_KEYS, ZoneOffset.UTC);
    }

    /**
     * This is the visibility rule: readers see a post from its date until it expires. Everything that they get follows
     * from it.
     */
    public boolean visibleAt(Instant now) {
        return statusAt(now) == Publication.Status.PUBLISHED;
    }

    public Publication.Status statusAt(Instant now) {
        Publication.Status status = publication.statusAt(now);
        if (status == Publication.Status.DRAFT) {
            return status;
        }
        Optional<Instant> expiry = expiresAt();
        boolean expired = expiry.isPresent() && !now.isBefore(expiry.get());
        return expired ? Publication.Status.EXPIRED : status;
    }

    /**
     * Identifies this revision. It includes the time, because a revision's number can be used again after a restore.
     */
    public String version() {
        return id + "-" + stamp.revision() + "-"
                + Long.toString(stamp.updatedAt().toEpochMilli(), Character.MAX_RADIX);
    }

    /** Tells whether nothing is left of the post but its id, which is never given out again. */
    public boolean isErased() {
        return stamp.deleted() && body.equals(Body.NONE);
    }

    /** Removes an image from the post, however it was added. */
    public Post withoutImage(String imageId) {
        List<PostImage> rest =
                images.stream().filter(image -> !image.id().equals(imageId)).toList();
        return new Post(id, stamp, addresses, details, publication, body, rest, extraFrontMatter, origin);
    }

    /** Returns a few words for a list or a link preview. */
    public String summary() {
        return requireNonNullElse(details.excerpt(), requireNonNullElse(details.preview(), body.opening()));
    }

    /** Returns the id of the stored image that an address in the text refers to. If several match, the last wins. */
    public Optional<String> imageAt(String written) {
        String reference = PostImage.referenceOf(written);
        return images.stream()
                .filter(image -> image.reference().equals(reference))
                .map(PostImage::id)
                .reduce((earlier, later) -> later);
    }

    /** Lists the images that it has, and those that its text names by address. */
    public List<String> imageIds() {
        return Stream.concat(images.stream().map(PostImage::id), body.imageIds().stream())
                .toList();
    }

    public boolean uses(String imageId) {
        return body.imageIds().contains(imageId)
                || images.stream().anyMatch(image -> image.id().equals(imageId));
    }

    /** Shows the post to readers from a date, or from now when there is none. A date in the future schedules it. */
    public Post publish(@Nullable Instant date, Instant now) {
        return with(Publication.of(true, requireNonNullElse(date, now.truncatedTo(ChronoUnit.SECONDS))));
    }

    /** Makes the post a draft, which may keep a date for when it is published. */
    public Post unpublish(@Nullable Instant date) {
        return with(Publication.of(false, date));
    }

    /** Moves the post to another slug. The old address redirects to it. */
    public Post rename(Slug slug) {
        return with(addresses.movedTo(slug));
    }

    /**
     * Sets the details. Their limits are checked only when they change, so that an old blog's overlong title does not
     * block other edits.
     */
    public Post describe(Details next) {
        return next.equals(details) && !next.title().isEmpty()
                ? this
                : new Post(id, stamp, addresses, next.checked(), publication, body, images, extraFrontMatter, origin);
    }

    /** Sets the text and the extra front matter. */
    public Post rewrite(Body text, String frontMatter) {
        if (text.equals(Body.NONE)) {
            throw new Failure.Invalid("content", "is required");
        }
        return new Post(id, stamp, addresses, details, publication, text, images, frontMatter, origin);
    }

    /** Replaces the images that came with the post's file, and keeps those that were uploaded by themselves. */
    public Post illustrate(List<PostImage> given) {
        List<PostImage> next = Stream.concat(images.stream().filter(PostImage::uploaded), given.stream())
                .distinct()
                .toList();
        if (next.size() > PostImage.LIMIT_PER_POST) {
            throw new Failure.Invalid("images", "are more than the limit of " + PostImage.LIMIT_PER_POST);
        }
        return Set.copyOf(next).equals(Set.copyOf(images))
                ? this
                : new Post(id, stamp, addresses, details, publication, body, next, extraFrontMatter, origin);
    }

    /**
     * Makes the next revision, with the content of {@code wanted}. It brings a deleted post back. If the content
     * differs, the origin is marked as edited, so that a sync will not overwrite the change.
     */
    public Post revise(Post wanted, Instant now) {
        return wanted.with(stamp.next(now, false), wouldChange(wanted) ? editedOrigin() : origin);
    }

    /** Makes the revision that deletes the post. Its id and its history stay. */
    public Post delete(Instant now) {
        return with(stamp.next(now, true), editedOrigin());
    }

    /** Tells whether revising this post to {@code wanted} would change anything that the author wrote. */
    public boolean wouldChange(Post wanted) {
        return stamp.deleted() || !wanted.saysTheSameAs(this);
    }

    /** Tells whether the two differ in nothing that the author wrote. */
    public boolean saysTheSameAs(Post other) {
        return with(other.stamp, other.origin).equals(other);
    }

    public Post with(Stamp newStamp, @Nullable Origin newOrigin) {
        return new Post(id, newStamp, addresses, details, publication, body, images, extraFrontMatter, newOrigin);
    }

    public Post with(Addresses newAddresses) {
        return new Post(id, stamp, newAddresses, details, publication, body, images, extraFrontMatter, origin);
    }

    private Post with(Publication next) {
        return new Post(id, stamp, addresses, details, next, body, images, extraFrontMatter, origin);
    }

    private @Nullable Origin editedOrigin() {
        return origin == null ? null : origin.asEdited();
    }
}
