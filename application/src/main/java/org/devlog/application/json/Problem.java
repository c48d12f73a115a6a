package org.devlog.application.json;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.devlog.domain.Failure;

/** An error in the form of RFC 9457, which both listeners answer with. */
public record Problem(int status, String detail, Map<String, List<String>> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** Seconds after which a caller that got 429 or 503 should try again. */
    public static final String RETRY_AFTER = "2";

    private static final Map<Class<? extends Failure>, Integer> STATUS = Map.of(
            Failure.Unreadable.class, 400,
            Failure.NotFound.class, 404,
            Failure.Taken.class, 409,
            Failure.Stale.class, 412,
            Failure.TooLarge.class, 413,
            Failure.Invalid.class, 422,
            Failure.Unavailable.class, 503);

    public Problem(int status, String detail) {
        this(status, detail, Map.of());
    }

    public static Problem of(Failure failure) {
        int line = failure instanceof Failure.Unreadable unreadable ? unreadable.line() : 0;
        String detail = line > 0 ? "Line " + line + ": " + failure.reason() : failure.reason();
        return new Problem(requireNonNull(STATUS.get(failure.getClass())), detail, failure.errors());
    }

    public boolean invitesRetry() {
        return status == 429 || status == 503;
    }

    /** The JSON, with the status's standard phrase as its title. */
    public byte[] bytes(String title) {
        return Json.of("type", "about:blank")
                .with("title", title)
                .with("status", status)
                .with("detail", detail)
                .with("errors", errors.isEmpty() ? null : errors)
                .bytes();
    }
}
