package org.devlog.format.postfile;

import java.time.Instant;
import java.util.List;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.format.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a post file says. Null means that it does not say.
 *
 * @param firstLine the line of the file on which {@code content} starts
 * @param unclear whether it has a hint about who it is for that is not understood
 * @param extra the keys that Devlog has no use for, as YAML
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
        boolean unclear,
        List<Warning> warnings) {

    /** UTF-16 and the front matter can make the file of a post that is within the limit up to this large. */
    public static final int LARGEST_BYTES = 2 * Body.LIMIT_BYTES + (256 << 10);

    /** Returns the file that says what a stored post does. */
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

    public PostFile titled(@Nullable String other) {
        return new PostFile(
                other,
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
                unclear,
                warnings);
    }
}
