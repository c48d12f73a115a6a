package org.devlog.application.origin;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.text.LineMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the file that a post was last made from. It is encoded in the origin's fingerprint, so that every
 * storage adapter stores it. The encoding is part of the stored format.
 *
 * @param dated whether the file gave the post's date
 * @param positioned whether the file gave the post's position in its series
 * @param pulledRevision the revision at which an edit made elsewhere was pulled into the file, or 0
 * @param source the checkout and commit that sent the file, in the command's own format; empty when unknown
 * @param lines maps the lines of the sent text to the file's own lines, if the command translated the file
 * @param gated whether every file of the post passed the gate; if not, an earlier release may have published one
 * @param changedAt when the post's content last changed, or null if that was in its last revision
 */
public record SyncMark(
        String digest,
        boolean dated,
        boolean positioned,
        int pulledRevision,
        String source,
        LineMap lines,
        boolean gated,
        @Nullable Instant changedAt) {
    /** Matches a fingerprint, such as {@code "0a1b\ndp2:3,9:7@1767225600000\n4\nlaptop"}. */
    private static final Pattern FINGERPRINT = Pattern.compile(
            "(?s)(?<digest>.*)\n(?<dated>d?)(?<positioned>p?)(?<gated>g?)(?<lines>[\\d:,]*)(?:@(?<changed>\\d{1,15}))?\n(?<pulled>\\d{1,9})\n(?<source>.*)");

    /** Makes the mark for a file that is sent. The transaction that saves the post adds {@code changedAt}. */
    public SyncMark(
            String digest,
            boolean dated,
            boolean positioned,
            int pulledRevision,
            String source,
            LineMap lines,
            boolean gated) {
        this(digest, dated, positioned, pulledRevision, source, lines, gated, null);
    }

    /** Returns a post's origin. A post that came from no file gets an empty origin that counts as edited. */
    public static Origin originOf(Post post) {
        return requireNonNullElse(post.origin(), new Origin("", "", "", 1, false, true));
    }

    public static SyncMark of(Origin origin) {
        Matcher parts = FINGERPRINT.matcher(origin.fingerprint());
        if (!parts.matches()) {
            // In the first format, a fingerprint is only a digest. A future date then came from the file,
            // unless flags overrode the file, which marks the origin as edited.
            return new SyncMark(origin.fingerprint(), !origin.edited(), false, 0, "", LineMap.IDENTITY, false);
        }
        String changed = parts.group("changed");
        return new SyncMark(
                parts.group("digest"),
                !parts.group("dated").isEmpty(),
                !parts.group("positioned").isEmpty(),
                Integer.parseInt(parts.group("pulled")),
                parts.group("source"),
                LineMap.parse(parts.group("lines")),
                !parts.group("gated").isEmpty(),
                changed == null ? null : Instant.ofEpochMilli(Long.parseLong(changed)));
    }

    /** Tells whether the post has not changed since its edits were pulled into a file. */
    public static boolean isPulled(Post post) {
        return post.origin() != null
                && of(post.origin()).pulledRevision == post.stamp().revision();
    }

    /** Maps a line of a post's Markdown to the line of its file. After an edit elsewhere, lines are not mapped. */
    public static IntUnaryOperator linesOf(Post post) {
        Origin origin = post.origin();
        if (origin == null || origin.edited()) {
            return line -> line;
        }
        LineMap lines = of(origin).lines();
        return line -> lines.inFile(origin.firstLine() - 1 + line);
    }

    public String fingerprint() {
        return digest + "\n" + (dated ? "d" : "") + (positioned ? "p" : "") + (gated ? "g" : "") + lines.encoded()
                + (changedAt == null ? "" : "@" + changedAt.toEpochMilli()) + "\n" + pulledRevision + "\n" + source;
    }

    public SyncMark withPulledRevision(int revision) {
        return new SyncMark(digest, dated, positioned, revision, source, lines, gated, changedAt);
    }

    public SyncMark notGated() {
        return new SyncMark(digest, dated, positioned, pulledRevision, source, lines, false, changedAt);
    }

    public SyncMark withSource(String newSource) {
        return new SyncMark(digest, dated, positioned, pulledRevision, newSource, lines, gated, changedAt);
    }

    public SyncMark withChangedAt(@Nullable Instant moment) {
        return new SyncMark(digest, dated, positioned, pulledRevision, source, lines, gated, moment);
    }

    /** Returns the origin with this mark as its fingerprint. */
    public Origin in(Origin origin) {
        return new Origin(
                origin.location(),
                origin.path(),
                fingerprint(),
                origin.firstLine(),
                origin.namesSeries(),
                origin.edited());
    }
}
