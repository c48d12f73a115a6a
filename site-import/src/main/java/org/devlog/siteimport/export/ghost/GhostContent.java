package org.devlog.siteimport.export.ghost;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.devlog.format.text.Enclosure;
import org.devlog.siteimport.syntax.html.HtmlToMarkdown;
import org.jsoup.nodes.Element;

/**
 * Turns the text of one Ghost post into Markdown. If the whole post was written in Markdown, that Markdown is used.
 * Otherwise the post's HTML is converted.
 */
final class GhostContent {
    /** Matches {@code <!--kg-gated-block:begin nonMember:false}, which starts a block that only members could see. */
    private static final Pattern MEMBERS_ONLY_START =
            Pattern.compile("<!--kg-gated-block:begin (?![^<>]*nonMember:true)");

    /** Matches {@code <!--kg-gated-block:end-->}. */
    private static final Pattern GATED_END = Pattern.compile("<!--kg-gated-block:end-->");

    private static final Enclosure MEMBERS_ONLY_BLOCK = new Enclosure(MEMBERS_ONLY_START, GATED_END);

    /** Selects the forms, player controls and icons that Ghost adds to a post. */
    private static final String DECORATIONS = ".kg-signup-card, .kg-audio-player, .kg-video-player-container,"
            + " .kg-video-overlay, .kg-audio-thumbnail, .kg-callout-emoji";

    private final Set<String> warnings = new LinkedHashSet<>();

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    String toMarkdown(JsonNode post) {
        JsonNode mobiledoc = documentIn(post, "mobiledoc");
        boolean oneMarkdownCard = !post.hasNonNull("lexical") && isOneMarkdownCard(mobiledoc);
        // Ghost's first versions kept the Markdown in the post itself.
        JsonNode holder = oneMarkdownCard ? mobiledoc.path("cards").path(0).path(1) : post;
        Optional<String> markdown = GhostTables.text(holder, "markdown");
        Optional<String> html = GhostTables.text(post, "html");
        if (markdown.isPresent()) {
            return GhostMarkdown.translate(markdown.get(), html.orElse(""));
        }
        if (html.isPresent()) {
            return fromHtml(html.get());
        }
        return fromHtml(new GhostDocuments(warnings::add).toHtml(documentIn(post, "lexical"), mobiledoc));
    }

    /** In Mobiledoc, a card is [name, content], and the third element of a section holds the section's text. */
    private static boolean isOneMarkdownCard(JsonNode mobiledoc) {
        JsonNode cards = mobiledoc.path("cards");
        return cards.size() == 1
                && cards.path(0).path(0).asText().endsWith("markdown")
                && StreamSupport.stream(mobiledoc.path("sections").spliterator(), false)
                        .allMatch(section -> section.path(2).isEmpty());
    }

    private String fromHtml(String html) {
        Element body = HtmlToMarkdown.parse(MEMBERS_ONLY_BLOCK.replaceEach(html, block -> ""));
        body.select(DECORATIONS).remove();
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
                    : GhostTables.JSON.readTree(GhostTables.text(post, field).orElse("{}"));
        } catch (JsonProcessingException e) {
            warnings.add("Its " + field + " document is not valid JSON.");
            return GhostTables.JSON.missingNode();
        }
    }
}
