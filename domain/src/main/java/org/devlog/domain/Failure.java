package org.devlog.domain;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expected failure, whose message is written for the user. Each adapter maps these subclasses to its own errors,
 * such as HTTP statuses, in one place.
 */
public abstract sealed class Failure extends RuntimeException {
    private Failure(String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
    }

    /** Returns what went wrong, in one line. */
    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Returns the fields at fault, each with its causes. */
    public Map<String, List<String>> errors() {
        return Map.of();
    }

    /** A failure that one field caused. */
    public abstract static sealed class OfField extends Failure {
        private final String field;
        private final String why;

        private OfField(String field, String why) {
            super(field + " " + why, null);
            this.field = field;
            this.why = why;
        }

        @Override
        public Map<String, List<String>> errors() {
            return Map.of(field, List.of(why));
        }
    }

    /** A value breaks a rule. */
    public static final class Invalid extends OfField {
        public Invalid(String field, String why) {
            super(field, why);
        }
    }

    /** A slug that was asked for belongs to something else. */
    public static final class Taken extends OfField {
        public Taken(String field, String why) {
            super(field, why);
        }
    }

    /** A value is past a limit on size. */
    public static final class TooLarge extends OfField {
        public TooLarge(String field, String why) {
            super(field, why);
        }
    }

    /** The input could not be parsed at all. */
    public static final class Unreadable extends Failure {
        private final int line;

        public Unreadable(String message) {
            this(0, message);
        }

        public Unreadable(int line, String message) {
            super(message, null);
            this.line = line;
        }

        /** Returns the line at fault, from 1, or 0 when no one line is. */
        public int line() {
            return line;
        }
    }

    /** There is no such thing, or the caller may not see it. */
    public static final class NotFound extends Failure {
        public NotFound(String message) {
            super(message, null);
        }
    }

    /** An edit was made from a version that has since been replaced. */
    public static final class Stale extends Failure {
        public Stale(String message) {
            super(message, null);
        }
    }

    /**
     * Something that exists is in the way, and the same request fails until the user moves it or forces the request.
     */
    public static final class Conflict extends Failure {
        public Conflict(String message) {
            super(message, null);
        }
    }

    /** The storage in use lacks what the request needs, so trying again will not help. */
    public static final class Unsupported extends Failure {
        public Unsupported(String message) {
            super(message, null);
        }
    }

    /** Storage cannot do the work now; the same request may succeed later. */
    public static final class Unavailable extends Failure {
        public Unavailable(String message) {
            super(message, null);
        }

        public Unavailable(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
