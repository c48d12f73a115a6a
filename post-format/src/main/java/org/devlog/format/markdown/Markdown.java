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
import org.devlog.format.markdown.syntax.Dialect;
import org.devlog.format.markdown.syntax.Emoji;
import org.devlog.format.markdown.syntax.Nodes;

/** Reads and renders a post's Markdown. */
public final class Markdown {
    private static final int LARGE_CHARS = 256 << 10;

    /** A large document's tree can take a good part of the heap, so only one exists at a time. */
    private static final Object LARGE = new Object();

    private Markdown() {}

    /** A level-one heading, and the lines that it takes, counted from 0 with the last one left out. */
    public record Title(String text, int fromLine, int toLine) {}

    /**
     * Renders the text as well as reading it, so that whatever is accepted here is known to show.
     *
     * @throws Failure when the text is past a limit
     */
    public static Outline outline(String markdown) {
        return bounded(markdown, () -> {
            Node document = Dialect.parseWithLines(markdown);
            Notices notices = new Notices(true);
            HtmlRendering rendering =
                    new HtmlRendering(document, markdown.length(), LinkTargets.AS_WRITTEN, notices).withEmoji();
            Outliner outliner = new Outliner(notices);
            Nodes.walk(document, outliner);
            TableCheck.check(document, markdown, notices);
            return outliner.outline(rendering.toHtml(true).anchors());
        });
    }

    /** Outlines text that is already stored. One that an old blog left past the limits is read as plain text. */
    public static Outline outlineOfStored(String markdown) {
        try {
            return outline(markdown);
        } catch (Failure pastALimit) {
            return new Outline(Text.oneLine(markdown), "", List.of(), Set.of(), List.of());
        }
    }

    /** Returns the words of a short text without their marks. */
    public static String plainText(String markdown) {
        try {
            return Emoji.in(skim(Dialect.parse(markdown)).outline(Set.of()).text());
        } catch (Failure pastALimit) {
            return Text.oneLine(markdown);
        }
    }

    public static List<Outline.Reference> references(String markdown) {
        return skim(Dialect.parseWithLines(markdown)).references();
    }

    /**
     * Renders safe HTML.
     *
     * @param title the page shows this itself, so a first heading that repeats it is left out
     * @param anchorLinks whether each heading ends with a link to itself
     */
    public static RenderedHtml render(String markdown, String title, LinkTargets targets, boolean anchorLinks) {
        try {
            return bounded(markdown, () -> {
                Node document = Dialect.parse(markdown);
                if (document.getFirstChild() instanceof Heading first && repeats(first, title)) {
                    first.unlink();
                }
                return new HtmlRendering(document, markdown.length(), targets, new Notices(false))
                        .withEmoji()
                        .toHtml(anchorLinks);
            });
        } catch (Failure pastALimit) {
            String html = "<pre>" + Html.escape(markdown) + "</pre>";
            return new RenderedHtml(html, List.of(), Set.of(), RenderedHtml.Needs.NOTHING);
        }
    }

    /** Returns the id that a heading with this text gets. */
    public static String anchorOf(String heading) {
        return Headings.idOf(heading);
    }

    public static Optional<Title> firstTitle(String markdown) {
        return bounded(markdown, () -> {
            for (Node node = Dialect.parseWithLines(markdown).getFirstChild(); node != null; node = node.getNext()) {
                if (node instanceof Heading heading
                        && heading.getLevel() == 1
                        && !Nodes.text(heading).isEmpty()
                        && !heading.getSourceSpans().isEmpty()) {
                    List<SourceSpan> lines = heading.getSourceSpans();
                    Headings headings = new Headings();
                    headings.add(heading);
                    String text = headings.sections().get(0).text();
                    return Optional.of(new Title(
                            text,
                            lines.get(0).getLineIndex(),
                            lines.get(lines.size() - 1).getLineIndex() + 1));
                }
            }
            return Optional.empty();
        });
    }

    /** Reads a document as it would be shown, without rendering it. */
    private static Outliner skim(Node document) {
        Notices none = new Notices(false);
        Outliner outliner = new Outliner(none);
        Nodes.walk(new HtmlRendering(document, 0, LinkTargets.AS_WRITTEN, none).document(), outliner);
        return outliner;
    }

    private static boolean repeats(Heading heading, String title) {
        return heading.getLevel() == 1 && Nodes.text(heading).equalsIgnoreCase(title.replace("`", ""));
    }

    private static <T> T bounded(String markdown, Supplier<T> work) {
        if (markdown.length() < LARGE_CHARS) {
            return work.get();
        }
        synchronized (LARGE) {
            return work.get();
        }
    }
}
