package org.devlog.application.reading;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.devlog.application.json.Json;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;

/** Posts and series as the API shows them to one audience. */
public record PostJson(Edition edition, Site site, boolean forAuthor) {

    /** The parts that a list can be asked to add to its summaries, or to leave out. */
    public record Parts(boolean metadata, boolean content, boolean timestamps, boolean preview, boolean images) {
        public static Parts from(Params params) {
            return new Parts(
                    params.flag("include_metadata", true),
                    params.flag("include_content", false),
                    params.flag("include_timestamps", false),
                    params.flag("include_preview", false),
                    params.flag("include_images", false));
        }
    }

    public Json summary(Post post, Parts parts) {
        Json json = Json.of("id", post.id()).with("title", post.title()).with("slug", post.slug());
        if (parts.metadata()) {
            addMetadata(json, post);
        }
        if (parts.timestamps()) {
            json.with("inserted_at", post.stamp().insertedAt())
                    .with("updated_at", post.stamp().updatedAt());
        }
        if (parts.preview()) {
            json.with("preview", requireNonNullElse(post.details().preview(), post.summary()));
        }
        return parts.images()
                ? json.with("images", post.images().stream().map(this::image).toList())
                : json;
    }

    /** Everything but the Markdown. */
    public Json whole(Post post) {
        Json json = summary(post, new Parts(true, false, true, false, false))
                .with("excerpt", post.details().excerpt())
                .with("preview", post.details().preview())
                .with("published", post.publication().published())
                .with("url", site.url() + post.path())
                .withAny("images", post.images().stream().map(this::image).toList());
        if (forAuthor) {
            Origin origin = post.origin();
            json.with("revision", post.stamp().revision())
                    .withAny("aliases", post.addresses().earlier())
                    .with("front_matter", Text.blankToNull(post.extraFrontMatter()))
                    .with("file", origin == null ? null : origin.path());
        }
        return json;
    }

    public Json image(PostImage image) {
        Json json = Json.of("id", image.id())
                .with("url", SitePath.IMAGES + image.id())
                .with("filename", image.filename())
                .with("alt_text", image.altText());
        return forAuthor ? json.with("reference", image.reference()).with("uploaded", image.uploaded()) : json;
    }

    public Json series(Series series) {
        return Json.of("id", series.id())
                .with("title", series.title())
                .with("slug", series.slug())
                .with("description", series.description())
                .with("url", site.url() + SitePath.ofSeries(series.slug()))
                .with("post_count", edition.parts(series).size())
                .with("inserted_at", series.insertedAt())
                // It moves when a draft joins the series, which readers must not be able to tell.
                .with("updated_at", forAuthor ? series.updatedAt() : null);
    }

    public Json seriesWithPosts(Series series) {
        Parts parts = new Parts(true, false, false, false, false);
        return series(series)
                .with(
                        "posts",
                        edition.parts(series).stream()
                                .map(post -> summary(post, parts))
                                .toList());
    }

    private void addMetadata(Json json, Post post) {
        json.with("subtitle", post.details().subtitle())
                .with("tags", Text.blankToNull(Tag.join(post.tags())))
                .with("published_at", post.publication().publishedAt());
        edition.placeOf(post)
                .ifPresent(
                        place -> json.with("series_id", place.series().id()).with("series_position", place.position()));
        if (forAuthor) {
            json.with("published", post.publication().published())
                    .with(
                            "status",
                            post.publication().statusAt(edition.moment()).name().toLowerCase(Locale.ROOT));
        }
    }
}
