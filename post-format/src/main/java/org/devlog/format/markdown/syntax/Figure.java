package org.devlog.format.markdown.syntax;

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

    /**
     * Replaces the image's paragraph with a figure, if the paragraph has only the image and a caption.
     *
     * @param useTitle whether the image's title may be the caption
     */
    public static void replaceIfCaptioned(Image image, boolean useTitle) {
        Node picture = image;
        if (image.getParent() instanceof Link link && link.getFirstChild().equals(link.getLastChild())) {
            picture = link;
        }
        if (!(picture.getParent() instanceof Paragraph paragraph) || picture.getPrevious() != null) {
            return;
        }
        Caption caption = takeCaption(useTitle ? image.getTitle() : null, picture.getNext());
        if (caption.getFirstChild() == null) {
            return;
        }
        Figure figure = new Figure();
        figure.setSourceSpans(paragraph.getSourceSpans());
        figure.appendChild(picture);
        figure.appendChild(caption);
        paragraph.insertAfter(figure);
        paragraph.unlink();
    }

    /** Returns an empty caption if there is none. */
    private static Caption takeCaption(@Nullable String title, @Nullable Node afterImage) {
        Caption caption = new Caption();
        if (afterImage == null && title != null && !title.isBlank()) {
            addWordsAndFormulas(title, caption);
        } else if (afterImage != null
                && Nodes.isBreak(afterImage)
                && afterImage.getNext() instanceof Emphasis words
                && words.getNext() == null) {
            Nodes.moveChildren(words, caption);
        }
        return caption;
    }

    private static void addWordsAndFormulas(String title, Caption caption) {
        int copiedUpTo = 0;
        for (PlainTextFormulas.Found found : PlainTextFormulas.in(title)) {
            caption.appendChild(new Text(title.substring(copiedUpTo, found.start())));
            caption.appendChild(found.formula());
            copiedUpTo = found.end();
        }
        caption.appendChild(new Text(title.substring(copiedUpTo)));
    }
}
