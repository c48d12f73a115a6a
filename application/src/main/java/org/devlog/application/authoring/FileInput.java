package org.devlog.application.authoring;

import org.devlog.application.postfile.PostFile;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Tag;

/** Turns what a post file says into a write. */
public final class FileInput {
    private FileInput() {}

    /** The file is the whole post: published unless it says otherwise, and without whatever it leaves out. */
    public static PostInput replacing(PostFile file, Content content) {
        if (file.title() == null) {
            throw new Failure.Invalid(
                    "title", "is missing: add \"title:\" to the front matter, or start with a \"# Heading\"");
        }
        PostInput cleared = new PostInput()
                .set(PostInput.SUBTITLE, null)
                .set(PostInput.EXCERPT, null)
                .set(PostInput.PREVIEW, null)
                .set(PostInput.TAGS, null)
                .set(PostInput.ALIASES, null)
                .set(PostInput.EXTRA, null)
                .set(PostInput.PUBLISHED, true);
        return cleared.overriddenBy(changing(file, content));
    }

    /** Only what the file gives. */
    public static PostInput changing(PostFile file, Content content) {
        String slug = file.slug();
        return new PostInput()
                .set(PostInput.CONTENT, content)
                .setIfGiven(PostInput.TITLE, file.title())
                .setIfGiven(
                        PostInput.SLUG,
                        slug == null || Slug.isValid(slug)
                                ? slug
                                : Slug.fromText(slug).value())
                .setIfGiven(PostInput.SUBTITLE, file.subtitle())
                .setIfGiven(PostInput.EXCERPT, file.excerpt())
                .setIfGiven(PostInput.PREVIEW, file.preview())
                .setIfGiven(PostInput.TAGS, file.tags() == null ? null : Tag.join(file.tags()))
                .setIfGiven(PostInput.PUBLISHED, file.published())
                .setIfGiven(PostInput.PUBLISHED_AT, file.date())
                .setIfGiven(PostInput.SERIES, file.series())
                .setIfGiven(PostInput.SERIES_POSITION, file.seriesPosition())
                .setIfGiven(
                        PostInput.ALIASES,
                        file.aliases().isEmpty() ? null : file.aliases().toArray(String[]::new))
                .setIfGiven(PostInput.EXTRA, Text.blankToNull(file.extra()));
    }
}
