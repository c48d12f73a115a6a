package org.devlog.application.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.devlog.domain.Text;
import org.devlog.domain.link.Link;
import org.jspecify.annotations.Nullable;

/** Collects the text and the references of a document. */
final class Outliner implements Nodes.Visitor {
    private static final int OPENING_CHARS = 200;

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder opening = new StringBuilder();
    private final List<Outline.Reference> references = new ArrayList<>();
    private int insideImages;

    @Override
    public void enter(Node node) {
        String html = Nodes.html(node);
        if (html != null) {
            readHtml(html, Nodes.line(node));
        } else if (node instanceof org.commonmark.node.Link link) {
            refer(false, link.getDestination(), Nodes.line(node));
        } else if (node instanceof org.commonmark.node.Image image) {
            refer(true, image.getDestination(), Nodes.line(node));
            insideImages++;
        } else {
            String words = wordsOf(node);
            text.append(words);
            if (insideImages == 0 && opening.length() <= 2 * OPENING_CHARS && inProse(node)) {
                opening.append(words);
            }
        }
    }

    @Override
    public void leave(Node node) {
        if (node instanceof org.commonmark.node.Image) {
            insideImages--;
        } else if (node instanceof Block || node instanceof org.commonmark.ext.gfm.tables.TableCell) {
            text.append(' ');
            opening.append(opening.isEmpty() || opening.charAt(opening.length() - 1) == ' ' ? "" : " ");
        }
    }

    List<Outline.Reference> references() {
        return references;
    }

    Outline outline(Set<String> anchors) {
        return new Outline(
                Text.oneLine(text.toString()),
                Text.shorten(Text.oneLine(opening.toString()), OPENING_CHARS),
                references,
                anchors);
    }

    private static boolean inProse(Node inline) {
        Node block = inline;
        while (!(block instanceof Block)) {
            block = block.getParent();
        }
        return block instanceof Paragraph && block.getParent() instanceof org.commonmark.node.Document;
    }

    private static String wordsOf(Node node) {
        if (node instanceof org.commonmark.node.Text words) {
            return words.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        } else if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak || node instanceof HardLineBreak ? " " : "";
    }

    private void refer(boolean image, @Nullable String address, int line) {
        if (address != null && !address.isBlank() && !Link.leadsElsewhere(address)) {
            references.add(new Outline.Reference(image, address, line));
        }
    }

    private void readHtml(String html, int firstLine) {
        RawHtml.read(html, new RawHtml.Receiver() {
            private int line = firstLine;

            @Override
            public void open(String element, Map<String, String> attributes) {
                boolean image = element.equals("img");
                refer(image, attributes.get(image ? "src" : "href"), line);
            }

            @Override
            public void text(String words) {
                line += (int) words.chars().filter(c -> c == '\n').count();
                text.append(words).append(' ');
            }
        });
    }
}
