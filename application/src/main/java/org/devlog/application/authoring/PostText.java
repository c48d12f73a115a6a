package org.devlog.application.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.search.Words;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.Outline;
import org.jspecify.annotations.Nullable;

/**
 * A post's Markdown, parsed and ready to store. Parsing is the slow part of a write, so it happens before the
 * transaction.
 */
public record PostText(String markdown, Body body, Outline outline, SearchEntry.BodyText search) {
    /** The catalog is in memory, so it keeps only so many links of a post for backlinks. All of them still work. */
    private static final int MOST_LINKS = 500;

    private static final int LONGEST_LINK = 500;
    private static final int SNIPPET_SOURCE_CHARS = 100_000;

    /**
     * Reads Markdown that the author sent.
     *
     * @throws Failure when the text is past a limit
     */
    public static PostText of(String markdown) {
        if (markdown.length() > Body.LIMIT_BYTES || markdown.getBytes(UTF_8).length > Body.LIMIT_BYTES) {
            throw new Failure.TooLarge("content", "is larger than the limit of 4 MiB");
        }
        Text.check("content", markdown, Body.LIMIT_BYTES);
        return of(markdown, Markdown.outline(markdown));
    }

    /** Reads Markdown that is stored already, and so is not checked against the limits. */
    public static PostText ofStored(String markdown) {
        return of(markdown, Markdown.outlineOfStored(markdown));
    }

    private static PostText of(String markdown, Outline outline) {
        byte[] bytes = markdown.getBytes(UTF_8);
        List<String> links = outline.references().stream()
                .filter(reference -> reference.use() == Outline.Use.LINK)
                .map(reference -> reference.address().split("#", 2)[0])
                .filter(address -> !address.isEmpty() && address.length() <= LONGEST_LINK)
                .distinct()
                .limit(MOST_LINKS)
                .toList();
        List<String> imageIds = outline.references().stream()
                .flatMap(reference -> Image.idIn(reference.address()).stream())
                .distinct()
                .limit(PostImage.LIMIT_PER_POST)
                .toList();
        String text = outline.text();
        return new PostText(
                markdown,
                new Body(Digest.of(bytes), bytes.length, Words.count(text), outline.opening(), links, imageIds),
                outline,
                new SearchEntry.BodyText(Words.toIndex(text), Text.cut(text, SNIPPET_SOURCE_CHARS)));
    }

    /** Returns a post's entry for the search index. If {@code text} is null, the index keeps the text that it has. */
    public static SearchEntry entryOf(Post post, @Nullable PostText text) {
        return new SearchEntry(
                post.id(),
                Words.toIndex(post.title()),
                Words.toIndex(labelsOf(post)),
                text == null ? null : text.search());
    }

    /** Returns the subtitle and the tags, which the search index holds together. */
    public static String labelsOf(Post post) {
        return requireNonNullElse(post.details().subtitle(), "") + " " + Tag.join(post.tags());
    }
}
