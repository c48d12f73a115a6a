package org.devlog.siteimport.generator.zola;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.syntax.liquid.TemplateTag;

/** Finds the tags of Zola's shortcodes in a text. */
final class ZolaTags {
    // What is between the delimiters of a tag that is to be shown and not run: /* note() */ in {{/* note() */}}
    private static final String ESCAPED = "/\\*(?<escaped>(?:(?!\\{[{%]/\\*).)+?)\\*/";

    // The quote in It's. It stands before a letter, where no value starts.
    private static final String APOSTROPHE = "(?<![\\s=(,\\[])'(?=\\p{L})";

    // (type='tip', text="a (b)"). An apostrophe does not end its string.
    private static final String ARGUMENTS = "\\((?<arguments>(?:\"[^\"]*+\"" + "|(?!" + APOSTROPHE + ")'(?:[^']++|"
            + APOSTROPHE + ")*+'|`[^`]*+`|[^()\"'`{}]++)*+)\\)";

    // What is between the delimiters of any other tag: " note(title='T') " or "- end -"
    private static final String CALL = "-?\\s*+(?<name>\\w++)\\s*+(?:" + ARGUMENTS + ")?\\s*+-?";

    // A whole tag: {{ youtube(id="a") }}, {% note() %} or {% end %}
    private static final Pattern TAG =
            Pattern.compile("\\{(?<open>[{%])(?:" + ESCAPED + "|" + CALL + ")(?<close>[}%])}", Pattern.DOTALL);

    private ZolaTags() {}

    /** A name without parentheses, such as {@code {{ title }}}, is ordinary text for Zola. */
    static List<TemplateTag> in(String text) {
        List<TemplateTag> tags = new ArrayList<>();
        Matcher tag = TAG.matcher(text);
        while (tag.find()) {
            boolean isBlock = tag.group("open").equals("%");
            if (tag.group("escaped") != null) {
                String shown = "{" + tag.group("open") + tag.group("escaped") + tag.group("close") + "}";
                tags.add(new TemplateTag(tag.start(), tag.end(), TemplateTag.Kind.LITERAL, "", shown));
            } else if (tag.group("arguments") != null) {
                TemplateTag.Kind kind = isBlock ? TemplateTag.Kind.OPENING : TemplateTag.Kind.SINGLE;
                tags.add(new TemplateTag(tag.start(), tag.end(), kind, tag.group("name"), tag.group("arguments")));
            } else if (isBlock && tag.group("name").equals("end")) {
                tags.add(new TemplateTag(tag.start(), tag.end(), TemplateTag.Kind.CLOSING, "", ""));
            }
        }
        return tags;
    }
}
