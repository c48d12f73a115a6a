package org.devlog.siteimport.export.wordpress;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Enclosure;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.syntax.html.HtmlToMarkdown;
import org.jsoup.nodes.Element;

/** Turns one post's stored text into Markdown. It first makes the HTML that WordPress showed to readers. */
final class WordPressHtml {
    /** Captures "pre" in {@code <pre}, which starts an element whose content must not be changed. */
    private static final Pattern VERBATIM_START = Pattern.compile("(?i)<(pre|script|style|code|svg)\\b");

    /** Captures "pre" in {@code </pre>}. */
    private static final Pattern VERBATIM_END = Pattern.compile("</(\\w++)>");

    private static final Enclosure VERBATIM = new Enclosure(VERBATIM_START, VERBATIM_END);

    /** Matches {@code <pre data-aside=3></pre>}, which stands for a verbatim element. Group 2 is its number. */
    private static final Pattern PLACEHOLDER = Pattern.compile("<(\\w+) data-aside=(\\d{1,8})></\\1>");

    /** Captures "latest-posts" in {@code <!-- wp:latest-posts /-->}. Such a block has no stored content. */
    private static final LinearPattern DYNAMIC_BLOCK = LinearPattern.compile("<!-- wp:([\\w/-]+)[^>]*?/-->");

    private final Uploads uploads;
    private final WordPressShortcodes shortcodes;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> verbatimElements = new ArrayList<>();

    WordPressHtml(String postId, Uploads uploads) {
        this.uploads = uploads;
        shortcodes = new WordPressShortcodes(postId, uploads, warnings::add);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    String toMarkdown(String stored) {
        warnAboutDynamicBlocks(stored);
        String html = WordPressShortcodes.expandCode(stored.replace("\r\n", "\n"));
        html = shortcodes.expand(setVerbatimAside(html));
        boolean fromBlockEditor = stored.contains("<!-- wp:");
        if (!fromBlockEditor) {
            html = ClassicParagraphs.addTo(html);
        }
        Element body = HtmlToMarkdown.parse(restoreVerbatim(html));
        for (Element link : body.select("a[href]")) {
            link.attr("href", uploads.directLink(link.attr("href")));
        }
        return HtmlToMarkdown.of(body);
    }

    private void warnAboutDynamicBlocks(String stored) {
        LinearMatcher block = DYNAMIC_BLOCK.matcher(stored);
        while (block.find()) {
            warnings.add(
                    "The block " + block.group(1)
                            + " has no content in the export, because WordPress generated it for each request. It is left out.");
        }
    }

    private String setVerbatimAside(String html) {
        return VERBATIM.replaceEach(html, element -> {
            verbatimElements.add(element.whole());
            String tag = element.opener().group(1);
            return "<" + tag + " data-aside=" + (verbatimElements.size() - 1) + "></" + tag + ">";
        });
    }

    private String restoreVerbatim(String html) {
        return PLACEHOLDER.matcher(html).replaceAll(placeholder -> {
            int number = Integer.parseInt(placeholder.group(2));
            return number < verbatimElements.size() ? Matcher.quoteReplacement(verbatimElements.get(number)) : "";
        });
    }
}
