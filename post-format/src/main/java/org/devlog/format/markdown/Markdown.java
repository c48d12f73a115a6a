package org.devlog.format.markdown;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.Outline;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.markdown.outline.Outliner;
import org.devlog.format.markdown.outline.TableCheck;
import org.devlog.format.markdown.render.Headings;
import org.devlog.format.markdown.render.HtmlRendering;
import org.devlog.format.markdown.safehtml.Notices;
import org.devlog.format.markdown.syntax.Emoji;
import org.devlog.format.markdown.syntax.MarkdownParser;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.text.Html;

/** Reads and renders a post's Markdown. */
public final class Markdown {
    private static final int LARGE_CHARS = 256 << 10;

    /** The tree of a large document can take a good part of the heap, so this lock lets only one exist at a time. */
    private static final Object LARGE_DOCUMENT_LOCK = new Object();

    private Markdown() {}

    /**
     * A level-one heading and its lines. Lines are counted from 0, and {@code toLine} is the line after the heading.
     */
    public record Title(String text, int fromLine, int toLine) {}

    /**
     * Outlines a text. It also renders the text, so that a text which is accepted here is known to render.
     *
     * @throws Failure when the text is over a limit
     */
    public static Outline outline(String markdown) {
        return withLockIfLarge(markdown, () -> {
            Node document = MarkdownParser.parseWithLines(markdown);
            Notices notices = Notices.collecting();
            HtmlRendering rendering = HtmlRendering.prepare(document, LinkTargets.AS_WRITTEN, notices)
                    .withEmoji();
            Outliner outliner = new Outliner(notices);
            Nodes.walk(document, outliner);
            TableCheck.check(document, markdown, notices);
            return outliner.outline(rendering.toHtml(markdown.length(), true).anchors());
        });
    }

    /**
     * Outlines a text that is already stored. An old blog may have one that is over a limit: it is read as plain text.
     */
    public static Outline outlineOfStored(String markdown) {
        try {
            return outline(markdown);
        } catch (Failure overLimit) {
            return new Outline(Text.oneLine(markdown), "", List.of(), Set.of(), List.of());
        }
    }

    /** Returns the words of a short text without its Markdown syntax. */
    public static String plainText(String markdown) {
        try {
            return Emoji.replaceNames(walkWithoutRendering(MarkdownParser.parse(markdown))
                    .outline(Set.of())
                    .text());
        } catch (Failure overLimit) {
            return Text.oneLine(markdown);
        }
    }

    public static List<Outline.Reference> references(String markdown) {
        return walkWithoutRendering(MarkdownParser.parseWithLines(markdown)).references();
    }

    /**
     * Renders safe HTML. A text that is over a limit is shown as preformatted text.
     *
     * @param title the page shows this itself, so a first heading that repeats it is left out
     * @param anchorLinks whether each heading ends with a link to itself
     */
    public static RenderedHtml render(String markdown, String title, LinkTargets targets, boolean anchorLinks) {
        try {
            return withLockIfLarge(markdown, () -> {
                Node document = MarkdownParser.parse(markdown);
                if (document.getFirstChild() instanceof Heading first && repeatsTitle(first, title)) {
                    first.unlink();
                }
                return HtmlRendering.prepare(document, targets, Notices.ignored())
                        .withEmoji()
                        .toHtml(markdown.length(), anchorLinks);
            });
        } catch (Failure overLimit) {
            String html = "<pre>" + Html.escape(markdown) + "</pre>";
            return new RenderedHtml(html, List.of(), Set.of(), RenderedHtml.Needs.NOTHING);
        }
    }

    /** Returns the id that a heading with this text gets. */
    public static String anchorOf(String heading) {
        return Headings.idOf(heading);
    }

    /** Finds the first level-one heading that has text, and that is not inside a list or a quotation. */
    public static Optional<Title> firstTitle(String markdown) {
        return withLockIfLarge(markdown, () -> firstTitleIn(MarkdownParser.parseWithLines(markdown)));
    }

    private static Optional<Title> firstTitleIn(Node document) {
        for (Node node = document.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Heading heading && isTitle(heading)) {
                List<SourceSpan> lines = heading.getSourceSpans();
                int fromLine = lines.get(0).getLineIndex();
                int toLine = lines.get(lines.size() - 1).getLineIndex() + 1;
                return Optional.of(new Title(Headings.textWithoutId(heading), fromLine, toLine));
            }
        }
        return Optional.empty();
    }

    private static boolean isTitle(Heading heading) {
        return heading.getLevel() == 1
                && !Nodes.text(heading).isEmpty()
                && !heading.getSourceSpans().isEmpty();
    }

    /** Reads a document as it would be shown, without rendering it. */
    private static Outliner walkWithoutRendering(Node document) {
        Notices notices = Notices.ignored();
        HtmlRendering.prepare(document, LinkTargets.AS_WRITTEN, notices);
        Outliner outliner = new Outliner(notices);
        Nodes.walk(document, outliner);
        return outliner;
    }

    private static boolean repeatsTitle(Heading heading, String title) {
        return heading.getLevel() == 1 && Nodes.text(heading).equalsIgnoreCase(title.replace("`", ""));
    }

    private static <T> T withLockIfLarge(String markdown, Supplier<T> work) {
        if (markdown.length() < LARGE_CHARS) {
            return work.get();
        }
        synchronized (LARGE_DOCUMENT_LOCK) {
            return work.get();
        }
    }
}
