package org.devlog.format.markdown.syntax;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** TeX on lines of its own, from {@code $$} to {@code $$}. Its lines are never taken for lists, headings or quotations. */
public final class FormulaBlock extends CustomBlock {
    private static final String FENCE = "$$";

    private final StringBuilder source = new StringBuilder();
    private boolean ended;

    private FormulaBlock() {}

    /** Returns the TeX between its dollar signs. */
    public String source() {
        return Nudges.without(source.toString()).strip();
    }

    /** One that text follows on its last line is part of a paragraph, and so does not count as closed. */
    boolean isClosed() {
        return ended && source().endsWith(FENCE);
    }

    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4 || start >= line.length() || line.charAt(start) != '$') {
            return BlockStart.none();
        }
        String rest = line.subSequence(start, line.length()).toString();
        boolean opens =
                rest.startsWith(FENCE) && !rest.substring(FENCE.length()).contains(FENCE);
        return opens && !holdsOpenFormula(matched) ? BlockStart.of(new Reader()).atIndex(start) : BlockStart.none();
    }

    /** A formula that began in the middle of the paragraph's last line may end at the start of this one. */
    private static boolean holdsOpenFormula(MatchedBlockParser matched) {
        String paragraph = matched.getParagraphLines().getContent();
        return (paragraph.length() - paragraph.replace(FENCE, "").length()) / FENCE.length() % 2 == 1;
    }

    private static final class Reader extends AbstractBlockParser {
        private final FormulaBlock block = new FormulaBlock();
        private boolean opensAlone;

        @Override
        public Block getBlock() {
            return block;
        }

        /** Only a formula whose opening stands alone on its line goes on past a blank one. */
        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return (block.ended || (state.isBlank() && !opensAlone))
                    ? BlockContinue.none()
                    : BlockContinue.atIndex(state.getIndex());
        }

        @Override
        public void addLine(SourceLine line) {
            opensAlone |= block.source.isEmpty()
                    && line.getContent().toString().strip().equals(FENCE);
            block.ended =
                    !block.source.isEmpty() && line.getContent().toString().contains(FENCE);
            block.source.append(line.getContent()).append('\n');
        }
    }
}
