package org.devlog.apimodel;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.devlog.domain.Failure;

/** An error in the form of RFC 9457, which both listeners answer with. */
public record Problem(int status, String detail, Map<String, List<String>> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** A caller that got 429 or 503 should try again after this many seconds. */
    public static final String RETRY_AFTER_SECONDS = "2";

    private static final Map<Class<? extends Failure>, Integer> STATUS = Map.of(
            Failure.Unreadable.class, 400,
            Failure.NotFound.class, 404,
            Failure.Taken.class, 409,
            Failure.Conflict.class, 409,
            Failure.Stale.class, 412,
            Failure.TooLarge.class, 413,
            Failure.Invalid.class, 422,
            Failure.Unsupported.class, 501,
            Failure.Unavailable.class, 503);

    private record Body(
            String type,
            String title,
            int status,
            String detail,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<String>> errors) {}

    public Problem(int status, String detail) {
        this(status, detail, Map.of());
    }

    public static Problem of(Failure failure) {
        int line = failure instanceof Failure.Unreadable unreadable ? unreadable.line() : 0;
        String detail = line > 0 ? "Line " + line + ": " + failure.reason() : failure.reason();
        return new Problem(requireNonNull(STATUS.get(failure.getClass())), detail, failure.errors());
    }

    public boolean isRetryable() {
        return status == 429 || status == 503;
    }

    /** Writes the JSON. Its title is the status's standard phrase, which the listener knows. */
    public byte[] bytes(String title) {
        return Json.bytes(new Body("about:blank", title, status, detail, errors));
    }
}
