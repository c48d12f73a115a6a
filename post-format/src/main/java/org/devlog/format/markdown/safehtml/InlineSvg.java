package org.devlog.format.markdown.safehtml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.format.text.Html;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * Makes an SVG drawing safe. A drawing that has only plain shapes and text stays in the page, where it takes the page's
 * colours. Any other drawing becomes an image, in which a browser runs no script and loads nothing.
 */
final class InlineSvg implements NodeVisitor {
    private static final String PLAIN_ELEMENT_NAMES = "svg g path rect circle ellipse line polyline polygon text tspan"
            + " textpath defs marker lineargradient radialgradient stop clippath mask pattern symbol use title desc";
    private static final Set<String> PLAIN_ELEMENTS = Set.of(PLAIN_ELEMENT_NAMES.split(" "));

    /** Matches the name of an attribute or a CSS property that says how a shape looks, such as {@code stroke-width}. */
    private static final Pattern PRESENTATION = Pattern.compile("(?:fill|stroke|stop|font|marker|clip|text)(?:-[a-z]+)?"
            + "|opacity|color|mask|display|visibility|dominant-baseline|letter-spacing|paint-order|vector-effect"
            + "|shape-rendering");

    /**
     * Matches the name of an attribute that places or labels a shape, such as {@code cx}, {@code viewbox} or
     * {@code id}.
     */
    private static final Pattern GEOMETRY =
            Pattern.compile("[cdfr]?[xy][12]?|[dr]|width|height|points|viewbox|transform"
                    + "|offset|orient|rotate|ref[xy]|marker(?:width|height)|startoffset|pathlength|textlength"
                    + "|[a-z]+(?:units|transform)|spreadmethod|preserveaspectratio"
                    + "|id|role|aria-label|aria-labelledby|aria-hidden");

    private static final Set<String> LINK_ATTRIBUTES = Set.of("href", "xlink:href");

    /** Matches the name of an attribute that can be left out without a visible change, such as {@code xmlns:xlink}. */
    private static final Pattern NO_EFFECT = Pattern.compile("xmlns.*|version|class|data-.*|xml:space|focusable");

    /**
     * Matches what could make a browser load something: {@code url(a.png)}, but not {@code url(#id)}. It also matches a
     * backslash, because a CSS escape could hide the word "url".
     */
    private static final Pattern MAY_LOAD = Pattern.compile("\\\\|url\\((?![\"']?#)", Pattern.CASE_INSENSITIVE);

    private final StringBuilder html = new StringBuilder();

    /** Whether everything so far can stay in the page. */
    private boolean isPlain = true;

    private InlineSvg() {}

    static String toSafeHtml(RawTag drawing, Notices notices) {
        Element body = Jsoup.parseBodyFragment(drawing.source()).body();
        Element svg = body.selectFirst("svg");
        if (svg == null) {
            return "<code>" + Html.escape(drawing.source()) + "</code>";
        }
        if (removeScripts(svg)) {
            notices.add(drawing.line(), "The script in this drawing was left out.");
        }
        InlineSvg inline = new InlineSvg();
        svg.traverse(inline);
        String picture = inline.isPlain ? inline.html.toString() : asImage(svg);
        // An HTML tag such as <br> ends a drawing early. The words after that tag follow the drawing.
        svg.remove();
        return picture + Html.escape(body.text());
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode text) {
            html.append(Html.escape(text.getWholeText()));
        } else if (node instanceof Element element) {
            isPlain &= PLAIN_ELEMENTS.contains(element.normalName());
            html.append('<').append(element.tagName());
            attributesOf(element).forEach(this::appendAttribute);
            html.append('>');
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element) {
            html.append("</").append(element.tagName()).append('>');
        }
    }

    private void appendAttribute(String name, String value) {
        html.append(' ').append(name).append("=\"").append(Html.escape(value)).append('"');
    }

    /**
     * Returns the attributes to keep. The page's security policy allows no style attribute, so each property in one
     * becomes an attribute of the same name.
     */
    private Map<String, String> attributesOf(Element element) {
        Map<String, String> kept = new LinkedHashMap<>();
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey().toLowerCase(Locale.ROOT);
            boolean linksWithinDrawing =
                    LINK_ATTRIBUTES.contains(name) && attribute.getValue().startsWith("#");
            if (linksWithinDrawing
                    || GEOMETRY.matcher(name).matches()
                    || PRESENTATION.matcher(name).matches()) {
                kept.put(attribute.getKey(), attribute.getValue());
            } else {
                isPlain &= name.equals("style") || NO_EFFECT.matcher(name).matches();
            }
        }
        for (String property : element.attr("style").split(";", -1)) {
            String[] parts = property.split(":", 2);
            if (parts.length == 2) {
                isPlain &= PRESENTATION.matcher(parts[0].strip()).matches();
                kept.put(parts[0].strip(), parts[1].strip());
            }
        }
        isPlain &= kept.values().stream()
                .noneMatch(value -> MAY_LOAD.matcher(value).find());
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
