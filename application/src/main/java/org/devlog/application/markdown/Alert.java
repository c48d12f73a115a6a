package org.devlog.application.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** One of GitHub's alerts: a quotation whose first line is {@code [!NOTE]} or the like. */
final class Alert extends CustomBlock {
    private static final Pattern MARKER =
            Pattern.compile("\\[!(note|tip|important|warning|caution)]", Pattern.CASE_INSENSITIVE);

    private final String kind;

    private Alert(String kind) {
        this.kind = kind;
    }

    String kind() {
        return kind;
    }

    String title() {
        return Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
    }

    /** Puts an alert in the place of a quotation that is one. */
    static void replace(BlockQuote quote) {
        if (quote.getFirstChild() instanceof Paragraph first && first.getFirstChild() instanceof Text text) {
            Matcher marker = MARKER.matcher(text.getLiteral());
            Node after = text.getNext();
            if (marker.matches()
                    && (after == null || after instanceof SoftLineBreak || after instanceof HardLineBreak)) {
                text.unlink();
                requireNonNullElse(after, first).unlink();
                moveChildren(quote, new Alert(marker.group(1).toLowerCase(Locale.ROOT)));
            }
        }
    }

    private static void moveChildren(BlockQuote quote, Alert alert) {
        while (quote.getFirstChild() != null) {
            alert.appendChild(quote.getFirstChild());
        }
        quote.insertAfter(alert);
        quote.unlink();
    }
}
