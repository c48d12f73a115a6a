package org.devlog.adapter.api.rest;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.devlog.adapter.api.Fields;
import org.devlog.application.authoring.Content;
import org.devlog.application.authoring.PostInput;
import org.devlog.application.postfile.Dates;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Reads a post's fields from JSON. */
final class PostFields {
    /** What an answer holds beside the fields of a write, so that a post can be fetched, changed and sent back. */
    private static final Set<String> READ_ONLY = Set.of(
            "id", "url", "status", "revision", "inserted_at", "updated_at", "images", "front_matter", "file", "chunks");

    private final Fields fields;
    private final Blanks blanks;
    private final PostInput input = new PostInput();
    private final Set<String> known = new HashSet<>(READ_ONLY);

    /** What a null or an empty value means. */
    enum Blanks {
        CLEAR,
        IGNORED
    }

    PostFields(Fields sent, Blanks blanks, ZoneId zone) {
        this.fields = sent.unwrapped("post");
        this.blanks = blanks;
        Stream.of(
                        PostInput.TITLE,
                        PostInput.SLUG,
                        PostInput.SUBTITLE,
                        PostInput.EXCERPT,
                        PostInput.PREVIEW,
                        PostInput.SERIES)
                .forEach(field -> read(field, fields::text));
        read(PostInput.TAGS, name -> String.join(",", fields.texts(name)));
        read(PostInput.ALIASES, name -> fields.texts(name).toArray(String[]::new));
        read(PostInput.PUBLISHED, fields::flag);
        read(PostInput.PUBLISHED_AT, name -> Dates.parse(name, fields.text(name, ""), zone));
        read(PostInput.SERIES_ID, fields::number);
        read(PostInput.SERIES_POSITION, fields::integer);
        readContent();
    }

    PostInput input() {
        return input;
    }

    /** A mistyped name would otherwise be dropped without a word. */
    List<String> warnings() {
        return fields.names().stream()
                .filter(name -> !known.contains(name))
                .limit(10)
                .map(name -> "There is no field \"" + Text.shorten(Text.oneLine(name), 50) + "\", so it was ignored.")
                .toList();
    }

    private <T> void read(PostInput.Field<T> field, Function<String, @Nullable T> value) {
        String name = field.name();
        known.add(name);
        if (fields.isNull(name) || fields.isEmpty(name)) {
            if (blanks == Blanks.CLEAR) {
                input.set(field, null);
            }
        } else if (fields.object().has(name)) {
            input.set(field, value.apply(name));
        }
    }

    /** A post may have no text, so empty content is a value where it is not ignored. */
    private void readContent() {
        read(PostInput.CONTENT, name -> Content.of(fields.text(name, "")));
        List<String> chunks = fields.texts("chunks");
        if (!chunks.isEmpty()) {
            if (!fields.text("content", "").isEmpty()) {
                throw new Failure.Invalid("chunks", "stand for content, so send only one of the two");
            }
            input.set(PostInput.CONTENT, Content.of(String.join("", chunks)));
        } else if (fields.isEmpty("content") && blanks == Blanks.CLEAR) {
            input.set(PostInput.CONTENT, Content.of(fields.text("content", "")));
        }
    }
}
