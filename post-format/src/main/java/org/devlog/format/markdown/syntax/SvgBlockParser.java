package org.devlog.format.markdown.syntax;

import org.commonmark.node.Block;
import org.commonmark.node.HtmlBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** Keeps an SVG element that starts a line together as one HTML block, even if it has blank or indented lines. */
final class SvgBlockParser extends AbstractBlockParser {
    private final HtmlBlock block = new HtmlBlock();
    private final StringBuilder source = new StringBuilder();
    private int depth;

    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        boolean opens = state.getIndent() < 4
                && start < line.length()
                && line.charAt(start) == '<'
                && leavesDrawingOpen(line.subSequence(start, line.length()).toString());
        return opens ? BlockStart.of(new SvgBlockParser()).atIndex(start) : BlockStart.none();
    }

    /** That is so for {@code <svg viewBox="0 0 1 1">}, but not for a sentence such as "{@code <svg>} is for drawings". */
    private static boolean leavesDrawingOpen(String line) {
        String tag = line.stripTrailing();
        if (tag.equals("<svg") || tag.equals("<svg>")) {
            return true;
        }
        return tag.startsWith("<svg") && Character.isWhitespace(tag.charAt(4)) && !tag.contains("</svg>");
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        return depth > 0 ? BlockContinue.atIndex(state.getIndex()) : BlockContinue.none();
    }

    @Override
    public void addLine(SourceLine line) {
        String text = line.getContent().toString();
        depth += count(text, "<svg") - count(text, "</svg>");
        source.append(source.isEmpty() ? "" : "\n").append(text);
    }

    @Override
    public void closeBlock() {
        block.setLiteral(source.toString());
    }

    private static int count(String text, String part) {
        return (text.length() - text.replace(part, "").length()) / part.length();
    }
}
