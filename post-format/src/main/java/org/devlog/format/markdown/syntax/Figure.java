package org.devlog.format.markdown.syntax;

import java.util.Optional;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** An image that stands alone, with a caption: its title, or an emphasised line just below it. */
public final class Figure extends CustomBlock {
    private Figure() {}

    /** The words below a figure. */
    public static final class Caption extends CustomBlock {}

    /** Puts a figure in the place of the image's paragraph, if that is one. Its title counts only if it {@code isFound}. */
    public static void replace(Image image, boolean isFound) {
        Node shown =
                image.getParent() instanceof Link link && link.getFirstChild().equals(link.getLastChild())
                        ? link
                        : image;
        if (shown.getParent() instanceof Paragraph paragraph && shown.getPrevious() == null) {
            captionOf(isFound ? image.getTitle() : null, shown.getNext()).ifPresent(caption -> {
                Figure figure = new Figure();
                figure.setSourceSpans(paragraph.getSourceSpans());
                figure.appendChild(shown);
                figure.appendChild(caption);
                paragraph.insertAfter(figure);
                paragraph.unlink();
            });
        }
    }

    private static Optional<Caption> captionOf(@Nullable String title, @Nullable Node after) {
        Caption caption = new Caption();
        if (after == null && title != null && !title.isBlank()) {
            caption.appendChild(new Text(title));
        } else if (after != null
                && Nodes.isBreak(after)
                && after.getNext() instanceof Emphasis words
                && words.getNext() == null) {
            Nodes.moveChildren(words, caption);
        }
        return Optional.of(caption).filter(made -> made.getFirstChild() != null);
    }
}
