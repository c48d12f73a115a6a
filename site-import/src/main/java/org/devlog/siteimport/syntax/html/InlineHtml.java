package org.devlog.siteimport.syntax.html;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Text;
import org.devlog.format.markdown.Html;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Writes what lies within a paragraph of HTML as Markdown.
 *
 * @param linkedIds the ids that the text's own links lead to, which are kept
 */
record InlineHtml(Set<String> linkedIds) {
    private static final Set<String> KEPT =
            Set.of("sub", "sup", "kbd", "mark", "ins", "u", "small", "q", "cite", "var", "abbr", "ruby", "rt", "rp");
    private static final Map<String, String> MARKS =
            Map.of("em", "*", "i", "*", "strong", "**", "b", "**", "del", "~~", "s", "~~", "strike", "~~");
    private static final Pattern TEX =
            Pattern.compile("\\$latex ([^$]++)\\$|\\$\\$[^$]++\\$\\$|\\\\\\(.{1,500}?\\\\\\)|\\\\\\[.{1,500}?\\\\]");
    private static final Pattern EDGES = Pattern.compile("((?:\\s|\\\\\\n)*+)(.*?)((?:\\s|\\\\\\n)*+)", Pattern.DOTALL);

    String of(List<Node> nodes) {
        return nodes.stream().map(this::of).collect(Collectors.joining());
    }

    String anchorOf(Element element) {
        String id = element.hasAttr("name") && element.nameIs("a") ? element.attr("name") : element.id();
        return linkedIds.contains(id) ? "<span id=\"" + Html.escape(id) + "\"></span>" : "";
    }

    String image(Element image) {
        String source = Stream.of("data-src", "src")
                .map(image::attr)
                .filter(found -> !found.isBlank())
                .findFirst()
                .orElse("");
        return image.hasClass("emoji") || image.hasClass("wp-smiley") || source.isEmpty()
                ? Markup.escaped(image.attr("alt"))
                : Markup.image(image.attr("alt"), source);
    }

    private String of(Node node) {
        if (node instanceof TextNode text) {
            return words(text.getWholeText().replaceAll("[\\s\u00a0]*[ \\t\\n\\r][\\s\u00a0]*", " "));
        }
        return node instanceof Element element ? anchorOf(element) + of(element) : "";
    }

    private String of(Element element) {
        String name = element.normalName();
        return switch (name) {
            case "br" -> "\\\n";
            case "img" -> image(element);
            case "code", "tt", "samp" -> element.text().isEmpty() ? "" : Markup.code(element.text());
            case "a" -> link(element);
            case "script", "style", "noscript", "svg", "button", "template" -> "";
            default -> MARKS.containsKey(name) ? emphasised(element) : other(element);
        };
    }

    private String other(Element element) {
        String name = element.normalName();
        String inner = of(element.childNodes());
        if (KEPT.contains(name) || name.equals("acronym")) {
            String tag = name.replace("acronym", "abbr");
            return "<" + tag
                    + (element.hasAttr("title")
                            ? " title=\"" + Html.escape(Text.oneLine(element.attr("title"))) + "\">"
                            : ">")
                    + inner + "</" + tag + ">";
        }
        return element.isBlock() ? " " + inner + " " : inner;
    }

    private String link(Element link) {
        return around(
                of(link.childNodes()),
                inner -> link.attr("href").isBlank()
                        ? inner
                        : link.attr("href").equals(link.text()) && link.text().matches("https?://[^\\s<>]+")
                                ? "<" + link.text() + ">"
                                : Markup.link(inner.replace("\\\n", " "), link.attr("href")));
    }

    /** Markdown's marks do not work between punctuation and a letter, or next to each other, so the tag stands in for them there. */
    private String emphasised(Element element) {
        String mark = requireNonNull(MARKS.get(element.normalName()));
        String whole = of(element.childNodes());
        return around(whole, inner -> {
            boolean touches = (whole.matches("(?s)[^\\p{L}\\p{N}\\s].*")
                            && joins(element.previousSibling(), ".*[\\p{L}\\p{N}]"))
                    || (whole.matches("(?s).*[^\\p{L}\\p{N}\\s]") && joins(element.nextSibling(), "[\\p{L}\\p{N}].*"))
                    || (element.previousSibling() instanceof Element before && MARKS.containsKey(before.normalName()));
            return touches
                    ? "<" + element.normalName() + ">" + inner + "</" + element.normalName() + ">"
                    : mark + inner + mark;
        });
    }

    private static boolean joins(@Nullable Node neighbour, String pattern) {
        return neighbour instanceof TextNode text && text.getWholeText().matches("(?s)" + pattern);
    }

    /** White space at either end goes outside the marks. */
    private static String around(String inner, UnaryOperator<String> marked) {
        Matcher parts = EDGES.matcher(inner.replace('\u00a0', ' '));
        return parts.matches() && !parts.group(2).isEmpty()
                ? parts.group(1) + marked.apply(parts.group(2)) + parts.group(3)
                : inner;
    }

    private static String words(String text) {
        StringBuilder markdown = new StringBuilder();
        int done = 0;
        for (Matcher tex = TEX.matcher(text); tex.find(); done = tex.end()) {
            markdown.append(Markup.escaped(text.substring(done, tex.start()))).append(formula(tex));
        }
        return markdown + Markup.escaped(text.substring(done));
    }

    private static String formula(Matcher tex) {
        String inside = tex.group(1) != null
                ? tex.group(1).replaceFirst("&(?:s|bg|fg)=.*", "")
                : tex.group().substring(2, tex.group().length() - 2);
        return tex.group(1) != null || tex.group().startsWith("\\(")
                ? "$`" + inside.strip() + "`$"
                : "$$" + inside + "$$";
    }
}
