package org.devlog.siteimport.syntax.html;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Text;
import org.devlog.format.text.Html;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Writes the inline HTML of a paragraph as Markdown.
 *
 * @param linkedIds the ids that the post's own links lead to. Only these ids are kept.
 */
record InlineHtml(Set<String> linkedIds) {
    /** How Markdown writes {@code <br>}. */
    static final String LINE_BREAK = "\\\n";

    private static final Set<String> KEPT_TAGS =
            Set.of("sub", "sup", "kbd", "mark", "ins", "u", "small", "q", "cite", "var", "abbr", "ruby", "rt", "rp");
    private static final Map<String, String> EMPHASIS_MARKS =
            Map.of("em", "*", "i", "*", "strong", "**", "b", "**", "del", "~~", "s", "~~", "strike", "~~");

    /** Matches "$latex x$", "$$x$$", {@code \(x\)} and {@code \[x\]}. Group 1 is the TeX of the first form. */
    private static final Pattern TEX = Pattern.compile("\\$latex ([^$]++)\\$|\\$\\$[^$]++\\$\\$"
            + "|\\\\\\((?:(?!\\\\\\().){1,500}?\\\\\\)" + "|(?<!\\\\)\\\\\\[(?:(?!(?<!\\\\)\\\\\\[).){1,500}?\\\\]");

    /** Matches the spaces and breaks at the start of a text, such as the first space in " a b ". */
    private static final Pattern LEADING_WHITESPACE = Pattern.compile("(?:\\s|\\\\\\n)*+");

    /** Matches white space such as " \n ". It does not match non-breaking spaces that stand alone. */
    private static final Pattern COLLAPSIBLE_WHITESPACE =
            Pattern.compile("(?<![\\s\\xa0])[\\xa0\\f\\x0b]*+[ \\t\\n\\r][\\s\\xa0]*+");

    /** Matches "https://example.com/a". */
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[^\\s<>]+");

    /** Matches the size and colours after a WordPress formula, such as {@code &s=2}. */
    private static final Pattern LATEX_OPTIONS = Pattern.compile("&(?:s|bg|fg)=.*");

    /** Matches "(a". */
    private static final Pattern STARTS_WITH_PUNCTUATION = Pattern.compile("(?s)[^\\p{L}\\p{N}\\s].*");

    /** Matches "a:". */
    private static final Pattern ENDS_WITH_PUNCTUATION = Pattern.compile("(?s).*[^\\p{L}\\p{N}\\s]");

    /** Matches "a b ". */
    private static final Pattern STARTS_WITH_WORD = Pattern.compile("(?s)[\\p{L}\\p{N}].*");

    /** Matches " a b". */
    private static final Pattern ENDS_WITH_WORD = Pattern.compile("(?s).*[\\p{L}\\p{N}]");

    String of(List<Node> nodes) {
        return nodes.stream().map(this::of).collect(Collectors.joining());
    }

    String anchorOf(Element element) {
        String id = element.hasAttr("name") && element.nameIs("a") ? element.attr("name") : element.id();
        return linkedIds.contains(id) ? "<span id=\"" + Html.escape(id) + "\"></span>" : "";
    }

    private static String image(Element image) {
        // An image that is loaded lazily has its real address in "data-src".
        String source = image.attr("data-src").isBlank() ? image.attr("src") : image.attr("data-src");
        if (image.hasClass("emoji") || image.hasClass("wp-smiley") || source.isBlank()) {
            return Markup.escaped(image.attr("alt"));
        }
        return Markup.image(image.attr("alt"), source);
    }

    private String of(Node node) {
        if (node instanceof TextNode text) {
            return escapedExceptFormulas(
                    COLLAPSIBLE_WHITESPACE.matcher(text.getWholeText()).replaceAll(" "));
        }
        return node instanceof Element element ? anchorOf(element) + of(element) : "";
    }

