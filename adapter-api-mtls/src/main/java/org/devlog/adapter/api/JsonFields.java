package org.devlog.adapter.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** A JSON object's fields, each read as the type that its name calls for. Null stands for missing and for null. */
public record JsonFields(ObjectNode object) {
    /** Returns the fields, whether they came bare, inside {@code wrapper}, or as JSON text in "metadata". */
    public JsonFields unwrapped(String wrapper) {
        ObjectNode all = object.objectNode().setAll(object);
        lift(all, wrapper);
        if (all.path("metadata").isTextual()) {
            all.set(
                    "metadata",
                    RequestBodies.object(
                            "metadata", all.path("metadata").asText().getBytes(UTF_8)));
        }
        lift(all, "metadata");
        lift(all, wrapper);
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
        if (!text.isEmpty() && !text.matches("-?\\d{1,18}")) {
            throw new Failure.Invalid(name, "must be a whole number");
        }
        return text.isEmpty() ? null : Long.valueOf(text);
    }

    public @Nullable Integer integer(String name) {
        return nearestInt(number(name));
    }

    /** A number that is out of range becomes the nearest int, which the rule for it then refuses. */
    public static @Nullable Integer nearestInt(@Nullable Long number) {
        return number == null ? null : (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
    }

    /** Reads a list, or one text as a list of one. */
    public List<String> texts(String name) {
        return items(name).map(item -> textOf(name, item)).toList();
    }

    public List<String> names() {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }

    private Stream<JsonNode> items(String name) {
        JsonNode value = object.path(name);
        return value.isArray() ? value.valueStream() : Stream.of(value).filter(any -> object.hasNonNull(name));
    }

    private static String textOf(String name, JsonNode value) {
        if (value.isContainerNode() || value.isNull()) {
            throw new Failure.Invalid(
                    name,
                    "must be a single value, not "
                            + (value.isArray() ? "a list" : value.isNull() ? "null" : "an object"));
        }
        return value.asText();
    }

    private static void lift(ObjectNode all, String wrapper) {
        if (all.path(wrapper) instanceof ObjectNode inner) {
            all.remove(wrapper);
            all.setAll(inner);
        }
    }
}
