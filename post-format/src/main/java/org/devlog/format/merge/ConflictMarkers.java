package org.devlog.format.merge;

import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/**
 * The lines that {@code pull} and Git put around two versions of the same text. A file that has them is not published.
 */
public final class ConflictMarkers {
    public static final String OURS = "<<<<<<< this file";
    static final String SEPARATOR = "=======";
    static final String THEIRS = ">>>>>>> the blog";

    /** Matches a line on which a block of code starts or ends, such as {@code ```java} or {@code </pre>}. */
    private static final Pattern CODE_BOUNDARY =
            Pattern.compile("(?s) {0,3}(?:```|~~~).*|(?!(?>.*?<pre\\b).*</pre>).*</?pre\\b.*");

    private ConflictMarkers() {}

    /**
     * Throws if the text has conflict markers. A post about Git may show markers in its code blocks, so inside code
     * only the markers that {@code pull} writes count.
     */
    public static void requireNone(String text) {
        if (!text.contains("<<<<<<< ") && !text.contains(THEIRS)) {
            return;
        }
        List<String> lines = text.lines().toList();
        boolean inCode = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (CODE_BOUNDARY.matcher(line).matches()) {
                inCode = !inCode;
            }
            if (isWrittenByPull(line) || (!inCode && line.startsWith("<<<<<<< "))) {
                throw new Failure.Unreadable(
                        i + 1, "The file has conflict markers. Keep the lines that you want, and delete the markers.");
            }
        }
    }

    private static boolean isWrittenByPull(String line) {
        return line.equals(OURS) || line.equals(THEIRS);
    }
}
