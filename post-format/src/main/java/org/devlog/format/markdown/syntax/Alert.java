package org.devlog.format.markdown.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/** A callout: a quotation whose first line is {@code [!NOTE]} or the like. Its first child is its title. */
public final class Alert extends CustomBlock {
    /**
     * Matches {@code [!NOTE]} or {@code [!tip]-}. The groups are the name, and the sign that makes the callout fold.
     */
    private static final Pattern MARKER = Pattern.compile("\\[!([A-Za-z]{2,20})]([+-]?)(?:\\s++|$)");

    /**
     * The names that get the colour of each of GitHub's kinds. Most are Obsidian's. Any other name looks like a note.
     */
    private static final Map<String, Set<String>> NAMES_BY_KIND = Map.of(
            "tip", Set.of("tip", "hint", "success", "check", "done"),
            "important", Set.of("important", "example"),
            "warning", Set.of("warning", "attention", "question", "help", "faq"),
            "caution", Set.of("caution", "danger", "error", "failure", "fail", "missing", "bug"));

    private final String name;
    private final String foldSign;

    /** The line that heads a callout. */
    private static final class Title extends CustomBlock {}

    private Alert(String name, String foldSign) {
        this.name = name;
        this.foldSign = foldSign;
    }

    public String kind() {
        return NAMES_BY_KIND.entrySet().stream()
                .filter(kind -> kind.getValue().contains(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("note");
    }

    public boolean folds() {
        return !foldSign.isEmpty();
    }

    public boolean startsOpen() {
        return foldSign.equals("+");
    }

    /**
     * Replaces a quotation with an alert, if the quotation starts with an alert's marker.
     *
     * @param translate gives the default title in the site's language, from the alert's kind and the English title
     */
    public static void replaceIfAlert(BlockQuote quote, BinaryOperator<String> translate) {
        if (quote.getFirstChild() instanceof Paragraph paragraph && paragraph.getFirstChild() instanceof Text text) {
            Matcher marker = MARKER.matcher(text.getLiteral());
            if (marker.lookingAt()) {
                Alert alert = new Alert(marker.group(1).toLowerCase(Locale.ROOT), marker.group(2));
                text.setLiteral(text.getLiteral().substring(marker.end()));
                alert.appendChild(alert.takeTitle(paragraph, translate));
                Nodes.moveChildren(quote, alert);
                quote.insertAfter(alert);
                quote.unlink();
            }
        }
    }

    /** Moves the first line of the paragraph into a title. If that line is empty, the alert's name is the title. */
    private Title takeTitle(Paragraph paragraph, BinaryOperator<String> translate) {
        Title title = new Title();
        while (paragraph.getFirstChild() != null && !Nodes.isBreak(paragraph.getFirstChild())) {
            title.appendChild(paragraph.getFirstChild());
        }
        if (paragraph.getFirstChild() == null) {
            paragraph.unlink();
        } else {
            Node lineBreak = paragraph.getFirstChild();
            lineBreak.unlink();
        }
        if (Nodes.text(title).isEmpty()) {
            String english = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            title.appendChild(new Text(name.equals(kind()) ? translate.apply(name, english) : english));
        }
        return title;
    }
}
