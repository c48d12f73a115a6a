package org.devlog.format.postfile;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.jspecify.annotations.Nullable;

/**
 * The content of a post file. A field is null if the file leaves it out.
 *
 * @param extra the front matter keys that have no field here, as YAML
 * @param firstLine the line of the file on which {@code content} starts
 * @param unclearDraftHint whether the file has a draft hint that was not understood
 */
public record PostFile(
        @Nullable String title,
        @Nullable String slug,
        @Nullable String subtitle,
        @Nullable String excerpt,
        @Nullable String preview,
        @Nullable List<Tag> tags,
        @Nullable Boolean published,
        @Nullable Instant date,
        @Nullable String series,
        @Nullable Integer seriesPosition,
        List<String> aliases,
        String extra,
        String content,
        int firstLine,
        boolean unclearDraftHint,
        List<Warning> warnings) {

    /** The largest file that can hold a post within the size limit. It allows for UTF-16 and for front matter. */
    public static final int LARGEST_BYTES = 2 * Body.LIMIT_BYTES + (256 << 10);

    /** Returns the file for a stored post. */
    public static PostFile of(
            Post post, List<String> aliases, @Nullable String series, @Nullable Integer position, String markdown) {
        Details details = post.details();
        return new PostFile(
                post.title(),
                post.slug().value(),
                details.subtitle(),
                details.excerpt(),
                details.preview(),
                post.tags(),
                post.publication().published(),
                post.publication().publishedAt(),
                series,
                position,
                aliases,
                post.extraFrontMatter(),
                markdown,
                1,
                false,
                List.of());
    }

    /** Returns the names of the tags. The list is empty if the file has no tags. */
    public List<String> tagNames() {
        return tags == null ? List.of() : tags.stream().map(Tag::name).toList();
    }

    /** Returns the moment from which the post is hidden again, if the file gives one. */
    public Optional<Instant> expiresAt() {
        return FrontMatter.ofExtra(extra)
                .take(Post.EXPIRY_KEYS)
                .filter(FrontMatterKey::isDate)
                .flatMap(key -> key.date(ZoneOffset.UTC));
    }

    public PostFile withTitle(@Nullable String newTitle) {
        return new PostFile(
                newTitle,
                slug,
                subtitle,
                excerpt,
                preview,
                tags,
                published,
                date,
                series,
                seriesPosition,
                aliases,
                extra,
                content,
                firstLine,
                unclearDraftHint,
                warnings);
    }
}
