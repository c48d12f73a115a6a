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
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Writes a post's HTML as the Markdown that its author would have typed. What Markdown cannot say stays HTML. */
public final class HtmlToMarkdown {
    private static final Set<String> BLOCKS = Set.of(
            ("p div section article aside header footer main nav center address form fieldset h1 h2 h3 h4 h5 h6 ul ol li dl dt dd"
                            + " blockquote pre hr figure figcaption table details summary iframe video audio script style object embed svg")
                    .split(" "));
    private static final Pattern LANGUAGE =
            Pattern.compile("(?:language-|lang[-:]|brush: ?|highlight-source-)([\\w+#-]+)");
    private static final Pattern STARTS_A_BLOCK =
            Pattern.compile("(?m)^(?:(?=(?:#{1,6}|[-+:])(?: |$)|>|[-=| ]+$)|\\d{1,9}(?=[.)](?: |$)))");

    private final InlineHtml inline;

    private HtmlToMarkdown(Element body) {
        inline = new InlineHtml(body.select("a[href^=#]").stream()
                .map(link -> link.attr("href").substring(1))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet()));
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
        List<Node> run = new ArrayList<>();
        for (Node node : parent.childNodes()) {
            if (isBlock(node)) {
                blocks.add(paragraph(run));
                run.clear();
                blocks.add(node instanceof Element element ? Markup.placeBlocks(block(element)) : "<!--more-->");
            } else {
                run.add(node);
            }
        }
        blocks.add(paragraph(run));
        return blocks.stream().filter(block -> !block.isBlank()).collect(Collectors.joining("\n\n"));
    }

    private static boolean isBlock(Node node) {
        if (node instanceof Comment comment) {
            return comment.getData().matches("(?s)\\s*more\\b.*");
        }
        return node instanceof Element element
                && (BLOCKS.contains(element.normalName())
                        || (!element.nameIs("a") && element.children().stream().anyMatch(HtmlToMarkdown::isBlock)));
    }

    private String paragraph(List<Node> nodes) {
        String text = inline.of(nodes)
                .replaceAll(" {2,}", " ")
                .replaceAll(" ?\\\\\\n ?", "\\\\\n")
                .replaceAll("\\A(?:[\\s\u00a0]|\\\\\\n)++|(?:[ \u00a0]|\\\\\\n)++\\z", "");
        return STARTS_A_BLOCK
                .matcher(text.replaceAll("(?:\\\\\\n){2,}+", "\n\n"))
                .replaceAll("$0\\\\");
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
            default -> rarerBlock(element);
        };
    }

    private String rarerBlock(Element element) {
        return switch (element.normalName()) {
            case "iframe", "embed" -> Markup.frame(element.attr("src"), element.attr("title"));
            case "video", "audio", "svg" -> asHtml(element);
            case "script", "style" ->
                element.attr("src").contains("gist.github.com/")
                        ? Markup.link(
                                "The code, on GitHub Gist", element.attr("src").replaceFirst("\\.js\\b.*", ""))
                        : "";
            case "details" ->
                Markup.details(element.select("> summary").remove().text(), blocks(element));
            case "dl" ->
                element.children().stream()
                        .map(part -> (part.nameIs("dd") ? ": " : "\n")
                                + Text.oneLine(paragraph(part.childNodes()).replace("\\\n", " ")))
                        .collect(Collectors.joining("\n"))
                        .strip();
            default ->
                element.hasAttr("data-callout")
                        ? Markup.callout(element.attr("data-callout"), "", blocks(element))
                        : anchored(element);
        };
    }

    private String anchored(Element element) {
        String inner = blocks(element);
        String anchor = inline.anchorOf(element);
        return anchor + (anchor.isEmpty() || inner.matches("(?s)\\p{L}.*") ? "" : "\n\n") + inner;
    }

    private String heading(Element heading) {
        String words = Text.oneLine(inline.of(heading.childNodes()).replace("\\\n", " "));
        boolean ownId =
                heading.id().matches("[\\p{L}\\p{N}_.:-]+") && !heading.id().equals(Markdown.anchorOf(heading.text()));
        return words.isEmpty()
                ? ""
                : "#".repeat(heading.normalName().charAt(1) - '0') + " " + words
                        + (ownId ? " {#" + heading.id() + "}" : "");
    }

    private String list(Element list) {
        int number = list.attr("start").matches("\\d{1,8}") ? Integer.parseInt(list.attr("start")) : 1;
        List<String> items = new ArrayList<>();
        for (Element item : list.children()) {
            String marker = list.nameIs("ol") ? number++ + ". " : "- ";
            String text = (item.nameIs("li") ? anchored(item) : Markup.placeBlocks(block(item)))
                    .replaceFirst("\\A([^\\n]*)\\n(\\n(?:-|1\\.) )", "$1$2");
            items.add(marker + text.replaceAll("\\n(?=.)", "\n" + " ".repeat(marker.length())));
        }
        return String.join(items.stream().anyMatch(item -> item.contains("\n\n")) ? "\n\n" : "\n", items);
    }

    private static String code(Element pre) {
        Matcher language =
                LANGUAGE.matcher(pre.className() + " " + pre.select("code").attr("class"));
        return Markup.fence(
                language.find() ? language.group(1) : pre.attr("lang") + pre.attr("data-lang"),
                pre.wholeText().replace('\u00a0', ' '));
    }

    private String figure(Element figure) {
        String caption = figure.select("> figcaption").remove().stream()
                .map(part -> inline.of(part.childNodes()).replace("\\\n", " "))
                .collect(Collectors.joining(" "));
        String shown = blocks(figure);
        return shown.matches("\\[?!\\[.*")
                ? Markup.figure(shown, caption)
                : shown + "\n\n" + Markup.placeBlocks(Markup.figure("", caption));
    }

    /** Markdown's tables have one line for each cell, and no cell that spans others. */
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
        if (rows.get(0).select("td").size() == rows.get(0).childrenSize()
                && table.select("thead").isEmpty()) {
            lines.add(0, "|" + " |".repeat(columns));
        } else {
            lines.set(0, lines.get(0) + " |".repeat(columns - rows.get(0).childrenSize()));
        }
        lines.add(1, "|" + "---|".repeat(columns));
        return String.join("\n", lines);
    }

    private String cell(Element cell) {
        return Text.oneLine(inline.of(cell.childNodes()).replace("\\\n", "<br>"))
                .replace("|", "\\|");
    }

    private static String asHtml(Element element) {
        if (!element.nameIs("svg")) {
            element.getAllElements().forEach(inner -> inner.removeAttr("class").removeAttr("style"));
        }
        return element.outerHtml().replaceAll("\\n\\s*\\n", "\n");
    }
}
