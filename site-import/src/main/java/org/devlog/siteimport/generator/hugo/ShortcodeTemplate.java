package org.devlog.siteimport.generator.hugo;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.Shortcode;

/** The template of one of a Hugo site's own shortcodes. It is Go, so it can be run only when it merely puts values into its text. */
record ShortcodeTemplate(String text) {
    private static final Pattern ACTION = Pattern.compile("(?s)\\{\\{-?\\s*(.*?)\\s*-?}}");
    private static final Pattern VALUE = Pattern.compile(
            "(?:\\$?\\.Get \"?([\\w-]+)\"?|\\$?(?:\\.Page)?\\.?[sS]ite\\.([\\w.]+)|\\.Inner|/\\*.*\\*/)(?:\\s*\\|\\s*(?:safe\\w+|markdownify))*",
            Pattern.DOTALL);

    static Optional<ShortcodeTemplate> find(SiteFiles files, String name) {
        return Stream.concat(Stream.of(""), files.namesIn("themes").stream().map(theme -> "themes/" + theme))
                .flatMap(top -> Stream.of("shortcodes", "_shortcodes")
                        .map(folder -> Paths.join(top, "layouts", folder, name + ".html")))
                .flatMap(path -> files.textToShow(path).stream())
                .findFirst()
                .map(ShortcodeTemplate::new);
    }

    boolean showsCode() {
        return text.contains(".Inner")
                && !text.contains("mermaid")
                && text.matches("(?s).*(?:\\{\\{[^}]*\\bhighlight\\b|<pre\\b|```).*");
    }

    /** Returns the language that the template highlights in, where it is always the same. */
    Optional<String> language() {
        return Pattern.compile("highlight [^}\"]*\"(\\w+)\"|(?:language-|```)(\\w+)")
                .matcher(text)
                .results()
                .map(found -> requireNonNullElse(found.group(1), found.group(2)))
                .findFirst();
    }

    Optional<String> run(Shortcode use, Fields config) {
        if (!ACTION.matcher(text)
                        .results()
                        .allMatch(action -> VALUE.matcher(action.group(1)).matches())
                || text.matches("(?is).*<(?:script|canvas|form).*")) {
            return Optional.empty();
        }
        String filled = ACTION.matcher(text)
                .replaceAll(action -> Matcher.quoteReplacement(valueOf(action.group(1), use, config)))
                .strip()
                .replaceAll("\\n\\s*+", "\n");
        return Optional.of(filled.contains("\n") ? Markup.block(filled) : filled);
    }

    private static String valueOf(String action, Shortcode use, Fields config) {
        Matcher value = VALUE.matcher(action);
        if (value.matches() && value.group(1) != null) {
            return value.group(1).matches("\\d")
                    ? use.arguments().get(Integer.parseInt(value.group(1)))
                    : use.arguments().named(value.group(1));
        }
        return value.group(2) == null
                ? ""
                : config.text(value.group(2))
                        .map(found -> value.group(2).equals("BaseURL") ? found.replaceFirst("/?$", "/") : found)
                        .orElse("");
    }
}
