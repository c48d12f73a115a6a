package org.devlog.siteimport.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.Warning;
import org.devlog.format.markdown.syntax.CodeTags;
import org.devlog.format.markdown.syntax.MarkdownParser;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.PlainTextFormulas;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Finds markup that is left in a translated text and that readers would see as typed: a template tag, a link, code or a
 * formula that the Markdown parser did not recognise.
 */
final class LeftoverSyntax implements Nodes.Visitor {
    private static final int MAX_WARNINGS = 10;
    private static final int SHOWN_CHARS = 40;

    /** Matches all of a line but its line break, such as "one" and "two" in "one\ntwo". */
    private static final Pattern LINE_CONTENT = Pattern.compile(".+");

    /** Such as <code>{{</code>, <code>{%</code>, {@code :::}, {@code [caption} or {@code <Chart data=}. */
    private static final Pattern TAG =
            Pattern.compile("\\{[{%]|\\{:[ .#a-z:][^?}]|^:::|\\[/?(?:caption|gallery)\\b|<[A-Z]\\w++ \\w++=");

    /** Such as {@code ](/about} or {@code [[My note]]}. */
    private static final Pattern LINK = Pattern.compile("]\\([^])\\s]{0,500}[/.]|(?<!\\w)\\[\\[[^] ][^]]{1,200}]]");

    /** Three backticks. */
    private static final Pattern CODE = Pattern.compile("```");

    /** Such as {@code $$}, {@code \(} or {@code \frac}. */
    private static final Pattern FORMULA =
            Pattern.compile("\\$\\$|\\\\\\(|\\\\(?:frac|sum|sqrt|alpha|beta|theta|math[a-z]{2,3}|begin)\\b");

    private static final List<Kind> KINDS = List.of(
            new Kind("a template's tag", TAG),
            new Kind("a link", LINK),
            new Kind("code", CODE),
            new Kind("a formula", FORMULA));

    private final List<Warning> warnings = new ArrayList<>();
    private final Predicate<String> isEscaped;
    private int codeDepth;
    private int imageDepth;

    private record Kind(String description, Pattern pattern) {}

    private LeftoverSyntax(Predicate<String> isEscaped) {
        this.isEscaped = isEscaped;
    }

    /**
     * Returns at most one warning for each line. The line numbers count the lines of {@code markdown}.
     *
     * @param isEscaped tells whether a text starts with a tag that the author wanted to show
     */
    static List<Warning> in(String markdown, Predicate<String> isEscaped) {
        LeftoverSyntax search = new LeftoverSyntax(isEscaped);
        try {
            Nodes.walk(MarkdownParser.parseWithLines(markdown), search);
            return search.warnings;
        } catch (Failure overLimit) {
            // The server refuses this text, and says why.
            return List.of();
        }
    }

    @Override
    public void enter(Node node) {
        if (node instanceof Image) {
            imageDepth++;
        } else if (node instanceof HtmlInline tag) {
            codeDepth = Math.max(0, codeDepth + CodeTags.depthAddedBy(tag));
        } else if (node instanceof HtmlBlock block) {
            checkHtml(block);
        } else if (node instanceof org.commonmark.node.Text words && codeDepth == 0 && imageDepth == 0) {
            check(words.getLiteral() + autolinkAfter(words), Nodes.line(node));
        }
    }

    @Override
    public void leave(Node node) {
        if (node instanceof Image) {
            imageDepth--;
        } else if (node instanceof Block) {
            codeDepth = 0;
        }
    }

    /** Checks the text as it was typed, because an entity such as "&amp;#123;" is a way to escape a tag. */
    private void checkHtml(HtmlBlock block) {
        String html = block.getLiteral();
        Document parsed = Parser.htmlParser().setTrackPosition(true).parseInput(html, "");
        parsed.select(String.join(", ", CodeTags.NAMES) + ", svg").remove();
        parsed.nodeStream(TextNode.class)
                .map(TextNode::sourceRange)
                .filter(Range::isTracked)
                .forEach(range -> {
                    String[] lines = withoutFormulas(html.substring(range.startPos(), range.endPos()))
                            .split("\n");
                    for (int i = 0; i < lines.length; i++) {
                        check(lines[i], Nodes.line(block) + range.start().lineNumber() - 1 + i);
                    }
                });
    }

    private static String withoutFormulas(String prose) {
        StringBuilder rest = new StringBuilder();
        int copiedUpTo = 0;
        for (PlainTextFormulas.Found formula : PlainTextFormulas.in(prose)) {
            String source = prose.substring(formula.start(), formula.end());
            rest.append(prose, copiedUpTo, formula.start())
                    .append(LINE_CONTENT.matcher(source).replaceAll(" "));
            copiedUpTo = formula.end();
        }
        return rest.append(prose, copiedUpTo, prose.length()).toString();
    }

    /**
     * Returns the text of the link that follows, if there is one. In a broken link, the parser turns the bare URL into
     * an autolink, so the URL is missing from the text node before it.
     */
    private static String autolinkAfter(Node words) {
        return words.getNext() instanceof Link link && link.getFirstChild() instanceof org.commonmark.node.Text address
                ? address.getLiteral()
                : "";
    }

    private void check(String words, int line) {
        for (Kind kind : KINDS) {
            Matcher found = kind.pattern().matcher(words);
            if (findUnescaped(found, words)
                    && warnings.size() < MAX_WARNINGS
                    && warnings.stream().noneMatch(earlier -> earlier.line() == line)) {
                warnings.add(new Warning(
                        line,
                        Text.shorten(Text.oneLine(words.substring(found.start())), SHOWN_CHARS) + " looks like "
                                + kind.description() + ", but shows as typed."));
            }
        }
    }

    private boolean findUnescaped(Matcher found, String words) {
        while (found.find()) {
            if (!isEscaped.test(
                    words.substring(found.start(), Math.min(words.length(), found.start() + SHOWN_CHARS)))) {
                return true;
            }
        }
        return false;
    }
}
