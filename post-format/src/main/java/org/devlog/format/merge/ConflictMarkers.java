package org.devlog.format.merge;

import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/** The lines that {@code pull} and Git leave around two versions of the same text. A file that holds them is not published. */
public final class ConflictMarkers {
    public static final String OURS = "<<<<<<< this file";
    static final String BETWEEN = "=======";
    static final String THEIRS = ">>>>>>> the blog";

    private static final Pattern CODE_EDGE = Pattern.compile(" {0,3}(?:```|~~~).*|(?!.*<pre\\b.*</pre>).*</?pre\\b.*");

    private ConflictMarkers() {}

    /** A post about Git may show markers in its code, so only those that {@code pull} wrote count there. */
    public static void refuse(String text) {
        if (!text.contains("<<<<<<< ") && !text.contains(THEIRS)) {
            return;
        }
        List<String> lines = text.lines().toList();
        boolean inCode = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            inCode ^= CODE_EDGE.matcher(line).matches();
            if (line.equals(OURS) || line.equals(THEIRS) || (!inCode && line.startsWith("<<<<<<< "))) {
                throw new Failure.Unreadable(
                        i + 1, "The file has conflict markers. Keep the lines that you want, and delete the markers.");
            }
        }
    }
}
