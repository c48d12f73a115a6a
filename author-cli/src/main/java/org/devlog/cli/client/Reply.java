package org.devlog.cli.client;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A JSON object from the API. What is missing reads as empty. */
public record Reply(Map<?, ?> fields) {
    public static Reply parse(byte[] json) throws IOException {
        return new Reply(json.length == 0 ? Map.of() : JSON.std.mapFrom(json));
    }

    public boolean has(String name) {
        return fields.get(name) != null;
    }

    public String text(String name) {
        return Objects.toString(fields.get(name), "");
    }

    public boolean flag(String name) {
        return Boolean.TRUE.equals(fields.get(name));
    }

    public int number(String name) {
        return fields.get(name) instanceof Number number ? number.intValue() : 0;
    }

    public Reply object(String name) {
        return new Reply(fields.get(name) instanceof Map<?, ?> inner ? inner : Map.of());
    }

    public List<Reply> objects(String name) {
        return items(name).stream()
                .map(item -> new Reply(item instanceof Map<?, ?> inner ? inner : Map.of()))
                .toList();
    }

    public List<String> texts(String name) {
        return items(name).stream().map(String::valueOf).toList();
    }

    public List<String> names() {
        return fields.keySet().stream().map(String::valueOf).toList();
    }

    /** A copy with one field changed. */
    public Reply with(String name, Object value) {
        Map<Object, Object> changed = new LinkedHashMap<>(fields);
        changed.put(name, value);
        return new Reply(changed);
    }

    @Override
    public String toString() {
        try {
            return JSON.std.asString(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<?> items(String name) {
        return fields.get(name) instanceof List<?> items ? items : List.of();
    }
}
