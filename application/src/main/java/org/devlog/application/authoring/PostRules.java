package org.devlog.application.authoring;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Publication;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** Applies a write to a post. Everything is checked before anything is saved, so one bad file cannot spoil a batch. */
final class PostRules {

    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private PostRules() {}

    static Written create(Edit edit, PostInput input) {
        Slug slug = input.get(PostInput.SLUG)
                .map(Slug::new)
                .orElseGet(() -> AddressRules.free(
                        edit.catalog(),
                        Slug.fromText(Text.cut(input.get(PostInput.TITLE).orElse(""), 1000))));
        return revise(edit, Post.blank(edit.catalog().nextPostId(), slug, edit.now()), input, "created");
    }

    static Written revise(Edit edit, Post old, PostInput input, String action) {
        List<Warning> warnings = new ArrayList<>();
        Post post = next(edit, old, input, warnings);
        List<Series> series = SeriesRules.changedBy(edit, old.id(), input);
        boolean revised = !post.saysTheSameAs(old) || old.stamp().deleted();
        Origin origin = input.after(PostInput.ORIGIN, revised ? edited(old.origin()) : old.origin());
        boolean changed = revised || !series.isEmpty();
        if (!changed && Objects.equals(origin, old.origin())) {
            return new Written(old, false, warnings);
        }
        Post saved = post.with(post.stamp(), origin);
        series.forEach(edit::save);
        edit.save(
                saved,
                post.body().equals(old.body())
                        ? null
                        : input.get(PostInput.CONTENT).orElseThrow(),
                changed ? action : "matched to its file");
        return new Written(saved, changed, warnings);
    }

    /** Whether a write would change anything that the author wrote. */
    static boolean wouldRevise(Edit edit, Post old, PostInput input) {
        return old.stamp().deleted()
                || !next(edit, old, input, new ArrayList<>()).saysTheSameAs(old);
    }

    /** The last revision still names the series, so that bringing the post back restores its place. */
    static void delete(Edit edit, Post post) {
        edit.save(post.with(post.stamp().next(edit.now(), true), edited(post.origin())), null, "deleted");
        edit.catalog()
                .seriesOf(post.id())
                .ifPresent(series -> edit.save(series.without(post.id()).changedAt(edit.now(), false)));
    }

    private static Post next(Edit edit, Post old, PostInput input, List<Warning> warnings) {
        return new Post(
                old.id(),
                old.stamp().next(edit.now(), false),
                AddressRules.after(edit.catalog(), old, input, warnings),
                details(old.details(), input),
                publication(old.publication(), input, edit.now()),
                body(old, input),
                images(edit.catalog(), old, input),
                requireNonNullElse(input.after(PostInput.EXTRA, old.extraFrontMatter()), ""),
                old.origin());
    }

    private static @Nullable Origin edited(@Nullable Origin origin) {
        return origin == null ? null : origin.asEdited();
    }

    private static Body body(Post old, PostInput input) {
        Body body = input.get(PostInput.CONTENT).map(Content::body).orElse(old.body());
        if (body.equals(Body.NONE) || input.clears(PostInput.CONTENT)) {
            throw new Failure.Invalid("content", "is required");
        }
        return body;
    }

    private static Details details(Details old, PostInput input) {
        Details details = new Details(
                Text.oneLine(requireNonNullElse(input.after(PostInput.TITLE, old.title()), "")),
                Text.blankToNull(Text.oneLine(requireNonNullElse(input.after(PostInput.SUBTITLE, old.subtitle()), ""))),
                Text.blankToNull(input.after(PostInput.EXCERPT, old.excerpt())),
                Text.blankToNull(input.after(PostInput.PREVIEW, old.preview())),
                Tag.parse(requireNonNullElse(input.after(PostInput.TAGS, Tag.join(old.tags())), "")));
        return details.equals(old) && !details.title().isEmpty() ? old : details.checked();
    }

    private static Publication publication(Publication old, PostInput input, Instant now) {
        boolean published = Boolean.TRUE.equals(input.after(PostInput.PUBLISHED, old.published()));
        Instant date = input.after(PostInput.PUBLISHED_AT, old.publishedAt());
        if (date == null) {
            return new Publication(published, published ? now.truncatedTo(ChronoUnit.SECONDS) : null);
        }
        if (date.isBefore(EARLIEST) || date.isAfter(LATEST)) {
            throw new Failure.Invalid("published_at", "must be in the years 1 to 9999");
        }
        return new Publication(published, date.truncatedTo(ChronoUnit.MILLIS));
    }

    /** New images replace those that came with the post's file, and join those that were uploaded. */
    private static List<PostImage> images(Catalog catalog, Post old, PostInput input) {
        PostImage[] given = input.get(PostInput.IMAGES).orElse(null);
        if (given == null) {
            return old.images();
        }
        for (PostImage image : given) {
            if (catalog.image(image.checked().id()).isEmpty()) {
                throw new Failure.Invalid(
                        "images", "name one that has not been uploaded: " + Text.oneLine(image.reference()));
            }
        }
        List<PostImage> images = Stream.concat(old.images().stream().filter(PostImage::uploaded), Arrays.stream(given))
                .distinct()
                .toList();
        if (images.size() > PostImage.MOST_ON_A_POST) {
            throw new Failure.Invalid("images", "are more than the limit of " + PostImage.MOST_ON_A_POST);
        }
        return Set.copyOf(images).equals(Set.copyOf(old.images())) ? old.images() : images;
    }
}
