package org.devlog.siteimport.export.ghost;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.devlog.domain.Text;
import org.devlog.format.markdown.syntax.MarkdownParser;
import org.devlog.format.text.Html;

/**
 * Renders a document of one of Ghost's editors, Lexical or Mobiledoc, as HTML. This is needed for an export that has no
 * HTML of a post. Both editors use the same cards for pictures, code and the like.
 */
record GhostDocuments(Consumer<String> warn) {
    /** Lexical gives a text's styles as bits, in this order. */
    private static final List<String> STYLES = List.of("strong", "em", "s", "u", "code", "sub", "sup", "mark");

    /** A Mobiledoc section is an array that starts with one of these numbers, or with the number for a card. */
    private static final int TEXT_SECTION = 1;

    private static final int IMAGE_SECTION = 2;

    private static final int LIST_SECTION = 3;

    String toHtml(JsonNode lexical, JsonNode mobiledoc) {
        return lexical.has("root")
                ? children(lexical.path("root"))
                : renderEach(mobiledoc.path("sections"), section -> section(section, mobiledoc));
    }

    private String children(JsonNode node) {
        return renderEach(node.path("children"), this::lexical);
    }

    private String lexical(JsonNode node) {
        String type = node.path("type").asText().replace("extended-", "");
        return switch (type) {
            case "text" -> styled(node);
            case "linebreak" -> "<br>";
            case "link", "autolink" -> "<a href=\"" + escaped(node, "url") + "\">" + children(node) + "</a>";
            case "heading", "list" -> element(node.path("tag").asText(), children(node));
            case "paragraph" -> element("p", children(node));
            case "listitem" -> element("li", children(node));
            case "quote", "aside" -> element("blockquote", children(node));
            default -> card(type, node);
        };
    }

    private static String styled(JsonNode text) {
        String html = escaped(text, "text");
        for (int bit = STYLES.size() - 1; bit >= 0; bit--) {
            if ((text.path("format").asInt() & (1 << bit)) != 0) {
                html = element(STYLES.get(bit), html);
            }
        }
        return html;
    }

    private String section(JsonNode section, JsonNode document) {
        JsonNode card = document.path("cards").path(section.path(1).asInt());
        return switch (section.path(0).asInt()) {
            case TEXT_SECTION -> element(section.path(1).asText(), markers(section.path(2), document));
            case IMAGE_SECTION -> "<img src=\"" + Html.escape(section.path(1).asText()) + "\">";
            case LIST_SECTION ->
                element(
                        section.path(1).asText(),
                        renderEach(section.path(2), item -> element("li", markers(item, document))));
            default -> card(card.path(0).asText().replace("card-", ""), card.path(1));
        };
    }

    /**
     * A Mobiledoc marker is [type, markups to open, number of markups to close, text]. Type 0 is text. Ghost's only
     * other type is a line break.
     */
    private static String markers(JsonNode markers, JsonNode document) {
        StringBuilder html = new StringBuilder();
        Deque<String> openTags = new ArrayDeque<>();
        for (JsonNode marker : markers) {
            for (JsonNode markupIndex : marker.path(1)) {
                JsonNode markup = document.path("markups").path(markupIndex.asInt());
                openTags.push(markup.path(0).asText());
                html.append(openingTag(markup));
            }
            html.append(marker.path(0).asInt() == 0 ? Html.escape(marker.path(3).asText()) : "<br>");
            for (int closed = 0; closed < marker.path(2).asInt() && !openTags.isEmpty(); closed++) {
                html.append("</").append(openTags.pop()).append('>');
            }
        }
        return html.toString();
    }

    /** A Mobiledoc markup is ["em"] or ["a", ["href", "/about"]]. */
    private static String openingTag(JsonNode markup) {
        String tag = markup.path(0).asText();
        if (!markup.has(1)) {
            return "<" + tag + ">";
        }
        return "<" + tag + " href=\"" + Html.escape(markup.path(1).path(1).asText()) + "\">";
    }

    private String card(String type, JsonNode card) {
        return switch (type) {
            case "markdown" -> markdownToHtml(card.path("markdown").asText());
            case "html", "embed" -> card.path("html").asText("");
            case "image" ->
                element(
                        "figure",
                        "<img src=\"" + escaped(card, "src") + "\" alt=\"" + escaped(card, "alt") + "\">"
                                + element("figcaption", card.path("caption").asText("")));
            case "gallery" -> renderEach(card.path("images"), image -> card("image", image));
            case "code", "codeblock" ->
                "<pre lang=\"" + escaped(card, "language") + "\">" + escaped(card, "code") + "</pre>";
            case "hr", "horizontalrule" -> "<hr>";
            default -> otherCard(type, card);
        };
    }

    private String otherCard(String type, JsonNode card) {
        return switch (type) {
            case "callout" ->
                "<div data-callout=note>" + card.path("calloutText").asText("") + "</div>";
            case "toggle" ->
                element(
                        "details",
                        element("summary", card.path("heading").asText(""))
                                + card.path("content").asText(""));
            case "bookmark" -> bookmark(card);
            case "video", "audio" -> "<" + type + " controls src=\"" + escaped(card, "src") + "\"></" + type + ">";
            default -> {
                warn.accept("A card of the kind " + Text.shorten(type, 40) + " is left out.");
                yield "";
            }
        };
    }

    private static String bookmark(JsonNode card) {
        String title =
                card.path("metadata").path("title").asText(card.path("url").asText());
        return element("p", "<a href=\"" + escaped(card, "url") + "\">" + Html.escape(title) + "</a>");
    }

    private static String markdownToHtml(String markdown) {
        Parser parser = Parser.builder().extensions(MarkdownParser.EXTENSIONS).build();
        HtmlRenderer renderer =
                HtmlRenderer.builder().extensions(MarkdownParser.EXTENSIONS).build();
        return renderer.render(parser.parse(markdown));
    }

    private static String renderEach(JsonNode list, Function<JsonNode, String> render) {
        return StreamSupport.stream(list.spliterator(), false).map(render).collect(Collectors.joining());
    }

    private static String element(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }

    private static String escaped(JsonNode node, String field) {
        return Html.escape(node.path(field).asText(""));
    }
}
