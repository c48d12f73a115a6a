package org.devlog.siteimport.syntax.shortcode;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.liquid.LiquidScope;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.jspecify.annotations.Nullable;

/** Runs the tags that a site adds to Liquid: its includes, the generator's own, and those of its plugins. */
public record LiquidTags(
        TranslationContext translation, Shortcodes shortcodes, String includesFolder, boolean knowsAllVariables)
        implements Liquid.Host {
    /** Splits {@code figure.html src="a.png"} or {@code "card", title: x} into the file's name and the rest. */
    private static final LinearPattern FILE_AND_ARGUMENTS =
            LinearPattern.compile("(?s)(\"[^\"]*\"|'[^']*'|(?:\\{\\{.*?}}|[^\\s,])+),?(.*)");

    private static final Set<String> INCLUDE_TAGS = Set.of("include", "include_relative", "include_cached", "render");

    /** Matches both quotes in 'card'. */
    private static final Pattern OUTER_QUOTE = Pattern.compile("^[\"']|[\"']$");

    /**
     * Finds code or Markdown, whose blank lines and indentation matter, such as {@code <pre>} or {@code markdown="1"}.
     */
    private static final Pattern DEPENDS_ON_LAYOUT = Pattern.compile("<pre|```|markdown=|" + Markers.BLOCK_START);

    /** Matches "\n\n  ". */
    private static final Pattern LINE_BREAK_AND_INDENT = Pattern.compile("\\n\\s*+");

    /** Matches "page.title". */
    private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_][\\w.]*");

    @Override
    public String run(TemplateTag tag, String typed, @Nullable String inner, LiquidScope scope) {
        LinearMatcher file = FILE_AND_ARGUMENTS.matcher(tag.arguments());
        if (INCLUDE_TAGS.contains(tag.name()) && file.matches()) {
            // The file's name may itself have Liquid in it.
            String name = scope.include(OUTER_QUOTE.matcher(file.group(1)).replaceAll(""), Map.of());
            return include(tag, typed, name, Arguments.of(file.group(2)), scope);
        }
        String arguments = Liquid.isIn(tag.arguments()) ? scope.include(tag.arguments(), Map.of()) : tag.arguments();
        return shortcodes.markdownOf(new Shortcode(
                tag.name(), resolved(Arguments.of(arguments), scope), requireNonNullElse(inner, ""), typed));
    }

    @Override
    public void warn(String typed, String message) {
        translation.warn(typed, message);
    }

    @Override
    public void escaped(String text) {
        translation.escapedTags().add(text);
    }

    /** A missing file may belong to the theme, so the include is then treated as a shortcode. */
    private String include(TemplateTag tag, String typed, String name, Arguments arguments, LiquidScope scope) {
        String folder = tag.name().equals("include_relative") || name.startsWith("./")
                ? SlashPaths.folder(translation.entry().path())
                : includesFolder;
        Optional<String> text = Stream.of("", ".liquid", ".html")
                .flatMap(ending -> translation.include(folder + "/" + name + ending).stream())
                .findFirst();
        if (text.isEmpty()
                || translation
                        .index()
                        .options()
                        .replacementOf(SlashPaths.stem(name))
                        .isPresent()) {
            return shortcodes.markdownOf(new Shortcode(SlashPaths.stem(name), resolved(arguments, scope), "", typed));
        }
        String result = scope.include(text.get(), variablesFor(tag, arguments, scope));
        return FileName.isMarkdown(name) ? result : compacted(result);
    }

    /**
     * Jekyll passes the arguments as {@code include.name}. Standard Liquid, which quotes the file's name, passes them
     * as plain variables.
     */
    private static Map<String, Object> variablesFor(TemplateTag tag, Arguments arguments, LiquidScope scope) {
        Map<String, Object> values = new HashMap<>();
        for (Arguments.Argument argument : arguments.all()) {
            if (argument.bare()) {
                scope.valueOf(argument.value()).ifPresent(value -> values.put(argument.name(), value));
            } else {
                values.put(argument.name(), argument.value());
            }
        }
        boolean nameIsQuoted =
                tag.arguments().startsWith("\"") || tag.arguments().startsWith("'");
        Map<String, Object> variables = new HashMap<>(nameIsQuoted ? values : Map.of());
        variables.put("include", values);
        return variables;
    }

    /**
     * Removes the blank lines and indentation from included HTML. In Markdown, a blank line would end the HTML block,
     * and the indented line after it would become code.
     */
    private static String compacted(String html) {
        if (!html.stripLeading().startsWith("<")
                || DEPENDS_ON_LAYOUT.matcher(html).find()) {
            return html;
        }
        return LINE_BREAK_AND_INDENT.matcher(html.strip()).replaceAll("\n");
    }

    private static Arguments resolved(Arguments arguments, LiquidScope scope) {
        return arguments.resolved(value -> VARIABLE.matcher(value).matches()
                ? scope.valueOf(value).filter(String.class::isInstance).map(String::valueOf)
                : Optional.empty());
    }
}
