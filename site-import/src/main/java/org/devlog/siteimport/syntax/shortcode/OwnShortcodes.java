package org.devlog.siteimport.syntax.shortcode;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Guesses what a blog's own shortcode showed, from its name and its arguments, since its template cannot be run. */
public record OwnShortcodes(TranslationContext translation) {
    /** Matches the name of a shortcode that shows a file, such as "includecode" or "readfile". */
    private static final Pattern INCLUDE_SHORTCODE =
            Pattern.compile("(?s).*(?:include|inline|readfile|snippet|code|embed).*|file");

    /** Matches "intro.md" and "table.html", which are not shown as code. */
    private static final Pattern PROSE_FILE = Pattern.compile(".*\\.(?:md|markdown|html?)");

    /** Returns the first guess that fits, or else the inner text. Returns "" if there is nothing to keep. */
    public String guess(Shortcode shortcode) {
        String name = shortcode.name().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
        Arguments arguments = shortcode.arguments();
        String inner = shortcode.inner().isBlank() ? arguments.named("text", "content", "body") : shortcode.inner();
        return embed(name, arguments)
                .or(() -> MediaShortcodes.markdownOf(name, arguments, shortcode.inner()))
                .or(() -> includedFile(name, arguments))
                .or(() -> ContainerShortcodes.markdownOf(name, arguments, inner))
                .or(() -> link(name, arguments, inner))
                .orElseGet(() -> hasSeveralLines(inner) ? Markup.block(Markup.dedented(inner)) : inner.strip());
    }

    /** Translates a shortcode that embeds another site's video or post, and returns nothing for any other. */
    public static Optional<String> embed(String name, Arguments arguments) {
        return EmbedShortcodes.markdownOf(name, arguments);
    }

    private Optional<String> includedFile(String name, Arguments arguments) {
        String file = arguments.get(0, "file", "filename", "path", "src", "source");
        if (!INCLUDE_SHORTCODE.matcher(name).matches()
                || !SlashPaths.name(file).contains(".")
                || PROSE_FILE.matcher(file).matches()) {
            return Optional.empty();
        }
        String language = arguments.named("language", "lang").isEmpty()
                ? file.substring(file.lastIndexOf('.') + 1)
                : arguments.named("language", "lang");
        return Stream.of(SlashPaths.join(SlashPaths.folder(translation.entry().path()), file), SlashPaths.join(file))
                .flatMap(path -> translation.include(path).stream())
                .findFirst()
                .filter(code -> !code.isEmpty())
                .map(code -> Markup.fence(language + " title=\"" + SlashPaths.name(file) + "\"", code));
    }

    /** A shortcode that takes in a post's text names that post too, but a link would not stand for the text. */
    private Optional<String> link(String name, Arguments arguments, String inner) {
        if (hasSeveralLines(inner) || name.contains("include")) {
            return Optional.empty();
        }
        return new LinkShortcodes(translation).markdownOf(name, arguments, inner);
    }

    private static boolean hasSeveralLines(String text) {
        return text.strip().contains("\n");
    }
}
