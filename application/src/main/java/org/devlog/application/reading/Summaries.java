package org.devlog.application.reading;

import java.util.regex.Pattern;
import org.devlog.domain.post.Post;
import org.devlog.format.markdown.Markdown;

/** Gives the few words about a post that lists, feeds and metadata show. */
public final class Summaries {
    /**
     * Matches the Markdown that is left when a preview was cut inside a link, an image, an emphasis or code, such as
     * the brackets and the address in {@code [text](https://exa}.
     */
    private static final Pattern CUT_MARKS = Pattern.compile("]\\(\\S*$|!?\\[(?=[^]]*(?:$|]\\(\\S*$))|\\*\\*|`");

    private Summaries() {}

    /** A preview is often a piece of the post's Markdown, so it is shown as plain text. */
    public static String of(Post post) {
        String preview = post.details().preview();
        return preview == null || post.details().excerpt() != null
                ? post.summary()
                : CUT_MARKS.matcher(Markdown.plainText(preview)).replaceAll("");
    }
}
