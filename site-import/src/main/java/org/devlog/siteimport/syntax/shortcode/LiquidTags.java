package org.devlog.siteimport.syntax.shortcode;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.jspecify.annotations.Nullable;

/** Runs the tags that a site adds to Liquid: its includes, the generator's own, and those of its plugins. */
public record LiquidTags(Translation translation, Shortcodes shortcodes, String includesFolder) implements Liquid.Host {
    private static final Pattern FILE_NAME =
            Pattern.compile("(\"[^\"]*\"|'[^']*'|(?:\\{\\{.*?}}|[^\\s,])+),?(.*)", Pattern.DOTALL);

    @Override
    public String run(TemplateTag tag, String typed, @Nullable String inner, Liquid.Scope scope) {
        Matcher file = FILE_NAME.matcher(tag.arguments());
        if (tag.name().matches("include|include_relative|include_cached|render") && file.matches()) {
            return include(
                    tag,
                    typed,
                    scope.include(file.group(1).replaceAll("^[\"']|[\"']$", ""), Map.of()),
                    Arguments.of(file.group(2)),
                    scope);
        }
        String arguments = Liquid.isIn(tag.arguments()) ? scope.include(tag.arguments(), Map.of()) : tag.arguments();
        return shortcodes.markdownOf(new Shortcode(
                tag.name(), resolved(Arguments.of(arguments), scope), requireNonNullElse(inner, ""), typed));
    }

    @Override
    public void warn(String typed, String message) {
        translation.warn(typed, message);
    }

    /** A file that is missing may be the theme's, so it is guessed at as a shortcode is. */
    private String include(TemplateTag tag, String typed, String name, Arguments given, Liquid.Scope scope) {
        String folder = tag.name().equals("include_relative") || name.startsWith("./")
                ? Paths.folder(translation.entry().path())
                : includesFolder;
        Optional<String> text = Stream.of("", ".liquid", ".html")
                .flatMap(ending -> translation.index().files().textToShow(folder + "/" + name + ending).stream())
                .findFirst();
        if (text.isEmpty()
                || translation.index().options().replacementOf(Paths.stem(name)).isPresent()) {
            return shortcodes.markdownOf(new Shortcode(Paths.stem(name), resolved(given, scope), "", typed));
        }
        Map<String, Object> values = new HashMap<>();
        given.all()
                .forEach(one -> (one.bare() ? scope.valueOf(one.value()) : Optional.<Object>of(one.value()))
                        .ifPresent(value -> values.put(one.name(), value)));
        Map<String, Object> variables = new HashMap<>(tag.arguments().matches("(?s)[\"'].*") ? values : Map.of());
        variables.put("include", values);
        String result = scope.include(text.get(), variables);
        return FileName.isMarkdown(name) ? result : compacted(result);
    }

    /** The blank lines and the indentation that an HTML file's tags leave behind would end its block, and start code. */
    private static String compacted(String html) {
        return html.stripLeading().startsWith("<")
                        && !html.matches("(?s).*(?:<pre|```|markdown=|" + Markers.BLOCK_START + ").*")
                ? html.strip().replaceAll("\\n\\s*+", "\n")
                : html;
    }

    private static Arguments resolved(Arguments given, Liquid.Scope scope) {
        return given.resolved(value -> value.matches("[A-Za-z_][\\w.]*")
                ? scope.valueOf(value).filter(String.class::isInstance).map(String::valueOf)
                : Optional.empty());
    }
}