    private String of(Element element) {
        String name = element.normalName();
        return switch (name) {
            case "br" -> LINE_BREAK;
            case "img" -> image(element);
            case "code", "tt", "samp" -> element.text().isEmpty() ? "" : Markup.code(element.text());
            case "a" -> link(element);
            case "script", "style", "noscript", "svg", "button", "template" -> "";
            default -> EMPHASIS_MARKS.containsKey(name) ? emphasised(element) : otherElement(element);
        };
    }

    private String otherElement(Element element) {
        String name = element.normalName();
        String inner = of(element.childNodes());
        if (KEPT_TAGS.contains(name) || name.equals("acronym")) {
            String tag = name.replace("acronym", "abbr");
            String title = element.hasAttr("title")
                    ? " title=\"" + Html.escape(Text.oneLine(element.attr("title"))) + "\""
                    : "";
            return "<" + tag + title + ">" + inner + "</" + tag + ">";
        }
        return element.isBlock() ? " " + inner + " " : inner;
    }

    private String link(Element link) {
        String address = link.attr("href");
        return insideWhitespace(of(link.childNodes()), text -> {
            if (address.isBlank()) {
                return text;
            }
            if (address.equals(link.text()) && WEB_ADDRESS.matcher(address).matches()) {
                return "<" + address + ">";
            }
            return Markup.link(text.replace(LINE_BREAK, " "), address);
        });
    }

    /**
     * Markdown's marks do not work between punctuation and a letter, or next to each other, so the tag stands in for
     * them there.
     */
    private String emphasised(Element element) {
        String tag = element.normalName();
        String mark = requireNonNull(EMPHASIS_MARKS.get(tag));
        String content = of(element.childNodes());
        if (needsTag(element, content)) {
            return insideWhitespace(content, text -> "<" + tag + ">" + text + "</" + tag + ">");
        }
        return insideWhitespace(content, text -> mark + text + mark);
    }

    /** Markdown's emphasis marks do not work between punctuation and a letter, or directly after other such marks. */
    private static boolean needsTag(Element element, String content) {
        Node previous = element.previousSibling();
        return (STARTS_WITH_PUNCTUATION.matcher(content).matches() && isText(previous, ENDS_WITH_WORD))
                || (ENDS_WITH_PUNCTUATION.matcher(content).matches() && isText(element.nextSibling(), STARTS_WITH_WORD))
                || (previous instanceof Element before && EMPHASIS_MARKS.containsKey(before.normalName()));
    }

    private static boolean isText(@Nullable Node node, Pattern pattern) {
        return node instanceof TextNode text
                && pattern.matcher(text.getWholeText()).matches();
    }

    /** Adds marks around a text, but leaves the white space at both ends outside them. */
    private static String insideWhitespace(String inner, UnaryOperator<String> addMarks) {
        String text = inner.replace('\u00a0', ' ');
        Matcher leading = LEADING_WHITESPACE.matcher(text);
        int start = leading.lookingAt() ? leading.end() : 0;
        int end = text.length();
        while (end > start && " \t\n\r\f".indexOf(text.charAt(end - 1)) >= 0) {
            end -= text.startsWith("\\\n", end - 2) ? 2 : 1;
        }
        return end > start
                ? text.substring(0, start) + addMarks.apply(text.substring(start, end)) + text.substring(end)
                : inner;
    }

    private static String escapedExceptFormulas(String text) {
        StringBuilder markdown = new StringBuilder();
        Matcher tex = TEX.matcher(text);
        int position = 0;
        while (tex.find()) {
            markdown.append(Markup.escaped(text.substring(position, tex.start())))
                    .append(formula(tex));
            position = tex.end();
        }
        return markdown + Markup.escaped(text.substring(position));
    }

    private static String formula(Matcher tex) {
        if (tex.group(1) != null) {
            return "$`" + LATEX_OPTIONS.matcher(tex.group(1)).replaceFirst("").strip() + "`$";
        }
        String inside = tex.group().substring(2, tex.group().length() - 2);
        return tex.group().startsWith("\\(") ? "$`" + inside.strip() + "`$" : "$$" + inside + "$$";
    }
}
