package org.devlog.application.authoring.posts;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.devlog.application.authoring.PostText;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.jspecify.annotations.Nullable;

/**
 * What a write says about a post. Each field is kept, set or cleared.
 *
 * @param tags their names, with commas between
 * @param series a series' title or slug; the series is made if it is new
 */
public record PostInput(
        FieldChange<String> title,
        FieldChange<PostText> content,
        FieldChange<String> slug,
        FieldChange<String> subtitle,
        FieldChange<String> excerpt,
        FieldChange<String> preview,
        FieldChange<String> tags,
        FieldChange<Boolean> published,
        FieldChange<Instant> publishedAt,
        FieldChange<Long> seriesId,
        FieldChange<String> series,
        FieldChange<Integer> seriesPosition,
        FieldChange<List<String>> aliases,
        FieldChange<List<PostImage>> images,
        FieldChange<String> extraFrontMatter,
        FieldChange<Origin> origin,
        FieldChange<PrivateContent> privateContent) {
    /** This input keeps every field. */
    public static final PostInput NOTHING = builder().build();

    public static Builder builder() {
        return new Builder();
    }

    /** Combines two inputs. Where both give a field, the other one wins. */
    public PostInput overriddenBy(PostInput other) {
        return new PostInput(
                other.title.or(title),
                other.content.or(content),
                other.slug.or(slug),
                other.subtitle.or(subtitle),
                other.excerpt.or(excerpt),
                other.preview.or(preview),
                other.tags.or(tags),
                other.published.or(published),
                other.publishedAt.or(publishedAt),
                other.seriesId.or(seriesId),
                other.series.or(series),
                other.seriesPosition.or(seriesPosition),
                other.aliases.or(aliases),
                other.images.or(images),
                other.extraFrontMatter.or(extraFrontMatter),
                other.origin.or(origin),
                other.privateContent.or(privateContent));
    }

    /** Makes this a replacement: what it does not give is cleared, except for the post's addresses and date. */
    public PostInput clearingTheRest() {
        return builder()
                .title(null)
                .content(null)
                .subtitle(null)
                .excerpt(null)
                .preview(null)
                .tags(null)
                .published(null)
                .seriesId(null)
                .build()
                .overriddenBy(this);
    }

    /** Returns the Markdown that this write gave, if the post now has it. */
    public Optional<String> markdownOf(Post post) {
        return content.newValue()
                .filter(text -> text.body().digest().equals(post.body().digest()))
                .map(PostText::markdown);
    }

    /** Each method sets its field, or clears it when it is given null. A field that is not named is kept. */
    public static final class Builder {
        private FieldChange<String> title = FieldChange.keep();
        private FieldChange<PostText> content = FieldChange.keep();
        private FieldChange<String> slug = FieldChange.keep();
        private FieldChange<String> subtitle = FieldChange.keep();
        private FieldChange<String> excerpt = FieldChange.keep();
        private FieldChange<String> preview = FieldChange.keep();
        private FieldChange<String> tags = FieldChange.keep();
        private FieldChange<Boolean> published = FieldChange.keep();
        private FieldChange<Instant> publishedAt = FieldChange.keep();
        private FieldChange<Long> seriesId = FieldChange.keep();
        private FieldChange<String> series = FieldChange.keep();
        private FieldChange<Integer> seriesPosition = FieldChange.keep();
        private FieldChange<List<String>> aliases = FieldChange.keep();
        private FieldChange<List<PostImage>> images = FieldChange.keep();
        private FieldChange<String> extraFrontMatter = FieldChange.keep();
        private FieldChange<Origin> origin = FieldChange.keep();

        private FieldChange<PrivateContent> privateContent = FieldChange.keep();

        private Builder() {}

        public Builder title(@Nullable String value) {
            title = FieldChange.setOrClear(value);
            return this;
        }

        public Builder content(@Nullable PostText value) {
            content = FieldChange.setOrClear(value);
            return this;
        }

        public Builder slug(@Nullable String value) {
            slug = FieldChange.setOrClear(value);
            return this;
        }

        public Builder subtitle(@Nullable String value) {
            subtitle = FieldChange.setOrClear(value);
            return this;
        }

        public Builder excerpt(@Nullable String value) {
            excerpt = FieldChange.setOrClear(value);
            return this;
        }

        public Builder preview(@Nullable String value) {
            preview = FieldChange.setOrClear(value);
            return this;
        }

        public Builder tags(@Nullable String value) {
            tags = FieldChange.setOrClear(value);
            return this;
        }

        public Builder published(@Nullable Boolean value) {
            published = FieldChange.setOrClear(value);
            return this;
        }

        public Builder publishedAt(@Nullable Instant value) {
            publishedAt = FieldChange.setOrClear(value);
            return this;
        }

        public Builder seriesId(@Nullable Long value) {
            seriesId = FieldChange.setOrClear(value);
            return this;
        }

        public Builder series(@Nullable String value) {
            series = FieldChange.setOrClear(value);
            return this;
        }

        public Builder seriesPosition(@Nullable Integer value) {
            seriesPosition = FieldChange.setOrClear(value);
            return this;
        }

        public Builder aliases(@Nullable List<String> value) {
            aliases = FieldChange.setOrClear(value);
            return this;
        }

        public Builder images(@Nullable List<PostImage> value) {
            images = FieldChange.setOrClear(value);
            return this;
        }

        public Builder extraFrontMatter(@Nullable String value) {
            extraFrontMatter = FieldChange.setOrClear(value);
            return this;
        }

        public Builder origin(@Nullable Origin value) {
            origin = FieldChange.setOrClear(value);
            return this;
        }

        public Builder privateContent(PrivateContent value) {
            privateContent = FieldChange.setOrClear(value);
            return this;
        }

        public PostInput build() {
            return new PostInput(
                    title,
                    content,
                    slug,
                    subtitle,
                    excerpt,
                    preview,
                    tags,
                    published,
                    publishedAt,
                    seriesId,
                    series,
                    seriesPosition,
                    aliases,
                    images,
                    extraFrontMatter,
                    origin,
                    privateContent);
        }
    }
}
