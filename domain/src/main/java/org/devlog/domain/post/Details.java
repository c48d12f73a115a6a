package org.devlog.domain.post;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** What describes a post, apart from its text. */
public record Details(
        String title,
        @Nullable String subtitle,
        @Nullable String excerpt,
        @Nullable String preview,
        List<Tag> tags) {
    public static final int TITLE_LIMIT = 300;
    public static final int SUBTITLE_LIMIT = 1_000;
    public static final int EXCERPT_LIMIT = 5_000;

    public Details {
        tags = List.copyOf(tags);
    }

    /** Tidies what the author typed: titles go on one line, blank text becomes null, and tags are split at commas. */
    public static Details of(
            @Nullable String title,
            @Nullable String subtitle,
            @Nullable String excerpt,
            @Nullable String preview,
            @Nullable String tags) {
        return new Details(
                Text.oneLine(requireNonNullElse(title, "")),
                Text.blankToNull(Text.oneLine(requireNonNullElse(subtitle, ""))),
                Text.blankToNull(excerpt),
                Text.blankToNull(preview),
                Tag.parse(requireNonNullElse(tags, "")));
    }

    /** Applies the limits. They are not in the constructor because an old blog's posts are kept whatever they hold. */
    public Details checked() {
        if (title.isBlank()) {
            throw new Failure.Invalid("title", "can't be blank");
        }
        Text.check("title", title, TITLE_LIMIT);
        Text.check("subtitle", subtitle, SUBTITLE_LIMIT);
        Text.check("excerpt", excerpt, EXCERPT_LIMIT);
        Text.check("preview", preview, EXCERPT_LIMIT);
        if (tags.size() > Tag.LIMIT_PER_POST) {
            throw new Failure.Invalid("tags", "are more than the limit of " + Tag.LIMIT_PER_POST);
        }
        tags.forEach(tag -> Text.check("tags", tag.name(), Tag.NAME_LIMIT));
        return this;
    }
}
