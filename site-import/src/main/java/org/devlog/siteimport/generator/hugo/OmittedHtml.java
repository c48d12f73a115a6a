package org.devlog.siteimport.generator.hugo;

import java.util.List;
import java.util.Set;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.syntax.HtmlTag;
import org.devlog.format.markdown.syntax.SourceTree;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.RawHtml;

/** By default Hugo leaves out the HTML in a Markdown file. Devlog shows it, so readers may see something new. */
final class OmittedHtml {
    /** Without any other tag, such as {@code <b>}, the same words show. */
    private static final Set<String> WITH_CONTENT = Set.of(
            "img",
            "iframe",
            "video",
            "audio",
            "svg",
            "div",
            "p",
            "table",
            "blockquote",
            "figure",
            "center",
            "pre",
            "details",
            "ul",
            "ol");

    private OmittedHtml() {}

    static void warnAbout(String body, Fields config, TranslationContext translation) {
        if (config.is("markup.goldmark.renderer.unsafe", true) || !body.contains("<")) {
            return;
        }
        String markdown = withoutShortcodes(body);
        RawHtml.tagsIn(markdown, SourceTree.parse(markdown)).stream()
                .filter(tag -> tag.kind() == HtmlTag.Kind.OPENING && WITH_CONTENT.contains(tag.name()))
                .findFirst()
                .ifPresent(tag -> translation.warn(
                        tag.source(),
                        "now shows. Hugo left out this file's HTML, because its setting \"unsafe\" is off."));
    }

    /** Hugo does show the HTML inside a shortcode. */
    private static String withoutShortcodes(String body) {
        List<TemplateTag> tags = HugoTags.in(body);
        int[] closings = TemplateTag.closings(tags);
        StringBuilder rest = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < tags.size(); i = Math.max(i, closings[i]) + 1) {
            rest.append(body, copied, tags.get(i).start());
            copied = tags.get(Math.max(i, closings[i])).end();
        }
        return rest.append(body, copied, body.length()).toString();
    }
}
