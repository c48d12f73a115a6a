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
import org.devlog.format.markdown.Html;
import org.devlog.format.markdown.syntax.Dialect;

/** Renders the documents of Ghost's two editors as HTML, for an export that holds no HTML of a post. */
record GhostDocuments(Consumer<String> warn) {
    /** Lexical gives a text's styles as bits, in this order. */
    private static final List<String> STYLES = List.of("strong", "em", "s", "u", "code", "sub", "sup", "mark");

    String toHtml(JsonNode lexical, JsonNode mobiledoc) {
        return lexical.has("root")
                ? children(lexical.path("root"))
                : each(mobiledoc.path("sections"), section -> section(section, mobiledoc));
    }

    private String children(JsonNode node) {
        return each(node.path("children"), this::lexical);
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
            html = (text.path("format").asInt() >> bit & 1) == 1 ? element(STYLES.get(bit), html) : html;
        }
        return html;
    }

    private String section(JsonNode section, JsonNode document) {
        JsonNode card = document.path("cards").path(section.path(1).asInt());
        return switch (section.path(0).asInt()) {
            case 1 -> element(section.path(1).asText(), markers(section.path(2), document));
            case 2 -> "<img src=\"" + Html.escape(section.path(1).asText()) + "\">";
            case 3 ->
                element(
                        section.path(1).asText(),
                        each(section.path(2), item -> element("li", markers(item, document))));
            default -> card(card.path(0).asText().replace("card-", ""), card.path(1));
        };
    }

    /** A marker opens some of the document's markups, holds a text or a line break, and closes a number of them. */
    private static String markers(JsonNode markers, JsonNode document) {
        StringBuilder html = new StringBuilder();
        Deque<String> open = new ArrayDeque<>();
        for (JsonNode marker : markers) {
            for (JsonNode number : marker.path(1)) {
                JsonNode markup = document.path("markups").path(number.asInt());
                open.push(markup.path(0).asText());
                html.append('<')
                        .append(open.getFirst())
                        .append(
                                markup.has(1)
                                        ? " href=\""
                                                + Html.escape(
                                                        markup.path(1).path(1).asText()) + "\">"
                                        : ">");
            }
            html.append(marker.path(0).asInt() == 0 ? Html.escape(marker.path(3).asText()) : "<br>");
            for (int closed = 0; closed < marker.path(2).asInt() && !open.isEmpty(); closed++) {
                html.append("</").append(open.pop()).append('>');
            }
        }
        return html.toString();
    }

    private String card(String type, JsonNode card) {
        return switch (type) {
            case "markdown" ->
                HtmlRenderer.builder()
                        .extensions(Dialect.EXTENSIONS)
                        .build()
                        .render(Parser.builder()
                                .extensions(Dialect.EXTENSIONS)
                                .build()
                                .parse(card.path("markdown").asText()));
            case "html", "embed" -> card.path("html").asText("");
            case "image" ->
                element(
                        "figure",
                        "<img src=\"" + escaped(card, "src") + "\" alt=\"" + escaped(card, "alt") + "\">"
                                + element("figcaption", card.path("caption").asText("")));
            case "gallery" -> each(card.path("images"), image -> card("image", image));
            case "code", "codeblock" ->
                "<pre lang=\"" + escaped(card, "language") + "\">" + escaped(card, "code") + "</pre>";
            case "hr", "horizontalrule" -> "<hr>";
            default -> rarerCard(type, card);
        };
    }

    private String rarerCard(String type, JsonNode card) {
        return switch (type) {
            case "callout" ->
                "<div data-callout=note>" + card.path("calloutText").asText("") + "</div>";
            case "toggle" ->
                element(
                        "details",
                        element("summary", card.path("heading").asText(""))
                                + card.path("content").asText(""));
            case "bookmark" ->
                element(
                        "p",
                        "<a href=\"" + escaped(card, "url") + "\">"
                                + Html.escape(card.path("metadata")
                                        .path("title")
                                        .asText(card.path("url").asText())) + "</a>");
            case "video", "audio" -> "<" + type + " controls src=\"" + escaped(card, "src") + "\"></" + type + ">";
            default -> {
                warn.accept("A card of the kind " + Text.shorten(type, 40) + " is left out.");
                yield "";
            }
        };
    }

    private static String each(JsonNode list, Function<JsonNode, String> render) {
        return StreamSupport.stream(list.spliterator(), false).map(render).collect(Collectors.joining());
    }

    private static String element(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }

    private static String escaped(JsonNode node, String field) {
        return Html.escape(node.path(field).asText(""));
    }
}
