package org.devlog.siteimport.syntax.shortcode;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Fences;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Guesses what a blog's own shortcode made of its inner text: a quote, a callout, code, a formula or a tab. */
public final class ContainerShortcodes {
    /** Matches "notice", "warningalert" and "tldr". */
    private static final Pattern CALLOUT_NAME =
            Pattern.compile(".*(?:notice|alert|admonition|callout|aside|banner|infobox)|box|warn|update|tldr");

    /** Matches the start of a formula that has delimiters already, such as "$" or {@code \(}. */
    private static final Pattern MATH_DELIMITER = Pattern.compile("\\s*(?:\\$|\\\\[(\\[])");

    /** The names that themes give to the argument that is a box's title. */
    private static final String[] TITLE_NAMES = {
        "title", "header", "heading", "summary", "label", "name", "filename", "file", "caption"
    };

    private ContainerShortcodes() {}

    static Optional<String> markdownOf(String name, Arguments arguments, String inner) {
        if (inner.isBlank()) {
            return Optional.empty();
        }
        if ((Markup.isCalloutKind(name) && !name.equals("quote"))
                || CALLOUT_NAME.matcher(name).matches()) {
            return Optional.of(callout(name, arguments, inner));
        }
        return switch (name) {
            case "quote", "blockquote", "pullquote" -> Optional.of(quote(arguments, inner));
            case "details", "collapse", "collapsible", "expand", "accordion", "fold", "toggle" ->
                Optional.of(Markup.details(arguments.get(0, TITLE_NAMES), inner));
            case "mermaid" -> code(arguments, "mermaid", inner);
            case "code", "codeblock", "terminal", "highlight" ->
                code(arguments, arguments.get(0, "lang", "language"), inner);
            case "math", "katex", "tex", "latex" -> formula(inner);
            case "tab", "tabitem" -> tab(arguments.get(0, TITLE_NAMES), inner);
            default -> Optional.empty();
        };
    }

    private static String quote(Arguments arguments, String inner) {
        String author = arguments.named("author", "cite", "source", "by");
        return Markup.quote(Markup.dedented(inner) + (author.isEmpty() ? "" : "\n\n— " + author));
    }

    private static String callout(String name, Arguments arguments, String inner) {
        String kind = Stream.concat(arguments.all().stream().map(Arguments.Argument::value), Stream.of(name))
                .filter(value -> Markup.isCalloutKind(value) || value.equals("warn"))
                .findFirst()
                .orElse("");
        String title = arguments.named(TITLE_NAMES);
        if (title.isEmpty()) {
            title = arguments.positional().stream()
                    .filter(value -> !value.equals(kind) && !value.equals("true") && !value.equals("false"))
                    .collect(Collectors.joining(" "));
        }
        return Markup.callout(kind, title, inner);
    }

    /** The inner text may be a fenced block already. It is then changed only to give that one block a title. */
    public static Optional<String> code(Arguments arguments, String language, String inner) {
        String title = arguments.named(TITLE_NAMES);
        String option = title.isEmpty() ? "" : " title=\"" + title.replace('"', '\'') + "\"";
        if (Fences.in(inner).isEmpty()) {
            return Optional.of(Markup.fence(infoOf(language, option), Markup.dedented(inner)));
        }
        return Fences.only(inner)
                .filter(fence -> !title.isEmpty())
                .map(fence -> Markup.fence(infoOf(fence.info(), option), fence.code()));
    }

    /** The first word after the backticks is always read as the language. */
    private static String infoOf(String language, String option) {
        return (language.isEmpty() && !option.isEmpty() ? "text" : language) + option;
    }

    private static Optional<String> formula(String inner) {
        if (MATH_DELIMITER.matcher(inner).lookingAt()) {
            return Optional.empty();
        }
        return Optional.of(
                inner.contains("\n") ? Markup.fence("math", Markup.dedented(inner)) : "$`" + inner.strip() + "`$");
    }

    private static Optional<String> tab(String title, String inner) {
        if (title.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Markup.block("**" + title.strip() + "**\n\n" + Markup.dedented(inner)));
    }
}
