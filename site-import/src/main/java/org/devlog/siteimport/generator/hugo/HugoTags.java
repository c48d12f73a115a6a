package org.devlog.siteimport.generator.hugo;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.syntax.liquid.TemplateTag;

/** Finds the tags of Hugo's shortcodes in a text. Hugo reads them inside code too. */
final class HugoTags {
    // What is between the delimiters of a tag that is to be shown and not run: /* ref "a" */ in {{</* ref "a" */>}}
    private static final String ESCAPED = "/\\*(?<escaped>(?:[^*{]++|\\*(?!/[>%]}})|\\{(?!\\{[<%]/\\*))*+)\\*/";

    // The start of a tag's contents: " figure", or " /highlight" in a closing tag.
    private static final String NAME = "\\s*+(?<closing>/?)\\s*+(?<name>[\\w/.-]*+)";

    // The rest of a tag's contents, where quotes may hold the closing delimiter: src="a.png" caption="c > d"
    private static final String ARGUMENTS = "(?<arguments>(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`"
            + "|[^>%\"`{\\\\]++|\\\\[\"\\\\]?|\\{(?!\\{)|[>%](?!}}))*+)";

    // A whole tag: {{< figure src="a.png" >}} or {{% /notice %}}
    private static final Pattern TAG = Pattern.compile(
            "\\{\\{(?<open>[<%])(?:" + ESCAPED + "|" + NAME + ARGUMENTS + ")(?<close>[>%])}}", Pattern.DOTALL);

    // Arguments whose last slash closes the tag: "Esc /" in {{< key Esc />}}, but not "/posts/" in {{< ref /posts/ >}}
    private static final Pattern SELF_CLOSING_ARGUMENTS = Pattern.compile("(?s)(?:.*[\\s\"`])?/");

    private HugoTags() {}

    static List<TemplateTag> in(String text) {
        List<TemplateTag> tags = new ArrayList<>();
        Matcher tag = TAG.matcher(text);
        while (tag.find()) {
            tags.add(tag.group("escaped") == null ? shortcodeTag(tag) : escapedTag(tag));
        }
        return tags;
    }

    private static TemplateTag escapedTag(Matcher tag) {
        String shown = "{{" + tag.group("open") + tag.group("escaped") + tag.group("close") + "}}";
        return new TemplateTag(tag.start(), tag.end(), TemplateTag.Kind.LITERAL, "", shown);
    }

    private static TemplateTag shortcodeTag(Matcher tag) {
        String name = tag.group("name");
        String arguments = tag.group("arguments").strip();
        TemplateTag.Kind kind = TemplateTag.Kind.OPENING;
        if (name.endsWith("/") || SELF_CLOSING_ARGUMENTS.matcher(arguments).matches()) {
            kind = TemplateTag.Kind.SINGLE;
            name = Affixes.withoutSuffix(name, "/");
            arguments = Affixes.withoutSuffix(arguments, "/");
        }
        if (!tag.group("closing").isEmpty()) {
            kind = TemplateTag.Kind.CLOSING;
        }
        return new TemplateTag(tag.start(), tag.end(), kind, name, arguments);
    }
}
