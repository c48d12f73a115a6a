package org.devlog.format.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * Makes a drawing safe. One of plain shapes and text stays in the page, where it takes the page's colours. Any other
 * becomes an image, in which a browser runs no script and loads nothing.
 */
final class InlineSvg implements NodeVisitor {
    private static final Set<String> ELEMENTS = Set.of(
            "svg g path rect circle ellipse line polyline polygon text tspan textpath defs marker lineargradient radialgradient stop clippath mask pattern symbol use title desc"
                    .split(" "));
    private static final Pattern PRESENTATION = Pattern.compile(
            "(?:fill|stroke|stop|font|marker|clip|text)(?:-[a-z]+)?|opacity|color|mask|display|visibility|dominant-baseline|letter-spacing|paint-order|vector-effect|shape-rendering");
    private static final Pattern GEOMETRY = Pattern.compile(
            "[cdfr]?[xy][12]?|[dr]|width|height|points|viewbox|transform|offset|orient|rotate|ref[xy]|marker(?:width|height)|startoffset|pathlength|textlength"
                    + "|[a-z]+(?:units|transform)|spreadmethod|preserveaspectratio|id|role|aria-label|aria-labelledby|aria-hidden");
    private static final Pattern NO_EFFECT = Pattern.compile("xmlns.*|version|class|data-.*|xml:space|focusable");
    private static final Pattern LOADS = Pattern.compile("\\\\|url\\((?![\"']?#)", Pattern.CASE_INSENSITIVE);

    private final StringBuilder html = new StringBuilder();
    private boolean plain = true;

    private InlineSvg() {}

    static String safe(RawTag drawing, Notices notices) {
        Element svg = Jsoup.parseBodyFragment(drawing.source()).body().selectFirst("svg");
        if (svg == null) {
            return "<code>" + Html.escape(drawing.source()) + "</code>";
        }
        if (removeScripts(svg)) {
            notices.add(drawing.line(), "The script in this drawing was left out.");
        }
        InlineSvg inline = new InlineSvg();
        svg.traverse(inline);
        return inline.plain ? inline.html.toString() : asImage(svg);
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode text) {
            html.append(Html.escape(text.getWholeText()));
        } else if (node instanceof Element element) {
            plain &= ELEMENTS.contains(element.normalName());
            html.append('<').append(element.tagName());
            attributesOf(element)
                    .forEach((name, value) -> html.append(' ')
                            .append(name)
                            .append("=\"")
                            .append(Html.escape(value))
                            .append('"'));
            html.append('>');
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element) {
            html.append("</").append(element.tagName()).append('>');
        }
    }

    /** The page's policy allows no style attribute, so each of its properties becomes an attribute of the same name. */
    private Map<String, String> attributesOf(Element element) {
        Map<String, String> kept = new LinkedHashMap<>();
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey().toLowerCase(Locale.ROOT);
            boolean withinDrawing =
                    name.matches("(?:xlink:)?href") && attribute.getValue().startsWith("#");
            if (withinDrawing
                    || GEOMETRY.matcher(name).matches()
                    || PRESENTATION.matcher(name).matches()) {
                kept.put(attribute.getKey(), attribute.getValue());
            } else {
                plain &= name.equals("style") || NO_EFFECT.matcher(name).matches();
            }
        }
        for (String property : element.attr("style").split(";", -1)) {
            String[] parts = property.split(":", 2);
            if (parts.length == 2) {
                plain &= PRESENTATION.matcher(parts[0].strip()).matches();
                kept.put(parts[0].strip(), parts[1].strip());
            }
        }
        plain &= kept.values().stream().noneMatch(value -> LOADS.matcher(value).find());
        return kept;
    }

    private static boolean removeScripts(Element svg) {
        boolean found = !svg.select("script").remove().isEmpty();
        for (Element element : svg.getAllElements()) {
            for (Attribute attribute : element.attributes().asList()) {
                if (attribute.getKey().toLowerCase(Locale.ROOT).startsWith("on")) {
                    element.removeAttr(attribute.getKey());
                    found = true;
                }
            }
        }
        return found;
    }

    private static String asImage(Element svg) {
        svg.attr("xmlns", "http://www.w3.org/2000/svg").attr("xmlns:xlink", "http://www.w3.org/1999/xlink");
        requireNonNull(svg.ownerDocument())
                .outputSettings()
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml)
                .prettyPrint(false);
        String label = svg.hasAttr("aria-label")
                ? svg.attr("aria-label")
                : svg.select("> title").text();
        return "<img class=\"drawing\" alt=\"" + Html.escape(label) + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg.outerHtml().getBytes(UTF_8)) + "\">";
    }
}
