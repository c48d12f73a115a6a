package org.devlog.format.markdown.outline;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Document;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.devlog.domain.Text;
import org.devlog.domain.link.Link;
import org.devlog.format.markdown.model.Outline;
import org.devlog.format.markdown.safehtml.Notices;
import org.devlog.format.markdown.safehtml.SafeAddresses;
import org.devlog.format.markdown.safehtml.Sanitizer;
import org.devlog.format.markdown.syntax.Formula;
import org.devlog.format.markdown.syntax.HtmlTag;
import org.devlog.format.markdown.syntax.HtmlTags;
import org.devlog.format.markdown.syntax.Nodes;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Collects the text and the references of a document. */
public final class Outliner implements Nodes.Visitor {
    private static final int OPENING_CHARS = 200;
    private static final int TEASER_CHARS = 600;

    /** The text in these elements is not part of a post's opening words. */
    private static final Set<String> NOT_PROSE =
            Set.of("h1", "h2", "h3", "h4", "h5", "h6", "pre", "figcaption", "summary");

    /** These elements do not separate words. */
    private static final Set<String> INLINE_ELEMENTS = Set.of(
            ("a abbr b bdi big cite code del dfn em font i ins kbd mark q rp rt ruby s samp small span strike strong"
                            + " sub sup time tt u var wbr")
                    .split(" "));

    private final StringBuilder text = new StringBuilder();

    /** The first words of the top-level Markdown paragraphs. */
    private final OpeningWords opening = new OpeningWords();

    /** The first words of the raw HTML. */
    private final OpeningWords htmlOpening = new OpeningWords();

    private final List<Outline.Reference> references = new ArrayList<>();
    private final Notices notices;
    private @Nullable String teaser;
    private int openImages;
    private boolean isInHtmlFormula;

    public Outliner(Notices notices) {
        this.notices = notices;
    }

    @Override
    public void enter(Node node) {
        String html = Nodes.html(node);
        if (html != null) {
            readHtml(html, node);
        } else if (node instanceof org.commonmark.node.Link link) {
            addReference(Outline.Use.LINK, link.getDestination(), Nodes.line(node));
        } else if (node instanceof Image image) {
            addReference(Outline.Use.IMAGE, image.getDestination(), Nodes.line(node));
            openImages++;
        } else {
            addWords(node);
        }
    }

    private void addWords(Node node) {
        String words = Nodes.ownText(node);
        text.append(words);
        if (openImages > 0 || words.isEmpty() || !isInTopLevelParagraph(node)) {
            return;
        }
        if (node instanceof Formula) {
            opening.addFormula(words);
        } else {
            opening.addWords(words);
        }
    }

    @Override
    public void leave(Node node) {
        if (node instanceof Image) {
            openImages--;
        } else if (node instanceof Block || node instanceof TableCell) {
            text.append(' ');
            opening.endWord();
        }
    }

    public List<Outline.Reference> references() {
        return references;
    }

    public Outline outline(Set<String> anchors) {
        return new Outline(
                Text.oneLine(text.toString()),
                requireNonNullElseGet(teaser, () -> firstWords(OPENING_CHARS)),
                references,
                anchors,
                notices.all());
    }

    /** Uses the words of the raw HTML only if the post has no Markdown paragraph. */
    private String firstWords(int maxChars) {
        return (opening.isBlank() ? htmlOpening : opening).shortenedTo(maxChars);
    }

    private static boolean isInTopLevelParagraph(Node inline) {
        Node block = inline;
        while (!(block instanceof Block)) {
            block = block.getParent();
        }
        return block instanceof Paragraph && block.getParent() instanceof Document;
    }

    private void addReference(Outline.Use use, @Nullable String address, int line) {
        if (address == null || address.isBlank()) {
            return;
        }
        boolean safe = use == Outline.Use.IMAGE ? SafeAddresses.isSafeForImage(address) : SafeAddresses.isSafe(address);
        if (!safe) {
            String scheme = Text.oneLine(address.substring(0, address.indexOf(':') + 1));
            notices.add(line, "An address that starts with " + Text.shorten(scheme, 30) + " was left out.");
        }
        if (!Link.leadsElsewhere(address)) {
            references.add(new Outline.Reference(use, address, line));
        }
    }

    private void readHtml(String html, Node node) {
        int line = Nodes.line(node);
        int readUpTo = 0;
        int openNonProseElements = 0;
        for (HtmlTag tag : HtmlTags.in(html)) {
            String words = html.substring(readUpTo, tag.start());
            addHtmlWords(words, openNonProseElements == 0);
            line += countLineEnds(words);
            readTag(tag, line);
            line += countLineEnds(tag.source());
            readUpTo = tag.end();
            if (NOT_PROSE.contains(tag.name())) {
                openNonProseElements = Math.max(0, openNonProseElements + (tag.opens(tag.name()) ? 1 : -1));
            }
        }
        addHtmlWords(html.substring(readUpTo), openNonProseElements == 0);
    }

    private void addHtmlWords(String html, boolean isProse) {
        String words = Parser.unescapeEntities(html, false);
        text.append(words);
        if (isProse && isInHtmlFormula) {
            htmlOpening.addFormula(words);
        } else if (isProse) {
            htmlOpening.addWords(words);
        }
    }

    private void readTag(HtmlTag tag, int line) {
        if (teaser == null && tag.source().equals(Sanitizer.TEASER_END)) {
            teaser = Text.blankToNull(firstWords(TEASER_CHARS));
        }
        if (!INLINE_ELEMENTS.contains(tag.name())) {
            text.append(' ');
            opening.endWord();
            htmlOpening.endWord();
        }
        // The review has already removed the attributes that are not allowed.
        Map<String, String> attributes = tag.attributes();
        isInHtmlFormula = attributes.getOrDefault("class", "").startsWith("math");
        addReference(Outline.Use.LINK, attributes.get("href"), line);
        addReference(tag.opens("img") ? Outline.Use.IMAGE : Outline.Use.MEDIA, attributes.get("src"), line);
        addReference(Outline.Use.MEDIA, attributes.get("poster"), line);
        SafeAddresses.imagesIn(attributes.getOrDefault("srcset", ""))
                .forEach(image -> addReference(Outline.Use.MEDIA, image.address(), line));
    }

    private static int countLineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }
}
