package org.devlog.application.authoring.sync;

import java.util.List;
import org.devlog.application.Warning;
import org.devlog.application.authoring.posts.WrittenPost;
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
public record FileOutcome(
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

    static FileOutcome of(String path, Kind kind, WrittenPost written) {
        return new FileOutcome(
                path, written.changed() ? kind : Kind.UNCHANGED, written.post(), null, written.warnings(), List.of());
    }

    static FileOutcome conflict(String path, Post post, String why) {
        return new FileOutcome(path, Kind.CONFLICT, post, new Warning(why), List.of(), List.of());
    }

    static FileOutcome failed(String path, Failure failure) {
        int line = failure instanceof Failure.Unreadable unreadable ? unreadable.line() : 0;
        return new FileOutcome(path, Kind.FAILED, null, new Warning(line, failure.reason()), List.of(), List.of());
    }

    FileOutcome withBrokenLinks(List<Warning> found) {
        return new FileOutcome(path, kind, post, error, warnings, found);
    }
}
