package org.devlog.siteimport.syntax.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Text;
import org.devlog.format.markdown.Markdown;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.HeadingAnchors;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Writes a post's HTML as the Markdown that its author would have typed. What Markdown cannot express stays HTML. */
public final class HtmlToMarkdown {
    private static final Set<String> BLOCK_TAGS = Set.of(("p div section article aside header footer main nav center"
                    + " address form fieldset h1 h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote pre hr figure figcaption"
                    + " table details summary iframe video audio script style object embed svg")
            .split(" "));

    /** Captures "go" in "language-go", "lang:go" and "brush: go". */
    private static final Pattern LANGUAGE_CLASS =
            Pattern.compile("(?:language-|lang[-:]|brush: ?|highlight-source-)([\\w+#-]+)");

    /**
     * Matches up to the place where a line of plain text needs a backslash, so that Markdown does not read it as a
     * heading, a list or a quote. That is before "#" in "# a", and after "1" in "1. a".
     */
    private static final Pattern STARTS_A_BLOCK =
            Pattern.compile("(?m)^(?:(?=(?:#{1,6}|[-+:])(?: |$)|>|[-=| ]+$)|\\d{1,9}(?=[.)](?: |$)))");

    /** Matches the start of the comment {@code <!--more-->} or {@code <!-- more Read on -->}. */
    private static final Pattern MORE_COMMENT = Pattern.compile("\\s*more\\b");

    /** Matches the two spaces in "a  b". */
    private static final Pattern REPEATED_SPACES = Pattern.compile(" {2,}");

    /** Matches a line break, which is a backslash and a newline, with the space on each side of it. */
    private static final Pattern BREAK_WITH_SPACES = Pattern.compile(" ?\\\\\\n ?");

    /** Matches the spaces and line breaks at both ends of a paragraph such as " text ". */
    private static final Pattern OUTER_SPACES_AND_BREAKS =
            Pattern.compile("\\A(?:[\\s\u00a0]|\\\\\\n)++|(?:[ \u00a0]|\\\\\\n)++\\z");

    /** Matches two or more line breaks in a row, as written for {@code <br><br>}. */
    private static final Pattern REPEATED_BREAKS = Pattern.compile("(?:\\\\\\n){2,}+");

    /** Matches ".js?file=a" in the address of a gist's script. */
    private static final Pattern SCRIPT_ENDING = Pattern.compile("\\.js\\b.*");

    /** Matches "3". */
    private static final Pattern START_NUMBER = Pattern.compile("\\d{1,8}");

    /** Matches "Item\n\n- ". The two groups are everything but the first newline. */
    private static final Pattern BLANK_LINE_BEFORE_SUBLIST = Pattern.compile("\\A([^\\n]*)\\n(\\n(?:-|1\\.) )");

    /** Matches the second newline in "a\n\nb". */
    private static final Pattern BEFORE_NONEMPTY_LINE = Pattern.compile("\\n(?=.)");

    /** Matches "![a](a.png)" and "[![a](a.png)](/b)". */
    private static final Pattern IMAGE_LINE = Pattern.compile("\\[?!\\[.*");

    /** Matches "\n \n". A blank line would end an HTML block in Markdown. */
    private static final Pattern BLANK_LINES = Pattern.compile("\\n\\s*\\n");

    private final InlineHtml inline;

    private HtmlToMarkdown(Element body) {
        inline = new InlineHtml(
                body.select("a[href^=#]").stream()
                        .map(link -> link.attr("href").substring(1))
                        .filter(id -> !id.isEmpty())
                        .collect(Collectors.toSet()),
                false);
    }

    public static Element parse(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        requireNonNull(body.ownerDocument()).outputSettings().prettyPrint(false);
        return body;
    }

    public static String of(Element body) {
        return new HtmlToMarkdown(body).blocks(body) + "\n";
    }

    private String blocks(Element parent) {
        List<String> blocks = new ArrayList<>();
        List<Node> inlineNodes = new ArrayList<>();
        for (Node node : parent.childNodes()) {
            if (isBlock(node)) {
                blocks.add(paragraph(inlineNodes));
                inlineNodes.clear();
                blocks.add(node instanceof Element element ? BlockLayout.place(block(element)) : "<!--more-->");
            } else {
                inlineNodes.add(node);
            }
        }
        blocks.add(paragraph(inlineNodes));
        return blocks.stream().filter(block -> !block.isBlank()).collect(Collectors.joining("\n\n"));
    }

    private static boolean isBlock(Node node) {
        if (node instanceof Comment comment) {
            return MORE_COMMENT.matcher(comment.getData()).lookingAt();
        }
        return node instanceof Element element
                && (BLOCK_TAGS.contains(element.normalName())
                        || (!element.nameIs("a") && element.children().stream().anyMatch(HtmlToMarkdown::isBlock)));
    }

    private String paragraph(List<Node> nodes) {
        String text = REPEATED_SPACES.matcher(inline.of(nodes)).replaceAll(" ");
        text = BREAK_WITH_SPACES.matcher(text).replaceAll(Matcher.quoteReplacement(InlineHtml.LINE_BREAK));
        text = OUTER_SPACES_AND_BREAKS.matcher(text).replaceAll("");
        text = REPEATED_BREAKS.matcher(text).replaceAll("\n\n");
        return STARTS_A_BLOCK.matcher(text).replaceAll("$0\\\\");
    }

