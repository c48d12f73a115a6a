package org.devlog.adapter.persistence.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.devlog.domain.address.Slug;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * Converts between domain values and the text or numbers in their columns. MapStruct chooses these methods by their
 * types.
 */
final class ColumnValues {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String EMPTY = "[]";

    /** Thousands of posts share a few tags, so each tag is created once. */
    private static final Map<String, Tag> TAGS = new ConcurrentHashMap<>();

    private ColumnValues() {}

    static long millis(Instant time) {
        return time.toEpochMilli();
    }

    static Instant time(long millis) {
        return Instant.ofEpochMilli(millis);
    }

    static String text(Slug slug) {
        return slug.value();
    }

    static Slug slug(String text) {
        return new Slug(text);
    }

    static String ofTags(List<Tag> tags) {
        return Tag.join(tags);
    }

    static List<Tag> tags(String names) {
        return names.isEmpty()
                ? List.of()
                : Arrays.stream(names.split(","))
                        .map(name -> TAGS.computeIfAbsent(name, Tag::named))
                        .toList();
    }

    static String ofTexts(List<String> texts) {
        return write(texts);
    }

    static List<String> texts(String json) {
        return list(json, JsonNode::asText);
    }

    static String ofImages(List<PostImage> images) {
        return write(images.stream()
                .map(image -> Arrays.asList(image.id(), image.reference(), image.altText(), image.uploaded()))
                .toList());
    }

    static List<PostImage> images(String json) {
        return list(
                json,
                image -> new PostImage(
                        image.path(0).asText(),
                        image.path(1).asText(),
                        image.path(2).textValue(),
                        image.path(3).asBoolean()));
    }

    static String ofParts(List<Series.Part> parts) {
        return write(parts.stream()
                .map(part -> List.of(part.postId(), (long) part.rank()))
                .toList());
    }

    static List<Series.Part> parts(String json) {
        return list(
                json,
                part -> new Series.Part(part.path(0).asLong(), part.path(1).asInt()));
    }

    static String ofRenditions(List<Image.Rendition> renditions) {
        return write(renditions.stream()
                .map(rendition ->
                        List.of(rendition.name(), rendition.contentType(), rendition.width(), rendition.bytes()))
                .toList());
    }

    static List<Image.Rendition> renditions(String json) {
        return list(
                json,
                rendition -> new Image.Rendition(
                        rendition.path(0).asText(),
                        rendition.path(1).asText(),
                        rendition.path(2).asInt(),
                        rendition.path(3).asInt()));
    }

    static @Nullable String ofOrigin(@Nullable Origin origin) {
        return origin == null
                ? null
                : write(List.of(
                        origin.location(),
                        origin.path(),
                        origin.fingerprint(),
                        origin.firstLine(),
                        origin.namesSeries(),
                        origin.edited()));
    }

    static @Nullable Origin origin(@Nullable String json) {
        if (json == null) {
            return null;
        }
        JsonNode origin = read(json, JsonNode.class);
        return new Origin(
                origin.path(0).asText(),
                origin.path(1).asText(),
                origin.path(2).asText(),
                origin.path(3).asInt(),
                origin.path(4).asBoolean(),
                origin.path(5).asBoolean());
    }

    static String ofPost(PostRow row) {
        return write(row);
    }

    static PostRow post(String json) {
        return read(json, PostRow.class);
    }

    private static <T> List<T> list(String json, Function<JsonNode, T> item) {
        return json.equals(EMPTY)
                ? List.of()
                : read(json, JsonNode.class).valueStream().map(item).toList();
    }

    private static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
