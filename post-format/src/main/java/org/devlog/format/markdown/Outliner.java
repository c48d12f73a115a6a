package org.devlog.format.markdown;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.Document;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.devlog.domain.Text;
import org.devlog.domain.link.Link;
import org.devlog.format.markdown.syntax.Nodes;
import org.jspecify.annotations.Nullable;

/** Collects the text and the references of a document. */
final class Outliner implements Nodes.Visitor {
    private static final int OPENING_CHARS = 200;
    private static final int TEASER_CHARS = 600;

    private static final Pattern NOT_PROSE = Pattern.compile("h[1-6]|pre|figcaption|summary");
    private static final Pattern WITHIN_A_LINE =
            Pattern.compile("a|abbr|b|code|del|em|i|ins|kbd|mark|s|small|span|strong|sub|sup|u");

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder opening = new StringBuilder();
    private final StringBuilder htmlOpening = new StringBuilder();
    private final List<Outline.Reference> references = new ArrayList<>();
    private final Notices notices;
    private @Nullable String teaser;
    private int insideImages;

    Outliner(Notices notices) {
        this.notices = notices;
    }

    @Override
    public void enter(Node node) {
        String html = Nodes.html(node);
        if (html != null) {
            readHtml(html, node);
        } else if (node instanceof org.commonmark.node.Link link) {
            refer(Outline.Use.LINK, link.getDestination(), Nodes.line(node));
        } else if (node instanceof org.commonmark.node.Image image) {
            refer(Outline.Use.IMAGE, image.getDestination(), Nodes.line(node));
            insideImages++;
        } else {
            String words = Nodes.wordsOf(node);
            text.append(words);
            if (insideImages == 0 && opening.length() <= 2 * TEASER_CHARS && inProse(node)) {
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
                requireNonNullElseGet(teaser, () -> firstWords(OPENING_CHARS)),
                references,
                anchors,
                notices.all());
    }

    /** The words of raw HTML stand in where a post has no paragraph of Markdown. */
    private String firstWords(int most) {
        return Text.shorten(Text.oneLine((opening.toString().isBlank() ? htmlOpening : opening).toString()), most);
    }

    private static boolean inProse(Node inline) {
        Node block = inline;
        while (!(block instanceof Block)) {
            block = block.getParent();
        }
        return block instanceof Paragraph && block.getParent() instanceof Document;
    }

    private void refer(Outline.Use use, @Nullable String address, int line) {
        if (address == null || address.isBlank()) {
            return;
        }
        if (!SafeAttributes.isSafe(address) && !(use == Outline.Use.IMAGE && SafeAttributes.isInlineImage(address))) {
            notices.add(
                    line,
                    "An address that starts with "
                            + Text.shorten(Text.oneLine(address.substring(0, address.indexOf(':') + 1)), 30)
                            + " was left out.");
        }
        if (!Link.leadsElsewhere(address)) {
            references.add(new Outline.Reference(use, address, line));
        }
    }

    private void readHtml(String html, Node node) {
        int more = html.indexOf(RawTagReview.MORE);
        boolean endsTeaser = teaser == null && more >= 0;
        HtmlWords words = new HtmlWords(Nodes.line(node));
        RawHtml.read(endsTeaser ? html.substring(0, more) : html, words);
        if (endsTeaser) {
            teaser = Text.blankToNull(firstWords(TEASER_CHARS));
            RawHtml.read(html.substring(more), words);
        }
    }

    private final class HtmlWords implements RawHtml.Receiver {
        private int line;
        private int outsideProse;

        HtmlWords(int firstLine) {
            line = firstLine;
        }

        @Override
        public void open(String element, Map<String, String> attributes) {
            refer(Outline.Use.LINK, attributes.get("href"), line);
            refer(element.equals("img") ? Outline.Use.IMAGE : Outline.Use.MEDIA, attributes.get("src"), line);
            refer(Outline.Use.MEDIA, attributes.get("poster"), line);
            SafeAttributes.candidates(attributes.getOrDefault("srcset", ""))
                    .forEach(candidate -> refer(Outline.Use.MEDIA, candidate.group(1), line));
            pass(element, 1);
        }

        @Override
        public void close(String element) {
            pass(element, -1);
        }

        @Override
        public void text(String words) {
            line += (int) words.chars().filter(c -> c == '\n').count();
            text.append(words).append(' ');
            if (outsideProse == 0 && htmlOpening.length() <= 2 * TEASER_CHARS) {
                htmlOpening.append(words.isBlank() ? " " : words);
            }
        }

        private void pass(String element, int step) {
            outsideProse += NOT_PROSE.matcher(element).matches() ? step : 0;
            if (!WITHIN_A_LINE.matcher(element).matches()
                    && !htmlOpening.isEmpty()
                    && htmlOpening.charAt(htmlOpening.length() - 1) != ' ') {
                htmlOpening.append(' ');
            }
        }
    }
}
