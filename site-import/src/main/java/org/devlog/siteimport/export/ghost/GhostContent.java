package org.devlog.siteimport.export.ghost;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.devlog.siteimport.syntax.html.HtmlToMarkdown;
import org.jsoup.nodes.Element;

/** Turns one Ghost post's text into Markdown. It takes the author's own Markdown where there is nothing else, and otherwise Ghost's HTML. */
final class GhostContent {
    private final Set<String> warnings = new LinkedHashSet<>();

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    String toMarkdown(JsonNode post) {
        JsonNode mobiledoc = documentIn(post, "mobiledoc");
        JsonNode cards = mobiledoc.path("cards");
        boolean onlyMarkdown = cards.size() == 1
                && cards.path(0).path(0).asText().endsWith("markdown")
                && !post.hasNonNull("lexical")
                && StreamSupport.stream(mobiledoc.path("sections").spliterator(), false)
                        .allMatch(section -> section.path(2).isEmpty());
        return GhostExport.text(onlyMarkdown ? cards.path(0).path(1) : post, "markdown")
                .map(markdown -> GhostMarkdown.translate(
                        markdown, GhostExport.text(post, "html").orElse("")))
                .orElseGet(() -> fromHtml(GhostExport.text(post, "html")
                        .orElseGet(() ->
                                new GhostDocuments(warnings::add).toHtml(documentIn(post, "lexical"), mobiledoc))));
    }

    private String fromHtml(String html) {
        // A block between these marks was shown to members alone.
        Element body = HtmlToMarkdown.parse(html.replaceAll(
                "(?s)<!--kg-gated-block:begin (?![^>]*nonMember:true).*?<!--kg-gated-block:end-->", ""));
        body.select(
                        ".kg-signup-card, .kg-audio-player, .kg-video-player-container, .kg-video-overlay, .kg-audio-thumbnail, .kg-callout-emoji")
                .remove();
        body.select(".kg-callout-card").attr("data-callout", "note");
        for (Element card : body.select("a.kg-bookmark-container, a.kg-file-card-container")) {
            String title =
                    card.select(".kg-bookmark-title, .kg-file-card-title").text();
            card.text(title.isEmpty() ? card.attr("href") : title);
        }
        for (Element card : body.select(".kg-toggle-card")) {
            card.tagName("details")
                    .prependElement("summary")
                    .text(card.select(".kg-toggle-heading").remove().text());
        }
        return HtmlToMarkdown.of(body);
    }

    private JsonNode documentIn(JsonNode post, String field) {
        try {
            return post.path(field).isObject()
                    ? post.path(field)
                    : GhostTables.JSON.readTree(GhostExport.text(post, field).orElse("{}"));
        } catch (JsonProcessingException e) {
            warnings.add("Its " + field + " document is not valid JSON.");
            return GhostTables.JSON.missingNode();
        }
    }
}
