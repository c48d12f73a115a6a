package org.devlog.application.authoring;

import java.util.List;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file.
 *
 * @param post null when the file failed
 * @param error why it failed, or why its post was left alone
 * @param brokenLinks apart from the other warnings, because a later file of the same command may mend them
 */
public record Outcome(
        String path,
        Kind kind,
        @Nullable Post post,
        @Nullable Warning error,
        List<Warning> warnings,
        List<Warning> brokenLinks) {

    /** {@code CONFLICT} is a post that was edited elsewhere, and so was left alone. */
    public enum Kind {
        CREATED,
        UPDATED,
        UNCHANGED,
        CONFLICT,
        FAILED
    }

    static Outcome of(String path, Kind kind, Written written) {
        return new Outcome(
                path, written.changed() ? kind : Kind.UNCHANGED, written.post(), null, written.warnings(), List.of());
    }

    static Outcome failed(String path, Failure failure) {
        int line = failure instanceof Failure.Unreadable unreadable ? unreadable.line() : 0;
        return new Outcome(path, Kind.FAILED, null, new Warning(line, failure.reason()), List.of(), List.of());
    }

    Outcome withBrokenLinks(List<Warning> found) {
        return new Outcome(path, kind, post, error, warnings, found);
    }
}
