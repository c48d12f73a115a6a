package org.devlog.format.markdown.syntax;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** TeX within a paragraph, between dollar signs. */
public final class Formula extends CustomNode {
    private final String tex;
    private final boolean display;

    private Formula(String tex, boolean display) {
        this.tex = ParserHints.strip(tex);
        this.display = display;
    }

    public boolean isDisplay() {
        return display;
    }

    /** Returns the TeX with the dollar signs around it. */
    public String source() {
        return display ? "$$" + tex + "$$" : "$" + tex + "$";
    }

    /**
     * Reads formulas as GitHub does. If the next dollar sign cannot end a formula, there is no formula. So prices and
     * shell variables stay text.
     */
    static final class ParserFactory implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return state -> {
                Formula formula = read(state.scanner());
                return formula == null
                        ? ParsedInline.none()
                        : ParsedInline.of(formula, state.scanner().position());
            };
        }

        private static @Nullable Formula read(Scanner scanner) {
            int before = scanner.peekPreviousCodePoint();
            if (scanner.next("$$")) {
                return before == '$' ? null : formulaUpTo("$$", scanner, true);
            }
            if (scanner.next("$`")) {
                return formulaUpTo("`$", scanner, false);
            }
            scanner.next();
            String tex = readUpTo("$", scanner);
            if (tex == null
                    || !tex.equals(tex.strip())
                    || isPartOfWord(before, "$/")
                    || isPartOfWord(scanner.peekCodePoint(), "${(")) {
                return null;
            }
            return new Formula(tex, false);
        }

        private static @Nullable Formula formulaUpTo(String end, Scanner scanner, boolean display) {
            String tex = readUpTo(end, scanner);
            return tex == null ? null : new Formula(tex, display);
        }

        /** Tells whether a neighbouring character makes the dollar sign part of a word. */
        private static boolean isPartOfWord(int neighbour, String symbols) {
            return (neighbour < 128 && Character.isLetterOrDigit(neighbour)) || symbols.indexOf(neighbour) >= 0;
        }

        /**
         * Reads the TeX up to {@code end}, and moves past that. Returns null if the TeX is blank or does not end there.
         */
        private static @Nullable String readUpTo(String end, Scanner scanner) {
            Position start = scanner.position();
            while (scanner.hasNext() && !stopsSearch(scanner.peek(), end)) {
                // A backslash is skipped together with the character that it escapes.
                scanner.next('\\');
                if (scanner.hasNext()) {
                    scanner.next();
                }
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            return !tex.isBlank() && scanner.next(end) ? tex : null;
        }

        /** A backtick always stops the search, because a dollar sign inside a code span does not end a formula. */
        private static boolean stopsSearch(char next, String end) {
            return next == '`' || next == end.charAt(0);
        }
    }
}
