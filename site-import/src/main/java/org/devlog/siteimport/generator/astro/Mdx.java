package org.devlog.siteimport.generator.astro;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;

/** Keeps the prose and the images of MDX. Its components are treated as a blog's own shortcodes, and nothing is run. */
final class Mdx {
    private static final Pattern STATEMENT = Pattern.compile("(?m)^(?:import|export) .*+(?:\\n.++){0,200}+");
    private static final Pattern IMPORT = Pattern.compile("import +(\\w+) +from +[\"']([^\"']+)[\"']");
    private static final Pattern COMMENT = Pattern.compile("(?s)\\{/\\*.*?\\*/}");
    private static final Pattern COMPONENT = Pattern.compile(
            "<(/?)([A-Z][\\w.]*+|img(?=[^<>]*=\\{))((?:\"[^\"]*+\"|'[^']*+'|\\{(?:[^{}]++|\\{[^{}]*+})*+}|[^<>\"'{/]++|/(?!>))*+)(/?)>");
    private static final Pattern EXPRESSION =
            Pattern.compile("(?<![=\\\\])\\{(?:frontmatter\\.(\\w+)|[\"'`]([^\"'`{}]*)[\"'`])}");

    private Mdx() {}

    static String toMarkdown(String body, Translation translation) {
        Map<String, String> imported = new HashMap<>();
        Prose prose = Prose.withIndented(body).withoutFormulas().replace(STATEMENT, statements -> {
            IMPORT.matcher(statements.group()).results().forEach(found -> imported.put(found.group(1), found.group(2)));
            return "";
        });
        prose.replace(COMMENT, any -> "")
                .replace(
                        EXPRESSION,
                        found -> found.group(1) == null
                                ? found.group(2)
                                : translation
                                        .entry()
                                        .keys()
                                        .text(found.group(1))
                                        .orElse(""));
        Shortcodes components =
                new Shortcodes(translation, use -> builtIn(use, translation)).restoring(prose::restored);
        prose.rewrite(text -> components.expand(
                text,
                COMPONENT
                        .matcher(text)
                        .results()
                        .map(found -> tagOf(found, imported, prose))
                        .toList()));
        return Markup.placeBlocks(prose.markdown());
    }

    private static TemplateTag tagOf(MatchResult found, Map<String, String> imported, Prose prose) {
        String arguments = Pattern.compile("\\{\\s*(?:(\\w+)(?:\\.src)?|import\\([\"']([^\"']+)[\"']\\))\\s*}")
                .matcher(prose.restored(found.group(3)))
                .replaceAll(name -> Matcher.quoteReplacement("\""
                        + (name.group(1) == null ? name.group(2) : imported.getOrDefault(name.group(1), name.group(1)))
                        + "\""));
        TemplateTag.Kind kind = !found.group(1).isEmpty()
                ? TemplateTag.Kind.CLOSING
                : found.group(4).isEmpty() ? TemplateTag.Kind.OPENING : TemplateTag.Kind.SINGLE;
        return new TemplateTag(found.start(), found.end(), kind, found.group(2), arguments);
    }

    private static Optional<String> builtIn(Shortcode use, Translation translation) {
        return use.name().matches("Image|Picture|img")
                ? Optional.of(new OwnShortcodes(translation).guess(use)).filter(markdown -> !markdown.isEmpty())
                : OwnShortcodes.embed(use.name().toLowerCase(Locale.ROOT), use.arguments());
    }
}
