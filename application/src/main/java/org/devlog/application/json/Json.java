package org.devlog.application.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.devlog.domain.address.Slug;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Fields keep their order, null ones are left out, and times are ISO 8601. */
public final class Json {
    private static final JSON WRITER = JSON.std;

    private final Map<String, Object> fields = new LinkedHashMap<>();

    public static Json of(String name, @Nullable Object value) {
        return new Json().with(name, value);
    }

    /** Adds text, a number, a boolean, a time, a map of those, another {@code Json}, or a list of any */
    public Json with(String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, plain(value));
        }
        return this;
    }

    /** Leaves an empty list out as well. */
    public Json withAny(String name, Collection<?> values) {
        return with(name, values.isEmpty() ? null : values);
    }

    /** The fields as plain maps and lists. */
    public Map<String, Object> map() {
        return fields;
    }

    public byte[] bytes() {
        try {
            return WRITER.asBytes(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return new String(bytes(), UTF_8);
    }

    private static Object plain(Object value) {
        if (value instanceof Json json) {
            return json.fields;
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Json::plain).toList();
        }
        return value instanceof Instant || value instanceof Slug ? value.toString() : value;
    }
}
