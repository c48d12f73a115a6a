package org.devlog.format.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/** A callout: a quotation whose first line is {@code [!NOTE]} or the like. Its first child is its title. */
public final class Alert extends CustomBlock {
    private static final Pattern MARKER = Pattern.compile("\\[!([A-Za-z]{2,20})]([+-]?)(?:\\s++|$)");

    /** Obsidian's kinds take the colours of GitHub's five. Any other looks like a note. */
    private static final Map<String, String> KINDS = Map.of(
            "tip", "tip|hint|success|check|done",
            "important", "important|example",
            "warning", "warning|attention|question|help|faq",
            "caution", "caution|danger|error|failure|fail|missing|bug");

    private final String name;
    private final String folding;

    /** The line that heads a callout. */
    public static final class Title extends CustomBlock {}

    private Alert(String name, String folding) {
        this.name = name;
        this.folding = folding;
    }

    public String kind() {
        return KINDS.entrySet().stream()
                .filter(kind -> name.matches(kind.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("note");
    }

    public boolean folds() {
        return !folding.isEmpty();
    }

    public boolean startsOpen() {
        return folding.equals("+");
    }

    /** Puts an alert in the place of a quotation that is one. {@code words} turns its kind, and the English for that, into its title. */
    public static void replace(BlockQuote quote, BinaryOperator<String> words) {
        if (quote.getFirstChild() instanceof Paragraph first && first.getFirstChild() instanceof Text text) {
            Matcher marker = MARKER.matcher(text.getLiteral());
            if (marker.lookingAt()) {
                Alert alert = new Alert(marker.group(1).toLowerCase(Locale.ROOT), marker.group(2));
                text.setLiteral(text.getLiteral().substring(marker.end()));
                alert.appendChild(alert.takeTitle(first, words));
                Nodes.moveChildren(quote, alert);
                quote.insertAfter(alert);
                quote.unlink();
            }
        }
    }

    private Title takeTitle(Paragraph first, BinaryOperator<String> words) {
        Title title = new Title();
        while (first.getFirstChild() != null && !Nodes.isBreak(first.getFirstChild())) {
            title.appendChild(first.getFirstChild());
        }
        requireNonNullElse(first.getFirstChild(), first).unlink();
        if (Nodes.text(title).isEmpty()) {
            String english = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            title.appendChild(new Text(name.equals(kind()) ? words.apply(name, english) : english));
        }
        return title;
    }
}
