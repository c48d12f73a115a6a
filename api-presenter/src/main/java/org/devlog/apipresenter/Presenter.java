package org.devlog.apipresenter;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.devlog.apimodel.answers.PostImageJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.apimodel.answers.SeriesJson;
import org.devlog.apimodel.answers.TagJson;
import org.devlog.application.reading.Site;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** Turns an edition's posts, series and tags into the API's records, for readers or for the author. */
public record Presenter(Edition edition, Site site, boolean forAuthor) {
    /** Gives every field of a post. {@code markdown} is null for an answer that goes without it. */
    public PostJson post(Post post, @Nullable String markdown) {
        Optional<Edition.Place> place = edition.placeOf(post);
        Origin origin = post.origin();
        return new PostJson(
                post.id(),
                post.title(),
                post.slug().value(),
                post.details().subtitle(),
                tagsOf(post),
                post.publication().publishedAt(),
                place.map(found -> found.series().id()).orElse(null),
                place.map(Edition.Place::position).orElse(null),
                post.publication().published(),
                onlyIf(forAuthor, statusOf(post)),
                post.stamp().insertedAt(),
                post.stamp().updatedAt(),
                post.details().excerpt(),
                post.details().preview(),
                site.url() + post.path(),
                imagesOf(post),
                onlyIf(forAuthor, post.stamp().revision()),
                forAuthor ? post.addresses().earlier() : List.of(),
                onlyIf(forAuthor, Text.blankToNull(post.extraFrontMatter())),
                onlyIf(forAuthor, origin == null ? null : origin.path()),
                markdown);
    }

    public SeriesJson seriesWithPosts(Series series) {
        return series(
                series,
                edition.parts(series).stream()
                        .map(post -> summary(post, ListParts.DEFAULT, null))
                        .toList());
    }

    public SeriesJson.All allSeries() {
        return new SeriesJson.All(
                edition.series().stream().map(series -> series(series, null)).toList());
    }

    public TagJson.All allTags() {
        return new TagJson.All(edition.tags().all().stream()
                .map(tagged -> new TagJson(
                        tagged.tag().name(), tagged.tag().slug(), tagged.posts().size()))
                .toList());
    }

    PostSummaryJson summary(Post post, ListParts parts, @Nullable String markdown) {
        Optional<Edition.Place> place = parts.metadata() ? edition.placeOf(post) : Optional.empty();
        boolean showsState = parts.metadata() && forAuthor;
        return new PostSummaryJson(
                post.id(),
                post.title(),
                post.slug().value(),
                onlyIf(parts.metadata(), post.details().subtitle()),
                onlyIf(parts.metadata(), tagsOf(post)),
                onlyIf(parts.metadata(), post.publication().publishedAt()),
                place.map(found -> found.series().id()).orElse(null),
                place.map(Edition.Place::position).orElse(null),
                onlyIf(showsState, post.publication().published()),
                onlyIf(showsState, statusOf(post)),
                onlyIf(parts.timestamps(), post.stamp().insertedAt()),
                onlyIf(parts.timestamps(), post.stamp().updatedAt()),
                onlyIf(parts.preview(), requireNonNullElse(post.details().preview(), post.summary())),
                parts.images() ? imagesOf(post) : null,
                markdown);
    }

    /**
     * A series' {@code updatedAt} changes when a draft joins the series. That would reveal the draft, so only the
     * author gets it.
     */
    private SeriesJson series(Series series, @Nullable List<PostSummaryJson> posts) {
        return new SeriesJson(
                series.id(),
                series.title(),
                series.slug().value(),
                series.description(),
                site.url() + SitePath.ofSeries(series.slug()),
                edition.parts(series).size(),
                series.insertedAt(),
                onlyIf(forAuthor, series.updatedAt()),
                posts);
    }

    private List<PostImageJson> imagesOf(Post post) {
        return post.images().stream()
                .filter(image -> !isAttachment(post, image))
                .map(image -> new PostImageJson(
                        image.id(),
                        SitePath.IMAGES + image.id(),
                        image.filename(),
                        image.altText(),
                        onlyIf(forAuthor, image.reference()),
                        onlyIf(forAuthor, image.uploaded())))
                .toList();
    }

    private boolean isAttachment(Post post, PostImage image) {
        Optional<Image> stored = edition.imageIn(post, SitePath.IMAGES + image.id());
        return stored.isPresent() && stored.get().isAttachment();
    }

    private String statusOf(Post post) {
        return post.statusAt(edition.moment()).name().toLowerCase(Locale.ROOT);
    }

    private static @Nullable String tagsOf(Post post) {
        return Text.blankToNull(Tag.join(post.tags()));
    }

    private static <T> @Nullable T onlyIf(boolean wanted, @Nullable T value) {
        return wanted ? value : null;
    }
}
