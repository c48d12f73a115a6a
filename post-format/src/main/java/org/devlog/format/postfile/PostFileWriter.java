package org.devlog.format.postfile;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.Tag;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.jspecify.annotations.Nullable;

/** Writes a post as a file that {@link PostFileReader} reads back unchanged. */
public final class PostFileWriter {
    private static final Pattern STARTS_BLANK = Pattern.compile("[ \\t]*\\r?\\n");

    private final StringBuilder file = new StringBuilder("---\n");

    private PostFileWriter() {}

    /** Writes the file. {@code images} are those that the reader would not find from the text alone. */
    public static String write(PostFile post, List<ImageFile> images) {
        PostFileWriter writer = new PostFileWriter();
        writer.text("title", post.title());
        writer.text("slug", post.slug());
        writer.text("subtitle", post.subtitle());
        writer.text("excerpt", post.excerpt());
        writer.text("preview", post.preview());
        // Not "date": a file may have had both, and the one that was not used is among the extra keys.
        writer.bare(
                post.extra().lines().anyMatch(line -> line.matches("(?i)(publishdate|pubdate|date):.*"))
                        ? "published_at"
                        : "date",
                String.valueOf(post.date()));
        writer.bare("draft", draft(post));
        writer.list(
                "tags",
                requireNonNullElse(post.tags(), List.<Tag>of()).stream()
                        .map(Tag::name)
                        .toList());
        writer.text("series", post.series());
        writer.bare("series_position", post.seriesPosition());
        writer.list("aliases", post.aliases().stream().map(SitePath::encode).toList());
        writer.images(images);
        return writer.finish(post);
    }

    private static @Nullable Boolean draft(PostFile post) {
        if (!Boolean.TRUE.equals(post.published())) {
            return true;
        }
        boolean tagged = requireNonNullElse(post.tags(), List.<Tag>of()).stream()
                .map(Tag::name)
                .anyMatch(DraftHints::isDoubtfulTag);
        return (tagged || DraftHints.areUnclear(post.extra())) ? false : null;
    }

    private String finish(PostFile post) {
        String content = post.content();
        boolean crlf = content.contains("\r\n");
        boolean verbatim = crlf || STARTS_BLANK.matcher(content).lookingAt();
        if (verbatim) {
            bare(PostFileReader.VERBATIM_KEY, crlf ? "crlf" : "verbatim");
        }
        boolean clashes = post.excerpt() == null
                && post.extra().lines().anyMatch(line -> line.matches("(?i)(description|summary):.*"));
        bare("excerpt", clashes ? "null" : null);
        return file.append(post.extra())
                .append(verbatim ? "---\n" : "---\n\n")
                .append(content)
                .toString();
    }

    private void images(List<ImageFile> images) {
        if (!images.isEmpty()) {
            file.append(PostFileReader.IMAGES_KEY).append(":\n");
        }
        for (ImageFile image : images) {
            text("  - file", image.file());
            text("    as", image.reference());
            text("    alt", image.altText());
            bare("    uploaded", image.uploaded() ? true : null);
        }
    }

    private void list(String key, List<String> items) {
        if (!items.isEmpty()) {
            bare(key, FrontMatterValue.Items.ofTexts(items).yaml());
        }
    }

    private void text(String key, @Nullable String value) {
        bare(key, value == null ? null : new FrontMatterValue.Scalar(value, false).yaml());
    }

    private void bare(String key, @Nullable Object value) {
        if (value != null) {
            file.append(key).append(": ").append(value).append('\n');
        }
    }
}
