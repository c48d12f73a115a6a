package org.devlog.siteimport.syntax.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.syntax.markdown.BlockLayout;

/**
 * Translates a post that is written in HTML. The generator's tags in it have already become marked blocks of Markdown.
 * These are replaced by placeholders while the HTML is converted, so that they are not escaped.
 */
public final class HtmlPosts {
    /** Captures the number of a block, such as "12", between two markers. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile(Markers.BLOCK_IN_HTML + "(\\d{1,8})" + Markers.BLOCK_IN_HTML);

    private HtmlPosts() {}

    public static String toMarkdown(String html) {
        List<String> blocks = new ArrayList<>();
        String withPlaceholders = BlockLayout.UNPLACED_BLOCK.matcher(html).replaceEach(block -> {
            blocks.add(block.group());
            return "<p>" + Markers.BLOCK_IN_HTML + (blocks.size() - 1) + Markers.BLOCK_IN_HTML + "</p>";
        });
        String markdown = HtmlToMarkdown.of(HtmlToMarkdown.parse(withPlaceholders));
        return BlockLayout.place(PLACEHOLDER.matcher(markdown).replaceAll(placeholder -> {
            int number = Integer.parseInt(placeholder.group(1));
            return number < blocks.size() ? Matcher.quoteReplacement(blocks.get(number)) : "";
        }));
    }
}
