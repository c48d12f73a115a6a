package org.devlog.format.markdown.syntax;

import java.util.Set;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.devlog.format.markdown.syntax.Formula.Form;
import org.devlog.format.text.Markers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the formulas in a paragraph: between dollar signs as GitHub does, and between LaTeX's delimiters as MathJax
 * does. If the next delimiter cannot end a formula, there is no formula. So prices and shell variables stay text.
 */
final class FormulaParser implements InlineContentParserFactory {
    /** Enough to hold the longest opening delimiter. */
    private static final int MAX_OPENING_CHARS = 20;

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$', '\\');
    }

    @Override
    public InlineContentParser create() {
        return state -> {
            Scanner scanner = state.scanner();
            Formula formula = scanner.peek() == '$' ? readAtDollar(scanner) : readAtBackslash(scanner);
            return formula == null ? ParsedInline.none() : ParsedInline.of(formula, scanner.position());
        };
    }

    private static @Nullable Formula readAtDollar(Scanner scanner) {
        int before = scanner.peekPreviousCodePoint();
        if (scanner.next("$$")) {
            String tex = before == '$' ? null : readUpTo("$$", "$", scanner);
            return tex == null || TexSigns.isProse(tex) || isQuoted(before, tex) || endsARun(tex, scanner)
                    ? null
                    : new Formula(tex, Form.DISPLAY);
        }
        if (scanner.next("$`")) {
            String tex = readUpTo("`$", "`", scanner);
            return tex == null ? null : new Formula(tex, Form.DOLLAR);
        }
        scanner.next();
        return readAfterSingleDollar(before, scanner);
    }

    private static @Nullable Formula readAfterSingleDollar(int before, Scanner scanner) {
        String tex = readUpTo("$", "$", scanner);
        if (tex == null || !tex.equals(tex.strip()) || tex.charAt(0) == PlainTextFormulas.NO_FORMULA) {
            return null;
        }
        boolean touchesAWord = isPartOfWord(before, "$/") || isPartOfWord(scanner.peekCodePoint(), "${(");
        return touchesAWord || TexSigns.isProse(tex) || isQuoted(before, tex) ? null : new Formula(tex, Form.DOLLAR);
    }

    /** That is so for the first two dollar signs in "from $$ to $$$". */
    private static boolean endsARun(String tex, Scanner scanner) {
        return scanner.peek() == '$' && !TexSigns.isTex(tex);
    }

    /** Tells whether the opening delimiter stands alone between two marks, as in {@code **$**}. */
    private static boolean isQuoted(int before, String tex) {
        return tex.length() > 1 && before == tex.charAt(0) && "*_'".indexOf(before) >= 0;
    }

    /** Tells whether a neighbouring character makes the delimiter part of a word. */
    private static boolean isPartOfWord(int neighbour, String symbols) {
        return (neighbour < 128 && Character.isLetterOrDigit(neighbour)) || symbols.indexOf(neighbour) >= 0;
    }

    private static @Nullable Formula readAtBackslash(Scanner scanner) {
        int before = scanner.peekPreviousCodePoint();
        Position start = scanner.position();
        if (scanner.next("\\(")) {
            String tex = readUpTo("\\)", "\\(", scanner);
            return tex == null ? null : inParentheses(tex, isPartOfWord(before, ""));
        }
        if (scanner.next("\\eqref{") || scanner.next("\\ref{")) {
            scanner.match(next -> "}\\$`\n".indexOf(next) < 0 && next != Scanner.END);
            return scanner.next('}') ? new Formula(sourceFrom(start, scanner), Form.REFERENCE) : null;
        }
        boolean startsLine = isLineEnd(before) || before == Markers.PARSER_HINT;
        return readDisplay(scanner, startsLine);
    }

    /** A letter in parentheses at the end of a word is a plural, as in {@code file\(s\)}. */
    private static @Nullable Formula inParentheses(String tex, boolean followsWord) {
        if (TexSigns.isTex(tex) || (TexSigns.isSymbol(tex.strip()) && !followsWord)) {
            return new Formula(tex.strip(), Form.PARENTHESES);
        }
        boolean mayHoldMarkdown = tex.chars().anyMatch(c -> "*_<&\\~@".indexOf(c) >= 0) || tex.contains("](");
        return followsWord || mayHoldMarkdown || TexSigns.hasLongWord(tex)
                ? null
                : new Formula(tex.strip(), Form.UNCLEAR_PARENTHESES);
    }

    /** Within a line, {@code \[} is nearly always an escaped bracket, so there it needs a clear sign of TeX. */
    private static @Nullable Formula readDisplay(Scanner scanner, boolean startsLine) {
        DisplayDelimiters delimiters = DisplayDelimiters.atStartOf(peek(scanner));
        if (delimiters == null || !scanner.next(delimiters.opening())) {
            return null;
        }
        String content = readUpTo(delimiters.closing(), delimiters.opening(), scanner);
        if (content == null) {
            return null;
        }
        boolean isFormula = startsLine;
        if (delimiters.equals(DisplayDelimiters.BRACKETS)) {
            boolean hasOwnLines = startsLine && (isLineEnd(scanner.peek()) || content.contains("\n"));
            isFormula = hasOwnLines ? delimiters.enclose(content) : TexSigns.hasClearSign(content);
        }
        return isFormula ? new Formula(delimiters.texOf(content), Form.DISPLAY) : null;
    }

    private static boolean isLineEnd(int character) {
        return character == '\n' || character == Scanner.END;
    }

    private static String peek(Scanner scanner) {
        Position start = scanner.position();
        StringBuilder text = new StringBuilder();
        while (scanner.hasNext() && text.length() < MAX_OPENING_CHARS) {
            text.append(scanner.peek());
            scanner.next();
        }
        scanner.setPosition(start);
        return text.toString();
    }

    /**
     * Reads the TeX up to {@code end}, and moves past that. Returns null if the TeX is blank or does not end there.
     *
     * @param stop ends the search, so that no text is searched twice. So does a backtick, because a delimiter inside a
     *     code span does not end a formula
     */
    private static @Nullable String readUpTo(String end, String stop, Scanner scanner) {
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '`' && !isAt(end, scanner) && !isAt(stop, scanner)) {
            // A backslash is skipped together with the character that it escapes.
            scanner.next('\\');
            if (scanner.hasNext()) {
                scanner.next();
            }
        }
        String tex = sourceFrom(start, scanner);
        return !tex.isBlank() && scanner.next(end) ? tex : null;
    }

    private static boolean isAt(String text, Scanner scanner) {
        if (scanner.peek() != text.charAt(0)) {
            return false;
        }
        Position position = scanner.position();
        boolean found = scanner.next(text);
        scanner.setPosition(position);
        return found;
    }

    private static String sourceFrom(Position start, Scanner scanner) {
        return scanner.getSource(start, scanner.position()).getContent();
    }
}
