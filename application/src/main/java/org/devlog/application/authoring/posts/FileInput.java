package org.devlog.application.authoring.posts;

import org.devlog.application.authoring.PostText;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Tag;
import org.devlog.format.postfile.PostFile;

/** Turns what a post file says into a write. A front matter key reaches a post through this class. */
public final class FileInput {
    /** Clears the fields that a post loses when its file stops giving them. */
    private static final PostInput CLEARED = PostInput.builder()
            .subtitle(null)
            .excerpt(null)
            .preview(null)
            .tags(null)
            .aliases(null)
            .extraFrontMatter(null)
            .build();

    private FileInput() {}

    /**
     * Takes the file as the whole post: it is published unless it says otherwise, and loses what the file leaves out.
     */
    public static PostInput replacing(PostFile file, PostText content) {
        if (file.title() == null) {
            throw new Failure.Invalid(
                    "title", "is missing: add \"title:\" to the front matter, or start with a \"# Heading\"");
        }
        // If it is unclear whether the file is a draft, the post keeps the state that it has.
        PostInput defaults = file.unclearDraftHint()
                ? CLEARED
                : CLEARED.overriddenBy(PostInput.builder().published(true).build());
        return defaults.overriddenBy(changing(file, content));
    }

    /** Changes only what the file gives. */
    public static PostInput changing(PostFile file, PostText content) {
        String slug = file.slug();
        if (slug != null && !Slug.isValid(slug)) {
            slug = Slug.fromText(slug).value();
        }
        return new PostInput(
                FieldChange.setOrKeep(file.title()),
                FieldChange.setOrKeep(content),
                FieldChange.setOrKeep(slug),
                FieldChange.setOrKeep(file.subtitle()),
                FieldChange.setOrKeep(file.excerpt()),
                FieldChange.setOrKeep(file.preview()),
                FieldChange.setOrKeep(file.tags() == null ? null : Tag.join(file.tags())),
                FieldChange.setOrKeep(file.published()),
                FieldChange.setOrKeep(file.date()),
                FieldChange.keep(),
                FieldChange.setOrKeep(file.series()),
                FieldChange.setOrKeep(file.seriesPosition()),
                FieldChange.setOrKeep(file.aliases().isEmpty() ? null : file.aliases()),
                FieldChange.keep(),
                FieldChange.setOrKeep(Text.blankToNull(file.extra())),
                FieldChange.keep(),
                FieldChange.keep());
    }
}
