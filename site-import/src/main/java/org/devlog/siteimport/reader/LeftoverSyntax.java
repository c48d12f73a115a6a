package org.devlog.siteimport.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.Warning;
import org.devlog.format.markdown.syntax.Dialect;
import org.devlog.format.markdown.syntax.Nodes;

/** Finds what a reader would see of a translated text that looks like markup: a tag, a link, code or a formula that was not read as one. */
final class LeftoverSyntax implements Nodes.Visitor {
    private static final int MOST_WARNINGS = 10;
    private static final int SHOWN_CHARS = 40;
    private static final Pattern OPENS_CODE =
            Pattern.compile("(?i)<(/?)(?:code|pre|tt|kbd|samp|script|style)\\b.*", Pattern.DOTALL);
    private static final Pattern NOT_PROSE = Pattern.compile(
            "(?is)<(code|pre|tt|kbd|samp|script|style|svg)\\b.*?(?:</\\1>|\\z)|<!--.*?(?:-->|\\z)|<[^<>]*+>");

    private final List<Warning> warnings = new ArrayList<>();
    private int insideCode;
    private int insideImages;

    private enum Kind {
        TAG("a template's tag", "\\{[{%]|\\{:[ .#a-z:][^?}]|^:::|\\[/?(?:caption|gallery)\\b|<[A-Z]\\w++ \\w++="),
        LINK("a link", "]\\([^)\\s]{0,500}[/.]|(?<!\\w)\\[\\[[^] ][^]]{1,200}]]"),
        CODE("code", "```"),
        FORMULA("a formula", "\\$\\$|\\\\\\(|\\\\(?:frac|sum|sqrt|alpha|beta|theta|math[a-z]{2,3}|begin)\\b");

        private final String meaning;
        private final Pattern pattern;

        Kind(String meaning, String pattern) {
            this.meaning = meaning;
            this.pattern = Pattern.compile(pattern);
        }
    }

    private LeftoverSyntax() {}

    /** Gives one warning for a line at most. The lines are those of this text. */
    static List<Warning> in(String markdown) {
        LeftoverSyntax search = new LeftoverSyntax();
        try {
            Nodes.walk(Dialect.parseWithLines(markdown), search);
            return search.warnings;
        } catch (Failure pastALimit) {
            // The server refuses this text, and says why.
            return List.of();
        }
    }

    @Override
    public void enter(Node node) {
        if (node instanceof Image) {
            insideImages++;
        } else if (node instanceof HtmlInline tag) {
            Matcher code = OPENS_CODE.matcher(tag.getLiteral());
            insideCode =
                    code.matches() ? Math.max(0, insideCode + (code.group(1).isEmpty() ? 1 : -1)) : insideCode;
        } else if (node instanceof HtmlBlock block) {
            String[] lines = NOT_PROSE
                    .matcher(block.getLiteral())
                    .replaceAll(hidden -> hidden.group().replaceAll(".+", " "))
                    .split("\n");
            for (int i = 0; i < lines.length; i++) {
                read(lines[i], Nodes.line(node) + i);
            }
        } else if (node instanceof org.commonmark.node.Text words && insideCode + insideImages == 0) {
            read(words.getLiteral() + linkedAfter(words), Nodes.line(node));
        }
    }

    @Override
    public void leave(Node node) {
        if (node instanceof Image) {
            insideImages--;
        } else if (node instanceof org.commonmark.node.Block) {
            insideCode = 0;
        }
    }

    /** The address of a link that was not read as one is linked by itself, and so is no part of the text before it. */
    private static String linkedAfter(Node words) {
        return words.getNext() instanceof org.commonmark.node.Link link
                        && link.getFirstChild() instanceof org.commonmark.node.Text address
                ? address.getLiteral()
                : "";
    }

    private void read(String words, int line) {
        for (Kind kind : Kind.values()) {
            Matcher found = kind.pattern.matcher(words);
            if (found.find()
                    && warnings.size() < MOST_WARNINGS
                    && warnings.stream().noneMatch(earlier -> earlier.line() == line)) {
                warnings.add(new Warning(
                        line,
                        Text.shorten(Text.oneLine(words.substring(found.start())), SHOWN_CHARS) + " looks like "
                                + kind.meaning + ", but shows as typed."));
            }
        }
    }
}
