package org.devlog.format.markdown.syntax;

import java.util.Optional;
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
        this.tex = Nudges.without(tex);
        this.display = display;
    }

    public boolean isDisplay() {
        return display;
    }

    /** Returns the TeX between its dollar signs. */
    public String source() {
        return display ? "$$" + tex + "$$" : "$" + tex + "$";
    }

    /** Reads formulas as GitHub does. The next dollar sign ends one or else there is none, so prices and shell variables stay text. */
    static final class Syntax implements InlineContentParserFactory {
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

        private static @Nullable Formula read(Scanner text) {
            int before = text.peekPreviousCodePoint();
            if (text.next("$$")) {
                return before == '$'
                        ? null
                        : upTo("$$", text).map(tex -> new Formula(tex, true)).orElse(null);
            }
            if (text.next("$`")) {
                return upTo("`$", text).map(tex -> new Formula(tex, false)).orElse(null);
            }
            text.next();
            return upTo("$", text)
                    .filter(tex ->
                            tex.equals(tex.strip()) && !joins(before, "$/") && !joins(text.peekCodePoint(), "${("))
                    .map(tex -> new Formula(tex, false))
                    .orElse(null);
        }

        /** Tells whether a neighbouring character makes the dollar sign part of a word. */
        private static boolean joins(int neighbour, String symbols) {
            return (neighbour < 128 && Character.isLetterOrDigit(neighbour)) || symbols.indexOf(neighbour) >= 0;
        }

        /** A backtick ends the search too, since a code span may hold any dollar sign. */
        private static Optional<String> upTo(String end, Scanner text) {
            Position start = text.position();
            while (text.hasNext() && text.peek() != '`' && !(text.peek() == '$' && end.charAt(0) == '$')) {
                if (!text.next('\\') || text.hasNext()) {
                    text.next();
                }
            }
            String tex = text.getSource(start, text.position()).getContent();
            return Optional.of(tex).filter(found -> !found.isBlank() && text.next(end));
        }
    }
}
