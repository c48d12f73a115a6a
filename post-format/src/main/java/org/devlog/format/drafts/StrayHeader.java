package org.devlog.format.drafts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.format.Warning;

/**
 * Finds lines that were meant as front matter, but are not read as front matter. They may stand below a comment or a
 * heading, have a wrong fence, or be a script. Such lines may say that the post is private, so the post is a draft.
 */
public final class StrayHeader {
    /** Matches a line that was probably meant as a fence, such as {@code ----}, {@code ---js}, {@code ;;;} or {@code —}. */
    private static final Pattern FENCE =
            Pattern.compile("(?:(?:[-+;=*_\\u2010-\\u2015] ?){2,80}+|[\\u2013\\u2014{])[A-Za-z]{0,12}+|\\.\\.\\.|}");

    /** Matches a fence that names a language, such as {@code ---js}. Whatever follows it is front matter. */
    private static final Pattern FENCE_WITH_LANGUAGE =
            Pattern.compile("(?i)--- ?(?:js|javascript|node|coffee|json|ya?ml|toml)");

    /** Matches the start of a key in YAML, TOML or JSON, such as {@code title: }, {@code draft = } or {@code "date": }. */
    private static final Pattern KEY = Pattern.compile("[\"']?([A-Za-z_][\\w-]{0,60}+)[\"']? *+[:=]");

    /** Prose between two rules may start with any word and a colon. One of these keys shows that it is front matter. */
    private static final Set<String> USUAL_KEYS =
            Set.of("title", "date", "tags", "slug", "layout", "categories", "aliases", "permalink", "description");

    /** A header is looked for after at most this many lines of text. Comments and blank lines do not count. */
    private static final int MOST_LINES_BEFORE = 5;

    private static final int MOST_LINES = 300;

    private StrayHeader() {}

    /**
     * Returns a warning if the body has a stray header.
     *
     * @param firstLine the line of the file on which the body starts; after real front matter, only a header that
     *     follows it directly counts
     */
    public static Optional<Warning> in(String body, int firstLine) {
        List<String> lines = body.lines().limit(MOST_LINES).toList();
        int textLinesLeft = firstLine > 1 ? 0 : MOST_LINES_BEFORE;
        boolean inComment = false;
        for (int i = 0; i < lines.size() && textLinesLeft >= 0; i++) {
            String line = visible(lines.get(i));
            if (startsCode(line)) {
                break;
            }
            if (!isIndentedCode(lines, i) && isHeaderAt(lines, i)) {
                return Optional.of(warning(firstLine + i, line));
            }
            inComment |= line.startsWith("<!--");
            if (!inComment && !line.isEmpty()) {
                textLinesLeft--;
            }
            inComment &= !line.contains("-->");
        }
        return Optional.empty();
    }

    private static boolean isHeaderAt(List<String> lines, int start) {
        String fence = visible(lines.get(start));
        if (FENCE_WITH_LANGUAGE.matcher(fence).matches()) {
            return true;
        }
        // Some generators hide their front matter in a comment.
        boolean opens = FENCE.matcher(fence).matches() || fence.equals("<!--") || fence.equals("<!---");
        return opens && holdsKeys(lines.subList(start + 1, lines.size()));
    }

    /** Tells whether these lines start with keys, of which at least one is usual in front matter. */
    private static boolean holdsKeys(List<String> lines) {
        boolean afterKey = false;
        for (String typed : lines) {
            String line = visible(typed);
            Matcher key = KEY.matcher(line);
            if (key.lookingAt()) {
                if (isUsual(key.group(1))) {
                    return true;
                }
                afterKey = true;
            } else if (!line.isEmpty() && !(afterKey && continuesKey(typed))) {
                return false;
            }
        }
        return false;
    }

    /** Front matter spells its keys in lower case, where a sentence such as "Date: last Monday" does not. */
    private static boolean isUsual(String key) {
        return USUAL_KEYS.contains(key)
                || (Character.isLowerCase(key.charAt(0)) && DraftHints.isHintKey(key))
                || key.equalsIgnoreCase("draft");
    }

    private static boolean continuesKey(String line) {
        return line.startsWith(" ") || line.startsWith("\t") || line.startsWith("- ") || line.startsWith("#");
    }

    private static boolean isIndentedCode(List<String> lines, int index) {
        return index > 0 && lines.get(index).startsWith("    ");
    }

    private static boolean startsCode(String line) {
        return line.startsWith("```")
                || line.startsWith("~~~")
                || line.startsWith("<pre")
                || line.startsWith("{% highlight")
                || line.startsWith("{{< highlight");
    }

    /** A copied text may bring spaces that do not show. */
    private static String visible(String line) {
        return line.replace("\u200b", "")
                .replace("\ufeff", "")
                .replace('\u00a0', ' ')
                .strip();
    }

    private static Warning warning(int line, String fence) {
        return new Warning(
                line,
                "It is a draft, because the lines from \"" + Text.shorten(fence, 20)
                        + "\" on look like front matter that Devlog cannot read."
                        + " To publish it, start the file with YAML between two lines of ---. If those lines are meant as text, add \"draft: false\" to that YAML.");
    }
}
