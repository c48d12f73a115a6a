package org.devlog.format.markdown.outline;

import java.util.List;
import org.devlog.domain.Text;
import org.devlog.format.markdown.syntax.PlainTextFormulas;

/**
 * Collects the first words of a post. They are stored as plain text, and a list of posts finds the formulas in that
 * text again. Where it would find other formulas than the post has, invisible word joiners set it right. That happens
 * when a formula touches a word, or when code or an escaped dollar sign looks like a formula.
 */
final class OpeningWords {
    private static final int MAX_CHARS = 2_000;
    private static final String JOINER = String.valueOf(PlainTextFormulas.NO_FORMULA);

    private final StringBuilder plain = new StringBuilder();
    private final StringBuilder withJoiners = new StringBuilder();

    void addWords(String words) {
        if (plain.length() < MAX_CHARS) {
            String start = Text.cut(words.isBlank() && !words.isEmpty() ? " " : words, MAX_CHARS);
            plain.append(start);
            withJoiners.append(start.replace("$", "$" + JOINER).replace("\\", "\\" + JOINER));
        }
    }

    void addFormula(String source) {
        if (plain.length() < MAX_CHARS) {
            String start = Text.cut(source, MAX_CHARS);
            plain.append(start);
            withJoiners.append(JOINER).append(start).append(JOINER);
        }
    }

    void endWord() {
        if (!plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
            addWords(" ");
        }
    }

    boolean isBlank() {
        return plain.toString().isBlank();
    }

    String shortenedTo(int maxChars) {
        String words = PlainTextFormulas.shorten(Text.oneLine(plain.toString()), maxChars);
        String exact = Text.oneLine(withJoiners.toString());
        String exactWords = PlainTextFormulas.shorten(exact, maxChars);
        List<String> read = formulasIn(words);
        List<String> meant = formulasIn(exact);
        // The joiners take up room, so the shortened text with them may have fewer formulas.
        boolean isReadAsMeant = read.size() >= formulasIn(exactWords).size()
                && read.equals(meant.stream().limit(read.size()).toList());
        return isReadAsMeant ? words : exactWords;
    }

    private static List<String> formulasIn(String text) {
        return PlainTextFormulas.in(text).stream()
                .map(found -> found.formula().source())
                .toList();
    }
}
