package org.devlog.format.punctuation;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.devlog.format.markdown.render.Headings;
import org.devlog.format.markdown.syntax.CodeTags;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;
import org.devlog.format.text.TextEdits;
import org.jspecify.annotations.Nullable;

/** Walks the syntax tree of one text, and replaces the typed marks in its text nodes. */
final class ProseMarks implements Nodes.Visitor {
    /** No rule for quotes looks further ahead than this. */
    private static final int LOOKAHEAD = 5;

    /**
     * Matches text that must stay as it is: an escape such as {@code \"}, an entity, an id such as {@code {#a--b}}, a template's tag that shows as typed, or a
     * bare address such as {@code https://a.example/b--c}.
     */
    private static final Pattern VERBATIM = Pattern.compile(
            "\\\\\\p{Punct}|&#?\\w{1,32}+;|\\{#[\\p{L}\\p{N}_.:-]++}|\\{[{%][^{}]*+}|(?:://|(?<!\\w)www\\.|@(?=\\w++[.-]\\w))[^\\s<]*+");

    /** Matches a character that Markdown could read as syntax, such as "*". */
    private static final Pattern ASCII_PUNCTUATION = Pattern.compile("\\p{Punct}");

    private final String markdown;
    private final String title;
    private final Map<Mark, String> marks;
    private final QuoteRule rule;
    private final TextEdits edits;

    /** The node whose children stay as typed. */
    private @Nullable Node skipped;

    private int openCodeTags;
    private int blockEnd;
    private int lastEdit = -1;
    private int lastEditOfDashes = -1;

    ProseMarks(String markdown, String title, Map<Mark, String> marks, QuoteRule rule) {
        this.markdown = markdown;
        this.title = title;
        this.marks = marks;
        this.rule = rule;
        edits = new TextEdits(markdown);
    }

    String result() {
        return edits.result();
    }

    @Override
    public void enter(Node node) {
        if (skipped != null || !SourceTree.hasPosition(node)) {
            return;
        }
        if (staysAsTyped(node)) {
            skipped = node;
        } else if (node instanceof Block || node instanceof TableCell) {
            openCodeTags = 0;
            blockEnd = SourceTree.end(node);
        } else if (node instanceof HtmlInline tag) {
            openCodeTags = Math.max(0, openCodeTags + CodeTags.depthAddedBy(tag));
        } else if (node instanceof Text && openCodeTags == 0) {
            replaceIn(node);
        }
    }

    @Override
    public void leave(Node node) {
        if (node.equals(skipped)) {
            skipped = null;
        } else if (skipped == null && SourceTree.hasPosition(node)) {
            if (node instanceof Link && lastEdit >= SourceTree.start(node)) {
                keepLabel(node);
            } else if (node instanceof Heading heading && lastEditOfDashes >= SourceTree.start(node)) {
                keepId(heading);
            }
        }
    }

    private boolean staysAsTyped(Node node) {
        if (node instanceof Heading heading && heading.getLevel() == 1) {
            return Nodes.text(heading).equalsIgnoreCase(title);
        }
        return node instanceof Image || (node instanceof Link && markdown.charAt(SourceTree.start(node)) == '<');
    }

    private void replaceIn(Node text) {
        int start = SourceTree.start(text);
        int end = SourceTree.end(text);
        boolean followsText = text.getPrevious() != null && Nodes.isBreak(text.getPrevious());
        Matcher verbatim = VERBATIM.matcher(markdown).region(start, end);
        while (verbatim.find()) {
            replaceBetween(start, verbatim.start(), followsText);
            start = verbatim.end();
            followsText = false;
        }
        replaceBetween(start, end, followsText);
    }

    private void replaceBetween(int start, int end, boolean startFollowsText) {
        boolean followsText = startFollowsText;
        int position = start;
        while (position < end) {
            Mark mark = markAt(position, end, followsText).orElse(null);
            followsText = mark == null;
            if (mark != null) {
                replace(position, mark);
            }
            position += mark == null ? 1 : mark.typed.length();
        }
    }

    private Optional<Mark> markAt(int position, int end, boolean followsText) {
        char typed = markdown.charAt(position);
        if (typed == '"' || typed == '\'') {
            char before = position == 0 ? '\n' : markdown.charAt(position - 1);
            return rule.markFor(new QuoteRule.Quote(typed == '"', before, textAfter(position), followsText));
        }
        if ("-.<>".indexOf(typed) >= 0) {
            for (Mark mark : Mark.values()) {
                if (position + mark.typed.length() <= end && markdown.startsWith(mark.typed, position)) {
                    return Optional.of(mark);
                }
            }
        }
        return Optional.empty();
    }

    private String textAfter(int position) {
        int from = position + 1;
        String after = markdown.substring(from, Math.max(from, Math.min(blockEnd, from + LOOKAHEAD)));
        return after.contains("\n") ? after.substring(0, after.indexOf('\n') + 1) : after;
    }

    private void replace(int position, Mark mark) {
        String text = marks.getOrDefault(mark, mark.typed);
        if (text.equals(mark.typed)) {
            return;
        }
        String escaped = ASCII_PUNCTUATION.matcher(text.replace('\n', ' ')).replaceAll("\\\\$0");
        edits.replace(position, position + mark.typed.length(), escaped);
        lastEdit = position;
        if (mark.typed.startsWith("-")) {
            lastEditOfDashes = position;
        }
    }

    /** In {@code [it's here]} and {@code [it's here][]} the text is also the label, so the typed text is added as one. */
    private void keepLabel(Node link) {
        if (!SourceTree.hasPosition(link.getLastChild())) {
            return;
        }
        int textEnd = SourceTree.end(link.getLastChild());
        String rest = markdown.substring(textEnd, SourceTree.end(link)).strip();
        if (rest.equals("]") || rest.equals("][]")) {
            // A label may run over several lines, and the next of them may start with the marks of a quotation.
            String label = markdown.substring(SourceTree.start(link) + 1, textEnd)
                    .replace("\n>", " ")
                    .replace('\n', ' ');
            edits.replace(markdown.indexOf(']', textEnd) + 1, SourceTree.end(link), "[" + label + "]");
        }
    }

    /** An automatic id keeps hyphens and drops dashes. Links to the heading need the id that it had with hyphens. */
    private void keepId(Heading heading) {
        String text = Nodes.text(heading);
        if (!text.endsWith("}") && SourceTree.hasPosition(heading.getLastChild())) {
            edits.insert(SourceTree.end(heading.getLastChild()), " {#" + Headings.idOf(text) + "}");
        }
    }
}
