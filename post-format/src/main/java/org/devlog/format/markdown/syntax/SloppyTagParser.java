package org.devlog.format.markdown.syntax;

import java.util.List;
import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Reads an opening tag in a paragraph as a browser does. CommonMark takes a tag with a small mistake for text, such as
 * {@code <a href="a"title="b">} or {@code <img src="a", alt="b">}.
 */
final class SloppyTagParser implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('<');
    }

    @Override
    public InlineContentParser create() {
        return state -> read(state.scanner());
    }

    private static @Nullable ParsedInline read(Scanner scanner) {
        Position start = scanner.position();
        scanner.next();
        if (scanner.match(Character::isLetterOrDigit) == 0 || scanner.whitespace() == 0) {
            return ParsedInline.none();
        }
        // A backtick or a backslash shows that the text is Markdown. Stopping at a "<" keeps the time linear.
        scanner.match(next -> "<`\\".indexOf(next) < 0 && next != Scanner.END);
        List<HtmlTag> tags =
                HtmlTags.in(scanner.getSource(start, scanner.position()).getContent());
        if (tags.isEmpty() || !isSurelyHtml(tags.get(0))) {
            return ParsedInline.none();
        }
        HtmlInline node = new HtmlInline();
        node.setLiteral(tags.get(0).source());
        scanner.setPosition(start);
        for (int i = 0; i < node.getLiteral().length(); i++) {
            scanner.next();
        }
        return ParsedInline.of(node, scanner.position());
    }

    /**
     * A browser would also find a tag in the sentence {@code if a <b and c, then d> e}. And it would garble JSX or a
     * template, such as <code>&lt;img src={photo}&gt;</code>, which is better shown as typed.
     */
    private static boolean isSurelyHtml(HtmlTag tag) {
        boolean hasAddress = !tag.attributes().getOrDefault("href", "").isEmpty()
                || !tag.attributes().getOrDefault("src", "").isEmpty();
        boolean hasQuotedValue = tag.source().contains("=\"") || tag.source().contains("='");
        return tag.isStandard()
                && (hasAddress || hasQuotedValue)
                && !tag.source().contains("{");
    }
}
