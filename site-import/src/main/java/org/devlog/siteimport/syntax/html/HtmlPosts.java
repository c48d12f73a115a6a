package org.devlog.siteimport.syntax.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Translates a post that is written in HTML, in which a generator's tags have already become blocks of Markdown. */
public final class HtmlPosts {
    private HtmlPosts() {}

    public static String toMarkdown(String html) {
        List<String> blocks = new ArrayList<>();
        String plain = Markup.BLOCK.matcher(html).replaceAll(block -> {
            blocks.add(block.group());
            return "<p>" + Markers.BLOCK_IN_HTML + (blocks.size() - 1) + Markers.BLOCK_IN_HTML + "</p>";
        });
        return Markup.placeBlocks(Pattern.compile(Markers.BLOCK_IN_HTML + "(\\d{1,8})" + Markers.BLOCK_IN_HTML)
                .matcher(HtmlToMarkdown.of(HtmlToMarkdown.parse(plain)))
                .replaceAll(found -> Matcher.quoteReplacement(blocks.stream()
                        .skip(Integer.parseInt(found.group(1)))
                        .findFirst()
                        .orElse(""))));
    }
}
