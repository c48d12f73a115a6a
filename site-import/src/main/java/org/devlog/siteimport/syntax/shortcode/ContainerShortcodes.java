package org.devlog.siteimport.syntax.shortcode;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Guesses what a blog's own shortcode made of its inner text: a quote, a callout, code, a formula or a tab. */
final class ContainerShortcodes {
    /** Matches "notice", "warningalert" and "tldr". */
    private static final Pattern CALLOUT_NAME =
            Pattern.compile(".*(?:notice|alert|admonition|callout|aside|banner|infobox)|box|warn|update|tldr");

    /** Matches the start of a formula that has delimiters already, such as "$" or {@code \(}. */
    private static final Pattern MATH_DELIMITER = Pattern.compile("\\s*(?:\\$|\\\\[(\\[])");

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
                Optional.of(Markup.details(arguments.get(0, "summary", "title"), inner));
            case "mermaid" -> code("mermaid", inner);
            case "code", "codeblock", "terminal", "highlight" -> code(arguments.get(0, "lang", "language"), inner);
            case "math", "katex", "tex", "latex" -> formula(inner);
            case "tab", "tabitem" -> tab(arguments.get(0, "title", "label", "name"), inner);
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
        String title = arguments.named("title");
        if (title.isEmpty()) {
            title = arguments.positional().stream()
                    .filter(value -> !value.equals(kind) && !value.equals("true") && !value.equals("false"))
                    .collect(Collectors.joining(" "));
        }
        return Markup.callout(kind, title, inner);
    }

    private static Optional<String> code(String language, String inner) {
        boolean isFencedAlready = inner.contains("```");
        return isFencedAlready ? Optional.empty() : Optional.of(Markup.fence(language, Markup.dedented(inner)));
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
