package org.devlog.cli.checkout;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a version of a file was sent from. The server keeps it with the post as one line of text, which is part of the
 * stored format. Nothing in it names a person or a machine.
 *
 * @param checkout tells this working copy from any other, and stays the same when it is moved
 * @param branch a digest of the branch's name; "-" on a detached head or without Git
 * @param head the commit that was checked out, if any
 * @param uncommitted whether the file differed from that commit
 */
public record Source(String checkout, String branch, Optional<Git.Commit> head, boolean uncommitted, Instant sentAt) {
    public static final String NO_BRANCH = "-";

    /**
     * Matches {@code 3f2a9c01b7de 9a1b2c3d committed 1767225600000}. In a repository three more words follow: the head
     * commit's id, its time and its {@link Git.Commit#change}.
     */
    private static final Pattern ENCODING = Pattern.compile(
            "(\\w+) (\\S+) (uncommitted|committed) (\\d{1,15})(?: ([0-9a-f]{40,64}) (\\d{1,12}) (\\w+))?");

    public static Optional<Source> parse(String text) {
        Matcher parts = ENCODING.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Optional<Git.Commit> head = Optional.ofNullable(parts.group(5))
                .map(id -> new Git.Commit(id, Instant.ofEpochSecond(Long.parseLong(parts.group(6))), parts.group(7)));
        return Optional.of(new Source(
                parts.group(1),
                parts.group(2),
                head,
                parts.group(3).equals("uncommitted"),
                Instant.ofEpochMilli(Long.parseLong(parts.group(4)))));
    }

    String encoded() {
        return checkout + " " + branch + (uncommitted ? " uncommitted " : " committed ") + sentAt.toEpochMilli()
                + head.map(commit -> " " + commit.id() + " " + commit.time().getEpochSecond() + " " + commit.change())
                        .orElse("");
    }

    /** Returns the earliest time that a commit which builds on this version can have. Git counts in whole seconds. */
    public Instant earliestSuccessor() {
        return uncommitted || head.isEmpty()
                ? sentAt.truncatedTo(ChronoUnit.SECONDS)
                : head.get().time();
    }
}
