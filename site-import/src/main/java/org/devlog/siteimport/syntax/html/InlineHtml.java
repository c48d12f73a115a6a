package org.devlog.siteimport.syntax.html;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.format.text.Html;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the inline HTML of a paragraph as Markdown.
 *
 * @param linkedIds the ids that the post's own links lead to. Only these ids are kept.
 * @param emphasisAsTags whether all emphasis stays HTML, in place of Markdown's marks
 */
record InlineHtml(Set<String> linkedIds, boolean emphasisAsTags) {
    /** How Markdown writes {@code <br>}. */
    static final String LINE_BREAK = "\\\n";

    private static final Set<String> KEPT_TAGS =
            Set.of("sub", "sup", "kbd", "mark", "ins", "u", "small", "q", "cite", "var", "abbr", "ruby", "rt", "rp");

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

    /**
     * Marks that are nested, or that touch, may pair up in another way than the tags did. So the Markdown parser checks
     * them, and the tags stay if it reads other emphasis.
     */
    String of(List<Node> nodes) {
        String withMarks = joined(nodes);
        if (nodes.stream().noneMatch(InlineHtml::hasEmphasis)) {
            return withMarks;
        }
        String withTags = new InlineHtml(linkedIds, true).joined(nodes);
        return ShownEmphasis.isSame(withMarks, withTags) ? withMarks : withTags;
    }

    private static boolean hasEmphasis(Node node) {
        return node instanceof Element element
                && element.stream().map(Element::normalName).anyMatch(ShownEmphasis.MARKS::containsKey);
    }

    private String joined(List<Node> nodes) {
        StringBuilder markdown = new StringBuilder();
        for (Node node : nodes) {
            String piece = of(node);
            int last = markdown.length() - 1;
            if (piece.startsWith("[") && last >= 0 && markdown.charAt(last) == '!') {
                // Without a backslash, the exclamation mark would make an image of the link.
                markdown.insert(last, '\\');
            }
            markdown.append(piece);
        }
        return markdown.toString();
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
            return escapedExceptFormulas(collapsed(text.getWholeText()));
        }
        return node instanceof Element element ? anchorOf(element) + of(element) : "";
    }

    private String of(Element element) {
        String name = element.normalName();
        return switch (name) {
            case "br" -> LINE_BREAK;
            case "img" -> image(element);
            case "code", "tt", "samp" -> code(element);
            case "a" -> link(element);
            case "script", "style", "noscript", "svg", "button", "template" -> "";
            default -> ShownEmphasis.MARKS.containsKey(name) ? emphasised(element) : otherElement(element);
        };
    }

    /** Markdown has no link inside code, so the code is split, and the linked part goes inside the link. */
    private static String code(Element code) {
        if (code.selectFirst("a[href]") == null) {
            return code.text().isEmpty() ? "" : Markup.code(code.text());
        }
        StringBuilder markdown = new StringBuilder();
        StringBuilder unlinked = new StringBuilder();
        code.filter((node, depth) -> {
            if (node instanceof Element link
                    && link.nameIs("a")
                    && !link.attr("href").isBlank()
                    && link.hasText()) {
                markdown.append(codeSpan(unlinked.toString()))
                        .append(insideWhitespace(
                                collapsed(link.wholeText()),
                                text -> Markup.link(Markup.code(text), link.attr("href"))));
                unlinked.setLength(0);
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
            if (node instanceof TextNode text) {
                unlinked.append(text.getWholeText());
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
        return markdown + codeSpan(unlinked.toString());
    }

    private static String codeSpan(String text) {
        return insideWhitespace(collapsed(text), Markup::code);
    }

    private static String collapsed(String text) {
        return COLLAPSIBLE_WHITESPACE.matcher(text).replaceAll(" ");
    }

    private String otherElement(Element element) {
        String name = element.normalName();
        String inner = joined(element.childNodes());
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
        return insideWhitespace(joined(link.childNodes()), text -> {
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
        String mark = requireNonNull(ShownEmphasis.MARKS.get(tag));
        String content = joined(element.childNodes());
        if (emphasisAsTags || needsTag(element, content)) {
            return insideWhitespace(content, text -> "<" + tag + ">" + text + "</" + tag + ">");
        }
        return insideWhitespace(content, text -> mark + text + mark);
    }

    /** Markdown's emphasis marks do not work between punctuation and a letter, or directly after other such marks. */
    private static boolean needsTag(Element element, String content) {
        Node previous = element.previousSibling();
        return (STARTS_WITH_PUNCTUATION.matcher(content).matches() && isText(previous, ENDS_WITH_WORD))
                || (ENDS_WITH_PUNCTUATION.matcher(content).matches() && isText(element.nextSibling(), STARTS_WITH_WORD))
                || (previous instanceof Element before && ShownEmphasis.MARKS.containsKey(before.normalName()));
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
