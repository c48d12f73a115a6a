package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file.
 *
 * @param post null when the file failed
 * @param error why it failed, or why its post was left alone
 * @param brokenLinks apart from the other warnings, because a later file of the same command may mend them
 * @param slugTaken whether another post has the file's slug, which a later file of the same command may free
 */
public record FileOutcome(
        String path,
        Kind kind,
        @Nullable Post post,
        @Nullable Warning error,
        List<Warning> warnings,
        List<Warning> brokenLinks,
        boolean slugTaken) {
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
                path,
                written.changed() ? kind : Kind.UNCHANGED,
                written.post(),
                null,
                written.warnings(),
                List.of(),
                false);
    }

    static FileOutcome conflict(String path, Post post, String why) {
        return new FileOutcome(path, Kind.CONFLICT, post, new Warning(why), List.of(), List.of(), false);
    }

    static FileOutcome failed(SentFile file, Failure failure) {
        int line = failure instanceof Failure.Unreadable unreadable ? unreadable.line() : 0;
        return new FileOutcome(
                file.path(),
                Kind.FAILED,
                null,
                new Warning(file.hints().lines().inFile(line), failure.reason()),
                List.of(),
                List.of(),
                false);
    }

    FileOutcome withWarnings(List<Warning> more) {
        return new FileOutcome(
                path,
                kind,
                post,
                error,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                brokenLinks,
                slugTaken);
    }

    FileOutcome withBrokenLinks(List<Warning> found) {
        return new FileOutcome(path, kind, post, error, warnings, found, slugTaken);
    }

    /** Adds a warning if another post has the slug that the file asked for. */
    FileOutcome withTakenSlug(Optional<Post> holder) {
        if (holder.isEmpty()) {
            return this;
        }
        Post other = holder.get();
        String owner =
                other.origin() == null ? "post " + other.id() : other.origin().path();
        List<Warning> all = new ArrayList<>(warnings);
        all.add(new Warning("The slug " + other.slug() + " belongs to " + owner + ", so this post is at "
                + requireNonNull(post).slug() + ". Add \"slug:\" to choose."));
        return new FileOutcome(path, kind, post, error, List.copyOf(all), brokenLinks, true);
    }
}
