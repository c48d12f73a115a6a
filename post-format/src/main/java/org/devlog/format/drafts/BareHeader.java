package org.devlog.format.drafts;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.FrontMatterValue;

/**
 * Finds draft hints in a file that has no front matter. Pelican, Hexo and Logseq put their keys on the first lines of a
 * file, without the lines of {@code ---} around them.
 */
final class BareHeader {
    /** Matches {@code Status: draft} and Logseq's {@code public:: false}. The groups are the key and the value. */
    private static final Pattern KEY_AND_VALUE = Pattern.compile("(?s)([A-Za-z][\\w-]*)::? *(.*)");

    private static final int MAX_LINES = 40;

    private BareHeader() {}

    /** Returns the first key in the header that hides the post. */
    static Optional<String> findHidingKey(String text) {
        for (String line : headerLines(text)) {
            Matcher entry = KEY_AND_VALUE.matcher(line);
            if (entry.matches() && hidesPost(entry.group(1), entry.group(2))) {
                return Optional.of(entry.group(1));
            }
        }
        return Optional.empty();
    }

    private static List<String> headerLines(String text) {
        return text.stripLeading()
                .lines()
                .limit(MAX_LINES)
                .dropWhile(line -> line.startsWith("# ") || line.isBlank())
                .takeWhile(
                        line -> KEY_AND_VALUE.matcher(line).matches() || line.startsWith(" ") || line.startsWith("- "))
                .toList();
    }

    private static boolean hidesPost(String key, String value) {
        return DraftKeys.hidesPost(key + ": " + new FrontMatterValue.Scalar(value.strip(), true).yaml());
    }
}
