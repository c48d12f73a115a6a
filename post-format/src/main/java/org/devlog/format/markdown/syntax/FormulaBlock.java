package org.devlog.format.markdown.syntax;

import java.util.List;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * TeX on lines of its own, such as from {@code $$} to {@code $$}. Its lines are never read as lists, headings or
 * quotations. If text comes before or after it on the same line, {@link UnclosedBlocks} makes it part of a paragraph.
 */
public final class FormulaBlock extends CustomBlock {
    private static final String DOLLARS = DisplayDelimiters.DOLLARS.opening();

    /** A line that starts with one of these can end a paragraph, as {@code + b} and {@code =} do. */
    private static final String BLOCK_MARKERS = "+-*=>#:1";

    /** Only this many lines of a paragraph are searched for a formula that is still open. */
    private static final int MAX_LINES_BEFORE = 40;

    private final DisplayDelimiters delimiters;
    private final boolean continuesParagraph;

    /** The text from the opening delimiter to the end of the last line. */
    private final StringBuilder typed;

    private boolean ended;

    private FormulaBlock(DisplayDelimiters delimiters, String startInParagraph) {
        this.delimiters = delimiters;
        continuesParagraph = !startInParagraph.isEmpty();
        typed = new StringBuilder(startInParagraph);
    }

    /** Returns the TeX with dollar signs around it, whichever delimiters the author used. */
    public String source() {
        return standsAlone() ? DOLLARS + delimiters.texOf(content()) + DOLLARS : text();
    }

    /** Tells whether this is a whole formula, with no other text on its first and last lines. */
    boolean standsAlone() {
        return ended
                && !continuesParagraph
                && text().equals(delimiters.opening() + content() + delimiters.closing())
                && (delimiters.equals(DisplayDelimiters.DOLLARS) || delimiters.enclose(content()));
    }

    /** Tells whether these lines hold a whole formula that a paragraph can have. */
    boolean fitsInParagraph() {
        if (!ended) {
            return false;
        }
        String content = content();
        boolean hasBlankLine = typed.toString().lines().anyMatch(String::isBlank);
        return !hasBlankLine && !content.contains("`") && !content.contains("$") && delimiters.enclose(content);
    }

    /** Tells whether the opening {@code $$} is in the paragraph above this block. */
    boolean continuesParagraph() {
        return continuesParagraph;
    }

    private String text() {
        return typed.toString().strip();
    }

    private String content() {
        String text = text();
        int start = delimiters.opening().length();
        int lastLine = Math.max(start, text.lastIndexOf('\n'));
        return text.substring(start, text.indexOf(delimiters.closing(), lastLine));
    }

    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4 || start >= line.length()) {
            return BlockStart.none();
        }
        FormulaBlock block = null;
        if (line.charAt(start) == '$' || line.charAt(start) == '\\') {
            block = opening(line.subSequence(start, line.length()).toString(), matched);
        } else if (BLOCK_MARKERS.indexOf(line.charAt(start)) >= 0) {
            block = continuing(openFormulaIn(matched));
        }
        return block == null
                ? BlockStart.none()
                : BlockStart.of(new LineParser(block)).atIndex(start);
    }

    private static @Nullable FormulaBlock opening(String line, MatchedBlockParser matched) {
        DisplayDelimiters delimiters = DisplayDelimiters.atStartOf(line);
        if (delimiters == null) {
            return null;
        }
        String rest = line.substring(delimiters.opening().length());
        boolean isEscapedBracket =
                delimiters.equals(DisplayDelimiters.BRACKETS) && !rest.isBlank() && !TexSigns.isTex(rest);
        if (isEscapedBracket || rest.contains(delimiters.closing())) {
            return null;
        }
        // A formula that began in the paragraph may go on, or end, at the start of this line.
        return openFormulaIn(matched).isEmpty() ? new FormulaBlock(delimiters, "") : null;
    }

    private static @Nullable FormulaBlock continuing(String openFormula) {
        boolean isText = openFormula.isEmpty()
                || openFormula.contains("`")
                || openFormula.startsWith(DOLLARS + ParserHints.HINT)
                || TexSigns.isProse(openFormula.substring(DOLLARS.length()));
        return isText ? null : new FormulaBlock(DisplayDelimiters.DOLLARS, openFormula + "\n");
    }

    /** Returns the end of the paragraph above, from a {@code $$} that is not closed. It is empty if there is none. */
    private static String openFormulaIn(MatchedBlockParser matched) {
        List<SourceLine> lines = matched.getParagraphLines().getLines();
        if (lines.isEmpty()) {
            return "";
        }
        String paragraph = SourceLines.of(lines.subList(Math.max(0, lines.size() - MAX_LINES_BEFORE), lines.size()))
                .getContent();
        int count = (paragraph.length() - paragraph.replace(DOLLARS, "").length()) / DOLLARS.length();
        return count % 2 == 1 ? paragraph.substring(paragraph.lastIndexOf(DOLLARS)) : "";
    }

    private static final class LineParser extends AbstractBlockParser {
        private final FormulaBlock block;
        private boolean mayHaveBlankLines;

        LineParser(FormulaBlock block) {
            this.block = block;
        }

        @Override
        public Block getBlock() {
            return block;
        }

        /** A formula continues after a blank line only if its opening {@code $$} is alone on its line. */
        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            boolean endsParagraph =
                    state.isBlank() || state.getLine().getContent().toString().contains("```");
            return (block.ended || (endsParagraph && !mayHaveBlankLines))
                    ? BlockContinue.none()
                    : BlockContinue.atIndex(state.getIndex());
        }

        @Override
        public void addLine(SourceLine line) {
            String text = ParserHints.strip(line.getContent().toString());
            if (block.typed.isEmpty()) {
                mayHaveBlankLines = text.strip().equals(DOLLARS);
            } else {
                block.ended = text.contains(block.delimiters.closing());
            }
            block.typed.append(text).append('\n');
        }
    }
}
