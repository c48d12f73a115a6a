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
public final class DefinitionList extends CustomBlock {
    private DefinitionList() {}

    /** What is being defined. */
    public static final class Term extends CustomBlock {}

    /** One definition, which may hold several blocks. */
    public static final class Definition extends CustomBlock {}

    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4
                || start + 2 >= line.length()
                || line.charAt(start) != ':'
                || !Character.isWhitespace(line.charAt(start + 1))) {
            return BlockStart.none();
        }
        Block openBlock = matched.getMatchedBlockParser().getBlock();
        Node previous = openBlock instanceof Paragraph ? openBlock : openBlock.getLastChild();
        return previous instanceof Paragraph || previous instanceof Definition
                ? BlockStart.of(new DefinitionParser(state, start)).atIndex(start + 2)
                : BlockStart.none();
    }

    /**
     * Moves a definition into the list before it, or into a new list. If a paragraph stands just before the definition,
     * each line of that paragraph becomes a term.
     */
    static void addToList(Definition definition) {
        Node terms = definition.getPrevious() instanceof Paragraph paragraph ? paragraph : null;
        Node before = (terms == null ? definition : terms).getPrevious();
        Node list = before instanceof DefinitionList earlier ? earlier : new DefinitionList();
        definition.insertBefore(list);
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
        list.appendChild(definition);
    }

    private static final class DefinitionParser extends AbstractBlockParser {
        private final Definition block = new Definition();
        private final int indent;

        /** The lines that continue a definition are indented as far as its first word. */
        DefinitionParser(ParserState state, int colon) {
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
