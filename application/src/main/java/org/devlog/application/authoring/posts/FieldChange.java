package org.devlog.application.authoring.posts;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a write does to one field: it keeps it, sets it or clears it.
 *
 * @param given false when the field is kept
 * @param value null when the field is kept or cleared
 */
public record FieldChange<T>(boolean given, @Nullable T value) {
    public static <T> FieldChange<T> keep() {
        return new FieldChange<>(false, null);
    }

    public static <T> FieldChange<T> clear() {
        return new FieldChange<>(true, null);
    }

    public static <T> FieldChange<T> setOrClear(@Nullable T value) {
        return new FieldChange<>(true, value);
    }

    public static <T> FieldChange<T> setOrKeep(@Nullable T value) {
        return new FieldChange<>(value != null, value);
    }

    public Optional<T> newValue() {
        return Optional.ofNullable(value);
    }

    public boolean clears() {
        return given && value == null;
    }

    /** Returns the field's value after the write. */
    public @Nullable T applyTo(@Nullable T before) {
        return given ? value : before;
    }

    FieldChange<T> or(FieldChange<T> fallback) {
        return given ? this : fallback;
    }
}
