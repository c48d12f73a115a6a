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
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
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
                place.map(in -> in.series().id()).orElse(null),
                place.map(Edition.Place::position).orElse(null),
                post.publication().published(),
                when(forAuthor, statusOf(post)),
                post.stamp().insertedAt(),
                post.stamp().updatedAt(),
                post.details().excerpt(),
                post.details().preview(),
                site.url() + post.path(),
                imagesOf(post),
                when(forAuthor, post.stamp().revision()),
                forAuthor ? post.addresses().earlier() : List.of(),
                when(forAuthor, Text.blankToNull(post.extraFrontMatter())),
                when(forAuthor, origin == null ? null : origin.path()),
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
                .map(one -> new TagJson(
                        one.tag().name(), one.tag().slug(), one.posts().size()))
                .toList());
    }

    PostSummaryJson summary(Post post, ListParts parts, @Nullable String markdown) {
        Optional<Edition.Place> place = parts.metadata() ? edition.placeOf(post) : Optional.empty();
        boolean state = parts.metadata() && forAuthor;
        return new PostSummaryJson(
                post.id(),
                post.title(),
                post.slug().value(),
                when(parts.metadata(), post.details().subtitle()),
                when(parts.metadata(), tagsOf(post)),
                when(parts.metadata(), post.publication().publishedAt()),
                place.map(in -> in.series().id()).orElse(null),
                place.map(Edition.Place::position).orElse(null),
                when(state, post.publication().published()),
                when(state, statusOf(post)),
                when(parts.timestamps(), post.stamp().insertedAt()),
                when(parts.timestamps(), post.stamp().updatedAt()),
                when(parts.preview(), requireNonNullElse(post.details().preview(), post.summary())),
                parts.images() ? imagesOf(post) : null,
                markdown);
    }

    /** The time of a series' last change moves when a draft joins it, so readers are not told it. */
    private SeriesJson series(Series series, @Nullable List<PostSummaryJson> posts) {
        return new SeriesJson(
                series.id(),
                series.title(),
                series.slug().value(),
                series.description(),
                site.url() + SitePath.ofSeries(series.slug()),
                edition.parts(series).size(),
                series.insertedAt(),
                when(forAuthor, series.updatedAt()),
                posts);
    }

    private List<PostImageJson> imagesOf(Post post) {
        return post.images().stream()
                .filter(image -> edition.imageIn(post, SitePath.IMAGES + image.id())
                        .filter(stored -> stored.isAttachment())
                        .isEmpty())
                .map(image -> new PostImageJson(
                        image.id(),
                        SitePath.IMAGES + image.id(),
                        image.filename(),
                        image.altText(),
                        when(forAuthor, image.reference()),
                        when(forAuthor, image.uploaded())))
                .toList();
    }

    private String statusOf(Post post) {
        return post.statusAt(edition.moment()).name().toLowerCase(Locale.ROOT);
    }

    private static @Nullable String tagsOf(Post post) {
        return Text.blankToNull(Tag.join(post.tags()));
    }

    private static <T> @Nullable T when(boolean wanted, @Nullable T value) {
        return wanted ? value : null;
    }
}
