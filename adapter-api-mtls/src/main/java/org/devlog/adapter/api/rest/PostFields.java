package org.devlog.adapter.api.rest;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.devlog.adapter.api.body.JsonFields;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.FieldChange;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Dates;
import org.jspecify.annotations.Nullable;

/** Reads a post's fields from JSON, where a field that is missing differs from one that is null. */
final class PostFields {
    /** These get no warning. Most are fields of an answer, and a client may fetch a post and send it all back. */
    private static final Set<String> ALWAYS_KNOWN = Set.of(
            "id", "url", "status", "revision", "inserted_at", "updated_at", "images", "front_matter", "file", "chunks");

    private final JsonFields fields;
    private final Blanks blanks;
    private final Set<String> knownNames = new HashSet<>(ALWAYS_KNOWN);
    private final PostInput input;

    /** What a null or an empty value means. */
    enum Blanks {
        CLEAR,
        IGNORE
    }

    PostFields(JsonFields sent, Blanks blanks, ZoneId zone) {
        this.fields = sent.unwrapped("post");
        this.blanks = blanks;
        input = new PostInput(
                read("title", fields::text),
                content(),
                read("slug", fields::text),
                read("subtitle", fields::text),
                read("excerpt", fields::text),
                read("preview", fields::text),
                read("tags", name -> String.join(",", fields.texts(name))),
                read("published", fields::flag),
                read("published_at", name -> Dates.parse(name, fields.text(name, ""), zone)),
                read("series_id", fields::number),
                read("series", fields::text),
                read("series_position", fields::integer),
                read("aliases", fields::texts),
                FieldChange.keep(),
                FieldChange.keep(),
                FieldChange.keep(),
                FieldChange.keep());
    }

    PostInput input() {
        return input;
    }

    /** Names the fields that were ignored, so that the author notices a mistyped name. */
    List<String> warnings() {
        return fields.names().stream()
                .filter(name -> !knownNames.contains(name))
                .limit(10)
                .map(name -> "There is no field \"" + Text.shorten(Text.oneLine(name), 50) + "\", so it was ignored.")
                .toList();
    }

    private <T> FieldChange<T> read(String name, Function<String, @Nullable T> value) {
        knownNames.add(name);
        if (fields.isNull(name) || fields.isEmpty(name)) {
            return blanks == Blanks.CLEAR ? FieldChange.clear() : FieldChange.keep();
        }
        return fields.object().has(name) ? FieldChange.setOrClear(value.apply(name)) : FieldChange.keep();
    }

    /** Reads {@code content} or {@code chunks}. A post may have no text, so empty content sets an empty text. */
    private FieldChange<PostText> content() {
        knownNames.add("content");
        List<String> chunks = fields.texts("chunks");
        if (!chunks.isEmpty()) {
            if (!fields.text("content", "").isEmpty()) {
                throw new Failure.Invalid("chunks", "cannot be sent together with content. Send only one of the two");
            }
            return FieldChange.setOrClear(PostText.of(String.join("", chunks)));
        }
        if (fields.isEmpty("content") && blanks == Blanks.CLEAR) {
            return FieldChange.setOrClear(PostText.of(fields.text("content", "")));
        }
        return read("content", name -> PostText.of(fields.text(name, "")));
    }
}
