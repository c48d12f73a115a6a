package org.devlog.format.drafts;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.FrontMatterValue;

/** The lines that start a file without front matter, where Pelican, Hexo and Logseq put their keys. */
public final class BareHeader {
    private static final Pattern HEADER_LINE = Pattern.compile("([A-Za-z][\\w-]*)::? *(.*)");

    private static final int MOST_HEADER_LINES = 40;

    private BareHeader() {}

    /** Looks for a hint that the file is not for readers. */
    public static Optional<DraftHints.Verdict> verdictOn(String text) {
        return text.stripLeading()
                .lines()
                .limit(MOST_HEADER_LINES)
                .dropWhile(line -> line.startsWith("# ") || line.isBlank())
                .takeWhile(line -> HEADER_LINE.matcher(line).matches() || line.startsWith(" ") || line.startsWith("- "))
                .filter(line -> {
                    Matcher entry = HEADER_LINE.matcher(line);
                    return entry.matches()
                            && DraftHints.hidesByItself(entry.group(1) + ": "
                                    + new FrontMatterValue.Scalar(entry.group(2).strip(), true).yaml());
                })
                .findFirst()
                .map(line -> new DraftHints.Verdict(
                        false,
                        false,
                        List.of(new Warning(
                                "It is a draft because it starts with \"" + Text.shorten(line.split(":", 2)[0], 40)
                                        + ":\". To publish it, give it front matter between lines of ---."))));
    }
}
