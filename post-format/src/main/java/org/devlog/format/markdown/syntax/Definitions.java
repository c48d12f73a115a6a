package org.devlog.format.markdown.syntax;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** A definition list: terms on lines of their own, each followed by lines that start with a colon and a space. */
public final class Definitions extends CustomBlock {
    private Definitions() {}

    /** What is being defined. */
    public static final class Term extends CustomBlock {}

    /** One definition, which may hold several blocks. */
    public static final class Meaning extends CustomBlock {}

    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4
                || start + 2 >= line.length()
                || line.charAt(start) != ':'
                || !Character.isWhitespace(line.charAt(start + 1))) {
            return BlockStart.none();
        }
        Block open = matched.getMatchedBlockParser().getBlock();
        Node before = open instanceof Paragraph ? open : open.getLastChild();
        return before instanceof Paragraph || before instanceof Meaning
                ? BlockStart.of(new Reader(state, start)).atIndex(start + 2)
                : BlockStart.none();
    }

    /** Puts a meaning, and the paragraph before it as its terms, into the list that they continue or into a new one. */
    static void gather(Meaning meaning) {
        Node terms = meaning.getPrevious() instanceof Paragraph paragraph ? paragraph : null;
        Node before = (terms == null ? meaning : terms).getPrevious();
        Node list = before instanceof Definitions earlier ? earlier : new Definitions();
        meaning.insertBefore(list);
        if (terms != null) {
            list.appendChild(new Term());
            for (Node part = terms.getFirstChild(); part != null; part = terms.getFirstChild()) {
                if (Nodes.isBreak(part)) {
                    part.unlink();
                    list.appendChild(new Term());
                } else {
                    list.getLastChild().appendChild(part);
                }
            }
            terms.unlink();
        }
        list.appendChild(meaning);
    }

    private static final class Reader extends AbstractBlockParser {
        private final Meaning block = new Meaning();
        private final int indent;

        /** The lines that continue a meaning are indented as far as its first word. */
        Reader(ParserState state, int colon) {
            CharSequence line = state.getLine().getContent();
            int spaces = 1;
            while (spaces < 3 && colon + spaces + 1 < line.length() && line.charAt(colon + spaces + 1) == ' ') {
                spaces++;
            }
            indent = state.getIndent() + 1 + spaces;
        }

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public boolean canContain(Block child) {
            return true;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            if (state.isBlank()) {
                return BlockContinue.atIndex(state.getNextNonSpaceIndex());
            }
            return state.getIndent() >= indent
                    ? BlockContinue.atColumn(state.getColumn() + indent)
                    : BlockContinue.none();
        }
    }
}
