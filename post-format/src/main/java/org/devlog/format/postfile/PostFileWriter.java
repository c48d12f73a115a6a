package org.devlog.format.postfile;

import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.drafts.StrayHeader;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.jspecify.annotations.Nullable;

/** Writes a post as a file that {@link PostFileReader} reads back unchanged. */
public final class PostFileWriter {
    /** Matches a line that is empty or holds only spaces and tabs. */
    private static final Pattern BLANK_LINE = Pattern.compile("[ \\t]*\\r?\\n");

    /** Matches a line with a date key, such as {@code pubDate: 2024-03-01}. */
    private static final Pattern DATE_LINE = Pattern.compile("(?i)(publishdate|pubdate|date):.*");

    /** Matches a line that the reader would take as the excerpt, such as {@code summary: Text}. */
    private static final Pattern EXCERPT_LINE = Pattern.compile("(?i)(description|summary):.*");

    private final StringBuilder file = new StringBuilder("---\n");

    private PostFileWriter() {}

    /** Writes the file. {@code images} are those that the reader would not find from the text alone. */
    public static String write(PostFile post, List<ReferencedFile> images) {
        PostFileWriter writer = new PostFileWriter();
        writer.addText("title", post.title());
        writer.addText("slug", post.slug());
        writer.addText("subtitle", post.subtitle());
        writer.addText("excerpt", post.excerpt());
        writer.addText("preview", post.preview());
        // If the original file had two date keys, the unused one is among the extra keys. "published_at" overrides it.
        writer.addUnquoted(hasExtraLine(post, DATE_LINE) ? "published_at" : "date", String.valueOf(post.date()));
        writer.addUnquoted("draft", draftFlag(post));
        writer.addList("tags", post.tagNames());
        writer.addText("series", post.series());
        writer.addUnquoted("series_position", post.seriesPosition());
        writer.addList("aliases", post.aliases().stream().map(SitePath::encode).toList());
        writer.addImages(images);
        return writer.finish(post);
    }

    /**
     * Returns null if the key can be left out. A published post needs "draft: false" only to override an unclear hint.
     */
    private static @Nullable Boolean draftFlag(PostFile post) {
        if (!Boolean.TRUE.equals(post.published())) {
            return true;
        }
        if (StrayHeader.in(post.content(), 2).isPresent()) {
            return false;
        }
        if (post.tagNames().stream().anyMatch(DraftHints::mayBeDraftTag) || DraftHints.hasUnclearHint(post.extra())) {
            return false;
        }
        return null;
    }

    private static boolean hasExtraLine(PostFile post, Pattern line) {
        return post.extra().lines().anyMatch(line.asMatchPredicate());
    }

    private String finish(PostFile post) {
        String content = post.content();
        boolean crlf = content.contains("\r\n");
        boolean verbatim = crlf || BLANK_LINE.matcher(content).lookingAt();
        if (verbatim) {
            addUnquoted(PostFileReader.VERBATIM_KEY, crlf ? "crlf" : "verbatim");
        }
        if (post.excerpt() == null && hasExtraLine(post, EXCERPT_LINE)) {
            // Without this key, the reader would take the extra key as the excerpt.
            addUnquoted("excerpt", "null");
        }
        return file.append(post.extra())
                .append(verbatim ? "---\n" : "---\n\n")
                .append(content)
                .toString();
    }

    private void addImages(List<ReferencedFile> images) {
        if (!images.isEmpty()) {
            file.append(PostFileReader.IMAGES_KEY).append(":\n");
        }
        for (ReferencedFile image : images) {
            addText("  - file", image.file());
            addText("    as", image.reference());
            addText("    alt", image.altText());
            if (image.uploaded()) {
                addUnquoted("    uploaded", true);
            }
        }
    }

    private void addList(String key, List<String> items) {
        if (!items.isEmpty()) {
            addUnquoted(key, FrontMatterValue.Items.ofTexts(items).yaml());
        }
    }

    private void addText(String key, @Nullable String value) {
        addUnquoted(key, value == null ? null : new FrontMatterValue.Scalar(value, false).yaml());
    }

    private void addUnquoted(String key, @Nullable Object value) {
        if (value != null) {
            file.append(key).append(": ").append(value).append('\n');
        }
    }
}
