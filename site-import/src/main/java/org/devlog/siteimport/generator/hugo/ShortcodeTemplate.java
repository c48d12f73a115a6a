package org.devlog.siteimport.generator.hugo;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.Shortcode;

/**
 * The template of one of a Hugo site's own shortcodes. It is a Go template, so we can run it only if it does no more
 * than put values into its text.
 */
record ShortcodeTemplate(String text) {
    // {{ .Get 0 }} or {{- .Inner -}}, with the contents as a group.
    private static final LinearPattern ACTION = LinearPattern.compile("(?s)\\{\\{-?\\s*(.*?)\\s*-?}}");

    // .Get 0 or .Get "src"
    private static final String ARGUMENT = "\\$?\\.Get \"?(?<argument>[\\w-]+)\"?";

    // .Site.BaseURL or $.Page.Site.Params.mail
    private static final String SETTING = "\\$?(?:\\.Page)?\\.?[sS]ite\\.(?<setting>[\\w.]+)";

    // .Inner or /* a comment */
    private static final String INNER_OR_COMMENT = "\\.Inner|/\\*.*\\*/";

    // Any functions that leave the text as it is: | markdownify | safeHTML
    private static final String HARMLESS_FUNCTIONS = "(?:\\s*\\|\\s*(?:safe\\w+|markdownify))*";

    // The contents of an action that we can run: .Get "src" | safeURL
    private static final LinearPattern SIMPLE_ACTION = LinearPattern.compile(
            "(?s)(?:" + ARGUMENT + "|" + SETTING + "|" + INNER_OR_COMMENT + ")" + HARMLESS_FUNCTIONS);

    // An argument that is given by its position: 0
    private static final Pattern POSITION = Pattern.compile("\\d");

    // A sign that a template shows code: {{ highlight, <pre or ```
    private static final LinearPattern CODE_MARKUP = LinearPattern.compile("\\{\\{[^}]*\\bhighlight\\b|<pre\\b|```");

    // highlight .Inner "go" (language in group 1), or language-go or ```go (group 2)
    private static final LinearPattern FIXED_LANGUAGE =
            LinearPattern.compile("highlight [^}\"]*\"(\\w+)\"|(?:language-|```)(\\w+)");

    // <script, <canvas or <form, which would not work in a post.
    private static final Pattern INTERACTIVE_ELEMENT = Pattern.compile("(?i)<(?:script|canvas|form)");

    // The end of a line, with the blank lines and the indent after it: "\n\n    "
    private static final Pattern LINE_END_AND_INDENT = Pattern.compile("\\n\\s*+");

    /** Looks in the site's own layouts first, and then in those of its themes. */
    static Optional<ShortcodeTemplate> find(SiteFiles files, String name) {
        List<String> roots = new ArrayList<>(List.of(""));
        for (String theme : files.namesIn("themes")) {
            roots.add("themes/" + theme);
        }
        for (String root : roots) {
            for (String folder : List.of("shortcodes", "_shortcodes")) {
                Optional<String> text = files.publishableText(SlashPaths.join(root, "layouts", folder, name + ".html"));
                if (text.isPresent()) {
                    return text.map(ShortcodeTemplate::new);
                }
            }
        }
        return Optional.empty();
    }

    boolean showsCode() {
        return text.contains(".Inner")
                && !text.contains("mermaid")
                && CODE_MARKUP.matcher(text).find();
    }

    /** Returns the language of the code that the template shows, if that is always the same. */
    Optional<String> language() {
        LinearMatcher language = FIXED_LANGUAGE.matcher(text);
        if (!language.find()) {
            return Optional.empty();
        }
        return Optional.of(requireNonNullElse(language.group(1), language.group(2)));
    }

    /** Returns nothing if the template has logic, or an element that would not work in a post. */
    Optional<String> run(Shortcode shortcode, Fields config) {
        if (INTERACTIVE_ELEMENT.matcher(text).find()) {
            return Optional.empty();
        }
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        LinearMatcher action = ACTION.matcher(text);
        while (action.find()) {
            LinearMatcher simpleAction = SIMPLE_ACTION.matcher(action.group(1));
            if (!simpleAction.matches()) {
                return Optional.empty();
            }
            filled.append(text, copied, action.start()).append(valueOf(simpleAction, shortcode.arguments(), config));
            copied = action.end();
        }
        filled.append(text, copied, text.length());
        String html = LINE_END_AND_INDENT.matcher(filled.toString().strip()).replaceAll("\n");
        return Optional.of(html.contains("\n") ? Markup.block(html) : html);
    }

    /** A comment gives no text. Nor does {@code .Inner}, since a shortcode with inner text keeps it by the guess. */
    private static String valueOf(LinearMatcher simpleAction, Arguments arguments, Fields config) {
        String argument = simpleAction.group("argument");
        if (argument != null) {
            return POSITION.matcher(argument).matches()
                    ? arguments.get(Integer.parseInt(argument))
                    : arguments.named(argument);
        }
        String setting = simpleAction.group("setting");
        if (setting == null) {
            return "";
        }
        if (setting.equals("BaseURL")) {
            return config.text(setting)
                    .map(url -> url.endsWith("/") ? url : url + "/")
                    .orElse("");
        }
        return config.text(setting).orElse("");
    }
}
