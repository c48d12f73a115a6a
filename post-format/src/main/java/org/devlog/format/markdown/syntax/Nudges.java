package org.devlog.format.markdown.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.devlog.format.text.Markers;

/**
 * Steers the parser where CommonMark's rules would lose or garble prose. A Unicode noncharacter is put into the source,
 * and is taken out of the parsed document again.
 */
final class Nudges {
    static final String MARK = String.valueOf(Markers.PARSER_HINT);

    private static final int FIRST_CJK = 0x2e80;
    private static final Pattern RUNS_ON =
            Pattern.compile("\\s*+<(script|style|textarea|svg)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern AFTER_AN_ADDRESS = Pattern.compile("(?=[，。、；：！？（）【】《》「」『』“”…])");

    private Nudges() {}

    /** CommonMark wants a space beside {@code **} when punctuation is on its other side, and Chinese and Japanese have no spaces. */
    static String forEmphasis(String markdown) {
        StringBuilder nudged = new StringBuilder();
        int copied = 0;
        for (int start = markdown.indexOf('*'), end; start >= 0; start = markdown.indexOf('*', end)) {
            end = endOfStars(markdown, start);
            char before = start > 0 ? markdown.charAt(start - 1) : ' ';
            char after = end < markdown.length() ? markdown.charAt(end) : ' ';
            if (needsSpace(before, after) || needsSpace(after, before)) {
                int at = Character.isLetterOrDigit(after) ? start : end;
                nudged.append(markdown, copied, at).append(MARK);
                copied = at;
            }
        }
        return copied == 0
                ? markdown
                : nudged.append(markdown, copied, markdown.length()).toString();
    }

    private static int endOfStars(String markdown, int start) {
        int end = start;
        while (end < markdown.length() && markdown.charAt(end) == '*') {
            end++;
        }
        return end;
    }

    /** Tells whether a block has swallowed what follows it, because what it starts with is never closed. */
    static boolean runsOn(Node node) {
        if (!(node instanceof HtmlBlock block)) {
            return node instanceof FormulaBlock formula && !formula.isClosed();
        }
        String html = block.getLiteral().stripLeading().toLowerCase(Locale.ROOT);
        Matcher tag = RUNS_ON.matcher(html);
        if (tag.lookingAt()) {
            return isProse(html, tag.group(1));
        }
        return (html.startsWith("<!--") && !html.contains("-->")) || (html.startsWith("<?") && !html.contains("?>"));
    }

    /** Makes each of these blocks start a paragraph instead. */
    static String intoParagraphs(String markdown, List<Node> blocks) {
        StringBuilder nudged = new StringBuilder();
        int copied = 0;
        for (Node block : blocks) {
            int at = block.getSourceSpans().isEmpty()
                    ? copied
                    : block.getSourceSpans().get(0).getInputIndex();
            nudged.append(markdown, copied, at).append(at == copied && copied > 0 ? "" : MARK);
            copied = at;
        }
        return nudged.append(markdown, copied, markdown.length()).toString();
    }

    static String without(String text) {
        return text.replace(MARK, "");
    }

    /** Takes the marks out of one node. A formula leaves them out itself. */
    static void remove(Node node) {
        if (node instanceof Text text) {
            text.setLiteral(without(text.getLiteral()));
        } else if (node instanceof Code code) {
            code.setLiteral(without(code.getLiteral()));
        } else if (node instanceof FencedCodeBlock code) {
            code.setLiteral(without(code.getLiteral()));
            code.setInfo(without(code.getInfo()));
        } else if (node instanceof IndentedCodeBlock code) {
            code.setLiteral(without(code.getLiteral()));
        } else if (Nodes.html(node) != null) {
            Nodes.setHtml(node, without(requireNonNull(Nodes.html(node))));
        } else {
            removeFromAddress(node);
        }
    }

    static boolean mayHoldAddress(Text text) {
        return (text.getLiteral().contains("://") || text.getLiteral().contains("www."))
                && AFTER_AN_ADDRESS.matcher(text.getLiteral()).find();
    }

    /** Splits a text at full-width punctuation, so that a bare address ends there and not at the next space. */
    static void endAddresses(Text text) {
        for (String part : AFTER_AN_ADDRESS.split(text.getLiteral(), 1_000)) {
            text.insertBefore(new Text(part));
        }
        text.unlink();
    }

    private static void removeFromAddress(Node node) {
        if (node instanceof Link link) {
            link.setDestination(without(link.getDestination()));
            link.setTitle(link.getTitle() == null ? null : without(link.getTitle()));
        } else if (node instanceof Image image) {
            image.setDestination(without(image.getDestination()));
            image.setTitle(image.getTitle() == null ? null : without(image.getTitle()));
        }
    }

    /** The closing tag of a sentence about {@code <script>} is missing, or belongs to a later example. */
    private static boolean isProse(String html, String element) {
        int end = html.indexOf("</" + element);
        if (end < 0) {
            return true;
        }
        String inside = html.substring(1, end);
        boolean opensAgain = !element.equals("svg") && inside.contains("\n\n") && inside.contains("<" + element);
        return opensAgain || inside.contains("\n```") || inside.contains("\n~~~");
    }

    private static boolean needsSpace(char punctuation, char letter) {
        return Math.max(punctuation, letter) >= FIRST_CJK
                && Character.isLetterOrDigit(letter)
                && punctuation != '\\'
                && !Character.isLetterOrDigit(punctuation)
                && !Character.isWhitespace(punctuation)
                && !Character.isSurrogate(punctuation);
    }
}
