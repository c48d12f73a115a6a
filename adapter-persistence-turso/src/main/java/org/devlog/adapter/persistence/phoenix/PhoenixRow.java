package org.devlog.adapter.persistence.phoenix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Dates;
import org.devlog.domain.post.Stamp;
import org.jspecify.annotations.Nullable;

/** A row of the Phoenix blog, in which any column may be missing or of another type than it should be. */
record PhoenixRow(Map<String, @Nullable Object> values) {
    /** A time below this number is in seconds, and any other is in milliseconds. */
    private static final long MAX_EPOCH_SECONDS = 100_000_000_000L;

    /** A number that fits a long, such as {@code 42} or {@code -1}. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,18}");

    @Nullable
    String text(String column) {
        Object value = values.get(column);
        return value instanceof byte[] bytes ? new String(bytes, UTF_8) : Objects.toString(value, null);
    }

    String text(String column, String fallback) {
        return requireNonNullElse(Text.blankToNull(text(column)), fallback);
    }

    @Nullable
    Long number(String column) {
        String text = text(column, "").strip();
        return WHOLE_NUMBER.matcher(text).matches() ? Long.valueOf(text) : null;
    }

    long id() {
        return requireNonNull(number("id"));
    }

    boolean flag(String column) {
        return Set.of("1", "true", "t").contains(text(column, "").toLowerCase(Locale.ROOT));
    }

    /** Reads a time. Ecto, the Phoenix blog's database library, wrote times in UTC and in several formats. */
    Optional<Instant> time(String column) {
        Long number = number(column);
        if (number != null) {
            return Optional.of(Instant.ofEpochMilli(number < MAX_EPOCH_SECONDS ? number * 1000 : number));
        }
        try {
            return Optional.of(Dates.parse(column, text(column, ""), ZoneOffset.UTC));
        } catch (Failure.Invalid notADate) {
            return Optional.empty();
        }
    }

    Stamp stamp() {
        Instant inserted = time("inserted_at").or(() -> time("published_at")).orElse(Instant.EPOCH);
        return new Stamp(1, inserted, time("updated_at").orElse(inserted), false);
    }
}
