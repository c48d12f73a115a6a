package org.devlog.application.authoring;

import static java.util.Objects.requireNonNullElse;

import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.text.LineMap;

/**
 * What is known of the file that a post was last made from. It is kept in the origin's fingerprint, after the file's
 * digest, so that every storage adapter stores it. That spelling is part of the stored format.
 *
 * @param dated whether the file gave the post's date
 * @param positioned whether the file gave the post's position in its series
 * @param pulledRevision the revision at which an edit made elsewhere was pulled into the file, or 0
 * @param source the checkout and commit that sent the file, as the command spelled them; empty when unknown
 * @param lines leads to the file's own lines, where a command translated it
 */
public record SyncMark(
        String digest, boolean dated, boolean positioned, int pulledRevision, String source, LineMap lines) {
    private static final Pattern SPELLING = Pattern.compile("(?s)(.*)\n(d?)(p?)([\\d:,]*)\n(\\d{1,9})\n(.*)");

    /** A fingerprint in the first format is a digest alone. Unless flags overrode its file, any future date came from that file. */
    /** A post that came from no file counts as edited. */
    public static Origin originOf(Post post) {
        return requireNonNullElse(post.origin(), new Origin("", "", "", 1, false, true));
    }

    public static SyncMark of(Origin origin) {
        Matcher parts = SPELLING.matcher(origin.fingerprint());
        return parts.matches()
                ? new SyncMark(
                        parts.group(1),
                        !parts.group(2).isEmpty(),
                        !parts.group(3).isEmpty(),
                        Integer.parseInt(parts.group(5)),
                        parts.group(6),
                        LineMap.parse(parts.group(4)))
                : new SyncMark(origin.fingerprint(), !origin.edited(), false, 0, "", LineMap.SAME);
    }

    /** Tells whether the post has not changed since its edits were pulled into a file. */
    public static boolean isPulled(Post post) {
        return post.origin() != null
                && of(post.origin()).pulledRevision == post.stamp().revision();
    }

    /** Leads from a line of a post's Markdown to the line of its file, for as long as the post is as its file made it. */
    public static IntUnaryOperator linesOf(Post post) {
        Origin origin = post.origin();
        if (origin == null || origin.edited()) {
            return line -> line;
        }
        LineMap lines = of(origin).lines();
        return line -> lines.inFile(origin.firstLine() - 1 + line);
    }

    public String fingerprint() {
        return digest + "\n" + (dated ? "d" : "") + (positioned ? "p" : "") + lines.spelled() + "\n" + pulledRevision
                + "\n" + source;
    }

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
