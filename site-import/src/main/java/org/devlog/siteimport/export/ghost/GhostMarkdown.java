package org.devlog.siteimport.export.ghost;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.format.markdown.Markdown;
import org.devlog.siteimport.syntax.html.HtmlToMarkdown;
import org.devlog.siteimport.syntax.markdown.HeadingAnchors;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Rewrites the syntax that has a different meaning in Ghost's Markdown than in ours. */
final class GhostMarkdown {
    /** Matches "##" in "##Title". Ghost's first versions needed no space there. */
    private static final Pattern TIGHT_HEADING = Pattern.compile("(?m)^#{1,6}+(?=\\S)");

    private GhostMarkdown() {}

    /**
     * Each version of Ghost spelled the ids of headings in its own way, so they are taken from the HTML that it made.
     */
    static String translate(String markdown, String html) {
        Map<String, String> ids = new HashMap<>();
        HtmlToMarkdown.parse(html)
                .select(":is(h1, h2, h3, h4, h5, h6)[id]")
                .forEach(heading -> ids.putIfAbsent(heading.text(), heading.id()));
        Prose prose = Prose.of(markdown.replace("\r\n", "\n"))
                .setFormulasAside()
                .replace(TIGHT_HEADING, marks -> marks.group() + " ")
                .withHighlights();
        HeadingAnchors.rewrite(prose, words -> ids.getOrDefault(words, Markdown.anchorOf(words)));
        return Prose.withHardBreaks(prose.markdown()).strip() + "\n";
    }
}
