package org.devlog.siteimport.syntax.mdx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;

/** Keeps the text and the images of an MDX file. Its components are treated as shortcodes, and no code is run. */
public final class Mdx {
    private static final Set<String> IMAGE_COMPONENTS = Set.of("Image", "Picture", "img");

    // A line that starts with import or export, and the lines after it up to a blank one: export const a = 1;
    private static final Pattern STATEMENTS = Pattern.compile("(?m)^(?:import|export) .*+(?:\\n.++){0,200}+");

    // import chart from "./chart.png"
    private static final Pattern IMPORT = Pattern.compile("import +(\\w+) +from +[\"']([^\"']+)[\"']");

    // {/* a comment */}
    private static final LinearPattern COMMENT = LinearPattern.compile("(?s)\\{/\\*.*?\\*/}");

    // An expression in the text that needs no code: {frontmatter.title} (key in group 1), or {"text"} (group 2)
    private static final Pattern SIMPLE_EXPRESSION =
            Pattern.compile("(?<![=\\\\])\\{(?:frontmatter\\.(\\w+)|[\"'`]([^\"'`{}]*)[\"'`])}");

    // Aside or Tabs.Item, and also img.
    private static final String COMPONENT_NAME = "(?<name>[A-Z][\\w.]*|img)";

    // Attributes, whose quotes and braces may hold a ">": type="tip" style={{a: 1}}
    private static final String ATTRIBUTES =
            "(?<attributes>(?:\"[^\"]*\"|'[^']*'|\\{(?:[^{}]|\\{[^{}]*})*}|[^<>\"'{])*?)";

    // <Aside type="tip">, </Aside> or <Image src={chart} />
    private static final LinearPattern COMPONENT_TAG =
            LinearPattern.compile("<(?<closing>/?)" + COMPONENT_NAME + ATTRIBUTES + "(?<selfClosing>/?)>");

    // An attribute's value: {chart} or {chart.src} (name in group 1), or {import("./chart.png")} (path in group 2)
    private static final Pattern IMPORTED_VALUE =
            Pattern.compile("\\{\\s*(?:(\\w+)(?:\\.src)?|import\\([\"']([^\"']+)[\"']\\))\\s*}");

    private final TranslationContext translation;
    private final Prose prose;
    private final Map<String, String> pathByImportedName = new HashMap<>();

    private Mdx(String body, TranslationContext translation) {
        this.translation = translation;
        prose = Prose.ofFencesAndSpans(body).setFormulasAside();
    }

    public static String toMarkdown(String body, TranslationContext translation) {
        return new Mdx(body, translation).translate();
    }

    private String translate() {
        Shortcodes components = new Shortcodes(translation, this::builtIn).withCodeRestorer(prose::restored);
        prose.replace(STATEMENTS, statements -> {
            rememberImports(statements.group());
            return "";
        });
        prose.replace(COMMENT, comment -> "")
                .replace(SIMPLE_EXPRESSION, this::valueOf)
                .rewrite(text -> components.expand(text, tagsIn(text)));
        return BlockLayout.place(prose.markdown());
    }

    private void rememberImports(String statements) {
        Matcher statement = IMPORT.matcher(statements);
        while (statement.find()) {
            pathByImportedName.put(statement.group(1), statement.group(2));
        }
    }

    private String valueOf(MatchResult expression) {
        String key = expression.group(1);
        return key == null
                ? expression.group(2)
                : translation.entry().keys().text(key).orElse("");
    }

    private List<TemplateTag> tagsIn(String text) {
        List<TemplateTag> tags = new ArrayList<>();
        LinearMatcher tag = COMPONENT_TAG.matcher(text);
        while (tag.find()) {
            // An img is plain HTML, unless one of its attributes is an expression.
            if (tag.group("name").equals("img") && !tag.group("attributes").contains("={")) {
                continue;
            }
            String attributes = IMPORTED_VALUE
                    .matcher(prose.restored(tag.group("attributes")))
                    .replaceAll(value -> Matcher.quoteReplacement("\"" + pathOf(value) + "\""));
            tags.add(new TemplateTag(tag.start(), tag.end(), kindOf(tag), tag.group("name"), attributes));
        }
        return tags;
    }

    /** A name that was not imported, such as the 300 in {@code width={300}}, stands for itself. */
    private String pathOf(MatchResult value) {
        String name = value.group(1);
        return name == null ? value.group(2) : pathByImportedName.getOrDefault(name, name);
    }

    private static TemplateTag.Kind kindOf(LinearMatcher tag) {
        if (!tag.group("closing").isEmpty()) {
            return TemplateTag.Kind.CLOSING;
        }
        return tag.group("selfClosing").isEmpty() ? TemplateTag.Kind.OPENING : TemplateTag.Kind.SINGLE;
    }

    private Optional<String> builtIn(Shortcode component) {
        if (!IMAGE_COMPONENTS.contains(component.name())) {
            return OwnShortcodes.embed(component.name().toLowerCase(Locale.ROOT), component.arguments());
        }
        String image = new OwnShortcodes(translation).guess(component);
        return image.isEmpty() ? Optional.empty() : Optional.of(image);
    }
}
