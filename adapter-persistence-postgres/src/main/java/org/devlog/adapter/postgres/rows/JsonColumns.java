package org.devlog.adapter.postgres.rows;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** What the {@code jsonb} columns hold. The names of these records' components are stored. */
final class JsonColumns {
    private static final ObjectMapper JSON = new ObjectMapper();

    private JsonColumns() {}

    record UsedImage(String id, String reference, @Nullable String altText, boolean uploaded) {}

    record SourceFile(
            String location, String path, String fingerprint, int firstLine, boolean namesSeries, boolean edited) {}

    record SeriesPart(long postId, int rank) {}

    record Rendition(String name, String contentType, int width, int bytes) {}

    static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
