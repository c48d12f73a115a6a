package org.devlog.application.reading;

import java.util.regex.Pattern;
import org.devlog.domain.post.Post;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.text.LinearPattern;

/** Gives the few words about a post that lists, feeds and metadata show. */
public final class Summaries {
    /** Matches the end of a preview that was cut inside an address: {@code ](https://exa}. */
    private static final LinearPattern CUT_ADDRESS = LinearPattern.compile("]\\(\\S*$");

    /** Matches what opens a link or an image: {@code [} or {@code ![}. */
    private static final Pattern OPENING_BRACKET = Pattern.compile("!?\\[");

    /** Matches what is left of an emphasis or of code: {@code **} or a backtick. */
    private static final Pattern UNPAIRED_MARK = Pattern.compile("\\*\\*|`");

    private Summaries() {}

    /** A preview is often a piece of the post's Markdown, so it is shown as plain text. */
    public static String of(Post post) {
        String preview = post.details().preview();
        return preview == null || post.details().excerpt() != null
                ? post.summary()
                : withoutCutMarks(Markdown.plainText(preview));
    }

    /** Removes the Markdown that is left when a preview was cut inside a link, an image, an emphasis or code. */
    private static String withoutCutMarks(String preview) {
        String text = CUT_ADDRESS.matcher(preview).replaceFirst("");
        int unclosed = text.lastIndexOf(']') + 1;
        String end = OPENING_BRACKET.matcher(text.substring(unclosed)).replaceAll("");
        return UNPAIRED_MARK.matcher(text.substring(0, unclosed) + end).replaceAll("");
    }
}
