package org.devlog.format.markdown.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What parsing a text could cost at worst, found without parsing it.
 *
 * @param marks the characters that can each become a node or two, of about 100 bytes. Four MiB of real posts hold about
 *     250,000
 * @param spans the source positions that the parser would keep: one for each line of each block that is open
 */
record ParseCost(long marks, long spans) {
    private static final String MARKS = "\n*_[]<>`~|@&!$\\";
    private static final Pattern LONGER_MARKS = Pattern.compile("://|www\\.|\\r(?!\\n)");
    private static final Pattern LINE_START = Pattern.compile("^[-+*>:\\d.) \\t]*+", Pattern.MULTILINE);
    private static final Pattern CONTAINER = Pattern.compile("[-+*:.)][ \\t]|>");

    static ParseCost of(String markdown) {
        long marks = markdown.chars().filter(c -> MARKS.indexOf(c) >= 0).count()
                + LONGER_MARKS.matcher(markdown).results().count();
        long lines = 0;
        long deepest = 0;
        for (Matcher start = LINE_START.matcher(markdown); start.find(); lines++) {
            long opened = start.group().isEmpty()
                    ? 0
                    : CONTAINER.matcher(start.group()).results().count();
            marks += 2 * opened;
            deepest = Math.max(
                    deepest,
                    opened == 0 ? 0 : start.group().replace("\t", "    ").length());
        }
        return new ParseCost(marks, lines * (1 + deepest));
    }
}
