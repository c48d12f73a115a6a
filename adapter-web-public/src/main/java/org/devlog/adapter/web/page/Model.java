package org.devlog.adapter.web.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values for a template. They are maps all the way down, which Thymeleaf reads far faster than it calls methods. */
final class Model {
    private final Map<String, Object> values = new HashMap<>();

    static Model of(String name, @Nullable Object value) {
        return new Model().with(name, value);
    }

    static Model link(String text, String href) {
        return of("text", text).with("href", href);
    }

    /** Null, an empty text and an empty list are all left out, so that {@code th:if} can test for any of them. */
    Model with(String name, @Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.isEmpty()
                    ? this
                    : put(name, items.stream().map(Model::plain).toList());
        }
        return value == null || "".equals(value) ? this : put(name, plain(value));
    }

    Map<String, Object> values() {
        return values;
    }

    private Model put(String name, Object value) {
        values.put(name, value);
        return this;
    }

    private static Object plain(Object value) {
        return value instanceof Model model ? model.values : value;
    }
}