    private String block(Element element) {
        return switch (element.normalName()) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> heading(element);
            case "ul", "ol" -> list(element);
            case "blockquote" -> Markup.quote(blocks(element));
            case "pre" -> code(element);
            case "hr" -> "---";
            case "figure" -> figure(element);
            case "table" -> table(element);
            default -> otherBlock(element);
        };
    }

    private String otherBlock(Element element) {
        return switch (element.normalName()) {
            case "iframe", "embed" -> Markup.iframe(element.attr("src"), element.attr("title"));
            case "video", "audio", "svg" -> asHtml(element);
            case "script", "style" -> linkToGist(element.attr("src"));
            case "details" ->
                Markup.details(element.select("> summary").remove().text(), blocks(element));
            case "dl" -> definitionList(element);
            default ->
                element.hasAttr("data-callout")
                        ? Markup.callout(element.attr("data-callout"), "", blocks(element))
                        : withAnchor(element);
        };
    }

    /** Returns "" for any script that does not embed a gist. */
    private static String linkToGist(String scriptAddress) {
        if (!scriptAddress.contains("gist.github.com/")) {
            return "";
        }
        return Markup.link(
                "The code, on GitHub Gist", SCRIPT_ENDING.matcher(scriptAddress).replaceFirst(""));
    }

    private String definitionList(Element list) {
        List<String> lines = new ArrayList<>();
        for (Element part : list.children()) {
            String text = Text.oneLine(paragraph(part.childNodes()).replace(InlineHtml.LINE_BREAK, " "));
            lines.add(part.nameIs("dd") ? ": " + text : "\n" + text);
        }
        return String.join("\n", lines).strip();
    }

    /** Writes an element's content, after an anchor if the post links to the element. */
    private String withAnchor(Element element) {
        String content = blocks(element);
        String anchor = inline.anchorOf(element);
        boolean startsWithLetter = !content.isEmpty() && Character.isLetter(content.codePointAt(0));
        return anchor.isEmpty() || startsWithLetter ? anchor + content : anchor + "\n\n" + content;
    }

    private String heading(Element heading) {
        String text = Text.oneLine(inline.of(heading.childNodes()).replace(InlineHtml.LINE_BREAK, " "));
        if (text.isEmpty()) {
            return "";
        }
        int level = heading.normalName().charAt(1) - '0';
        String id = heading.id();
        boolean needsId = HeadingAnchors.isValidId(id) && !id.equals(Markdown.anchorOf(heading.text()));
        return "#".repeat(level) + " " + text + (needsId ? " {#" + id + "}" : "");
    }

    private String list(Element list) {
        int number = START_NUMBER.matcher(list.attr("start")).matches() ? Integer.parseInt(list.attr("start")) : 1;
        List<String> items = new ArrayList<>();
        for (Element item : list.children()) {
            items.add(listItem(list.nameIs("ol") ? number + ". " : "- ", item));
            number++;
        }
        boolean loose = items.stream().anyMatch(item -> item.contains("\n\n"));
        return String.join(loose ? "\n\n" : "\n", items);
    }

    private String listItem(String marker, Element item) {
        String text = item.nameIs("li") ? withAnchor(item) : BlockLayout.place(block(item));
        String tight = BLANK_LINE_BEFORE_SUBLIST.matcher(text).replaceFirst("$1$2");
        return marker + BEFORE_NONEMPTY_LINE.matcher(tight).replaceAll("\n" + " ".repeat(marker.length()));
    }

    private static String code(Element pre) {
        Matcher language = LANGUAGE_CLASS.matcher(
                pre.className() + " " + pre.select("code").attr("class"));
        return Markup.fence(
                language.find() ? language.group(1) : pre.attr("lang") + pre.attr("data-lang"),
                pre.wholeText().replace('\u00a0', ' '));
    }

    private String figure(Element figure) {
        String caption = figure.select("> figcaption").remove().stream()
                .map(part -> inline.of(part.childNodes()).replace(InlineHtml.LINE_BREAK, " "))
                .collect(Collectors.joining(" "));
        String content = blocks(figure);
        return IMAGE_LINE.matcher(content).matches()
                ? Markup.figure(content, caption)
                : content + "\n\n" + BlockLayout.place(Markup.figure("", caption));
    }

    /** A table stays HTML unless each cell fits on one line and spans no other cell, as Markdown requires. */
    private String table(Element table) {
        List<Element> rows = table.select("tr");
        if (rows.isEmpty()
                || !table.select("[colspan], [rowspan], td table, pre, ul, ol, caption")
                        .isEmpty()) {
            return asHtml(table);
        }
        int columns = rows.stream().mapToInt(Element::childrenSize).max().orElse(1);
        List<String> lines = rows.stream()
                .map(row -> row.children().stream().map(this::cell).collect(Collectors.joining(" | ", "| ", " |")))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean lacksHeader = rows.get(0).select("td").size() == rows.get(0).childrenSize()
                && table.select("thead").isEmpty();
        if (lacksHeader) {
            lines.add(0, "|" + " |".repeat(columns));
        } else {
            lines.set(0, lines.get(0) + " |".repeat(columns - rows.get(0).childrenSize()));
        }
        lines.add(1, "|" + "---|".repeat(columns));
        return String.join("\n", lines);
    }

    private String cell(Element cell) {
        return Text.oneLine(inline.of(cell.childNodes()).replace(InlineHtml.LINE_BREAK, "<br>"))
                .replace("|", "\\|");
    }

    private static String asHtml(Element element) {
        if (!element.nameIs("svg")) {
            element.getAllElements().forEach(inner -> inner.removeAttr("class").removeAttr("style"));
        }
        return BLANK_LINES.matcher(element.outerHtml()).replaceAll("\n");
    }
}
