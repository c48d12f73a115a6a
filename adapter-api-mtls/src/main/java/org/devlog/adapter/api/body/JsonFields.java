package org.devlog.adapter.api.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of a JSON object as text, numbers or flags. A method returns null when the field is missing or null,
 * and throws {@link Failure.Invalid} when the field has the wrong type.
 */
public record JsonFields(ObjectNode object) {
    /** Matches a whole number that fits in a long, such as {@code -42}. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,18}");

    /** Returns the fields, whether they came at the top level, inside {@code wrapper}, or in "metadata". */
    public JsonFields unwrapped(String wrapper) {
        ObjectNode all = object.objectNode().setAll(object);
        moveToTopLevel(all, wrapper);
        if (all.path("metadata").isTextual()) {
            all.set(
                    "metadata",
                    JsonBodies.parseObject(
                            "metadata", all.path("metadata").asText().getBytes(UTF_8)));
        }
        moveToTopLevel(all, "metadata");
        moveToTopLevel(all, wrapper);
        return new JsonFields(all);
    }

    public boolean isNull(String name) {
        return object.path(name).isNull();
    }

    /** Tells whether the field is an empty text or list. */
    public boolean isEmpty(String name) {
        JsonNode value = object.path(name);
        return value.isTextual() ? value.asText().isBlank() : value.isArray() && value.isEmpty();
    }

    public @Nullable String text(String name) {
        return object.hasNonNull(name) ? textOf(name, object.path(name)) : null;
    }

    public String text(String name, String fallback) {
        return requireNonNullElse(text(name), fallback);
    }

    public @Nullable Boolean flag(String name) {
        return switch (text(name, "")) {
            case "" -> null;
            case "true" -> true;
            case "false" -> false;
            default -> throw new Failure.Invalid(name, "must be true or false");
        };
    }

    public @Nullable Long number(String name) {
        String text = text(name, "").strip();
        if (text.isEmpty()) {
            return null;
        }
        if (!WHOLE_NUMBER.matcher(text).matches()) {
            throw new Failure.Invalid(name, "must be a whole number");
        }
        return Long.valueOf(text);
    }

    public @Nullable Integer integer(String name) {
        return nearestInt(number(name));
    }

    /** A number that is out of range becomes the nearest int. The use case then refuses it with its own message. */
    public static @Nullable Integer nearestInt(@Nullable Long number) {
        return number == null ? null : (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
    }

    /** Reads a list, or one text as a list of one. */
    public List<String> texts(String name) {
        JsonNode value = object.path(name);
        if (value.isArray()) {
            return value.valueStream().map(item -> textOf(name, item)).toList();
        }
        return object.hasNonNull(name) ? List.of(textOf(name, value)) : List.of();
    }

    public List<String> names() {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }

    private static String textOf(String name, JsonNode value) {
        if (value.isArray()) {
            throw new Failure.Invalid(name, "must be a single value, not a list");
        }
        if (value.isObject()) {
            throw new Failure.Invalid(name, "must be a single value, not an object");
        }
        if (value.isNull()) {
            throw new Failure.Invalid(name, "must be a single value, not null");
        }
        return value.asText();
    }

    private static void moveToTopLevel(ObjectNode all, String wrapper) {
        if (all.path(wrapper) instanceof ObjectNode inner) {
            all.remove(wrapper);
            all.setAll(inner);
        }
    }
}
