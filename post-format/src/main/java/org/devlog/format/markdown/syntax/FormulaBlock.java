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

/**
 * TeX on lines of its own, from {@code $$} to {@code $$}. Its lines are never read as lists, headings or quotations.
 */
public final class FormulaBlock extends CustomBlock {
    private static final String FENCE = "$$";

    private final StringBuilder source = new StringBuilder();
    private boolean ended;

    private FormulaBlock() {}

    /** Returns the TeX with the dollar signs around it. */
    public String source() {
        return ParserHints.strip(source.toString()).strip();
    }

    /** If text follows the closing {@code $$}, the formula is part of a paragraph, and does not count as closed. */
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
        return opens && !paragraphHasOpenFormula(matched)
                ? BlockStart.of(new FormulaParser()).atIndex(start)
                : BlockStart.none();
    }

    /** A formula that began in the middle of the paragraph's last line may end at the start of this one. */
    private static boolean paragraphHasOpenFormula(MatchedBlockParser matched) {
        String paragraph = matched.getParagraphLines().getContent();
        int fences = (paragraph.length() - paragraph.replace(FENCE, "").length()) / FENCE.length();
        return fences % 2 == 1;
    }

    private static final class FormulaParser extends AbstractBlockParser {
        private final FormulaBlock block = new FormulaBlock();
        private boolean opensAlone;

        @Override
        public Block getBlock() {
            return block;
        }

        /** A formula continues after a blank line only if its opening {@code $$} is alone on its line. */
        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return (block.ended || (state.isBlank() && !opensAlone))
                    ? BlockContinue.none()
                    : BlockContinue.atIndex(state.getIndex());
        }

        @Override
        public void addLine(SourceLine line) {
            String text = line.getContent().toString();
            if (block.source.isEmpty()) {
                opensAlone = text.strip().equals(FENCE);
            } else {
                block.ended = text.contains(FENCE);
            }
            block.source.append(text).append('\n');
        }
    }
}
