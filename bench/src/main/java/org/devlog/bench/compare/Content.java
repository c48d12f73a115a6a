package org.devlog.bench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * What a post's HTML shows, in the five parts that are compared. The generator's HTML and Devlog's HTML are read by the
 * same rules.
 *
 * @param words the text outside code blocks, split at white space, with its case and its punctuation
 * @param images the address of each image
 * @param codeBlocks the text of each code block, with its indentation
 * @param tables for each table, the number of cells in each row
 * @param listItems for each list item, whether it is numbered and how deeply it is nested
 */
record Content(
        List<String> words, List<String> images, List<String> codeBlocks, List<String> tables, List<String> listItems) {
    /** A browser does not show the text inside these elements. */
    private static final String NOT_SHOWN =
            "script, style, template, noscript, iframe, video, audio, object, canvas, svg title, svg desc";

    /**
     * The author did not write these: tables of contents, line numbers, the links to and from footnotes, and the button
     * that stands for a video's frame until it is clicked.
     */
    private static final String GENERATED = "#markdown-toc, #TableOfContents, .lnt, .ln, .lineno,"
            + " a.footnote, a.reversefootnote, .footnote-ref, .footnote-backref, a.embed[data-frame]";

    /** Both generators use a table to put line numbers beside code. */
    private static final String LINE_NUMBER_TABLES = "table.lntable, table.rouge-table, .highlight > div > table";

    /** Matches a formula's delimiter, which each side spells in its own way: {@code $$}, {@code $} or {@code \(}. */
    private static final Pattern MATH_DELIMITER = Pattern.compile("\\$\\$?|\\\\[()\\[\\]]");

    /** Matches white space, such as a line break or a no-break space. */
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

    /** A page shows the title above the content, so a first heading that repeats it is not part of the content. */
    static Content of(String html, String title) {
        Element body = Jsoup.parseBodyFragment(html).body();
        body.select(NOT_SHOWN).remove();
        Element first = body.firstElementChild();
        if (first != null && first.is("h1") && lettersOf(first.text()).equalsIgnoreCase(lettersOf(title))) {
            first.remove();
        }
        // A script draws a diagram from its source, which one side puts in a code block and the other does not.
        body.select("pre.mermaid, pre:has(> .language-mermaid)").tagName("div");
        for (Element table : body.select(LINE_NUMBER_TABLES)) {
            Element code = table.select("pre").last();
            if (code != null) {
                table.replaceWith(code);
            }
        }
        body.select(GENERATED).remove();
        List<String> code =
                body.select("pre:not(pre pre)").stream().map(Content::codeOf).toList();
        body.select("pre").empty();
        return new Content(
                wordsOf(body),
                body.select("img").eachAttr("src"),
                code,
                body.select("table").stream().map(Content::shapeOf).toList(),
                body.select("li").stream().map(Content::placeOf).toList());
    }

    /** Describes the first difference in each part. A post is right if there is none. */
    List<String> differencesFrom(Content original) {
        List<String> differences = new ArrayList<>();
        firstDifference("words", original.words, words, 6).ifPresent(differences::add);
        firstDifference("images", original.imageNames(original), imageNames(original), 1)
                .ifPresent(differences::add);
        firstDifference("code", original.codeLines(), codeLines(), 1).ifPresent(differences::add);
        firstDifference("tables", original.tables, tables, 1).ifPresent(differences::add);
        firstDifference("list items", original.listItems, listItems, 3).ifPresent(differences::add);
        return differences;
    }

    /** An image that Devlog has stored has lost its file name, so it takes the name of the original in its place. */
    private List<String> imageNames(Content original) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < images.size(); i++) {
            boolean takesOriginalName = ImageNames.isStored(images.get(i)) && i < original.images.size();
            names.add(ImageNames.of((takesOriginalName ? original.images : images).get(i)));
        }
        return names;
    }

    private List<String> codeLines() {
        return codeBlocks.stream()
                .flatMap(block -> (block + "\n(end of block)").lines())
                .toList();
    }

    private static Optional<String> firstDifference(String part, List<String> original, List<String> ours, int shown) {
        if (original.equals(ours)) {
            return Optional.empty();
        }
        int index = 0;
        while (index < Math.min(original.size(), ours.size())
                && original.get(index).equals(ours.get(index))) {
            index++;
        }
        int from = Math.max(0, index - shown / 2);
        return Optional.of(
                part + ": «" + excerpt(original, from, shown) + "» became «" + excerpt(ours, from, shown) + "»");
    }

    private static String excerpt(List<String> items, int from, int count) {
        return String.join(" ", items.subList(from, Math.min(items.size(), from + count)));
    }

    private static String lettersOf(String text) {
        return ImageNames.PUNCTUATION.matcher(text).replaceAll("");
    }

    private static List<String> wordsOf(Element body) {
        StringBuilder text = new StringBuilder();
        body.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    text.append(words.getWholeText());
                }
                tail(node, depth);
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element element && separatesWords(element)) {
                    text.append(' ');
                }
            }
        });
        String withOneDelimiter = MATH_DELIMITER.matcher(text).replaceAll(" \\$ ");
        return SPACE.splitAsStream(withOneDelimiter)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The parser takes "ins" and "del" for blocks, but a browser shows them within the line. */
    private static boolean separatesWords(Element element) {
        return element.is("br, img, summary, figcaption") || (element.isBlock() && !element.is("ins, del"));
    }

    /** Spaces at the end of a line, and blank lines at either end of the block, cannot be seen. */
    private static String codeOf(Element pre) {
        return pre.wholeText()
                .lines()
                .map(String::stripTrailing)
                .dropWhile(String::isEmpty)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    /** A row with nothing in it is not counted, because Markdown needs an empty header for a table that has none. */
    private static String shapeOf(Element table) {
        return table.select("tr").stream()
                .filter(row -> row.hasText() || !row.select("img, pre").isEmpty())
                .map(row -> String.valueOf(row.childrenSize()))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String placeOf(Element item) {
        long depth = item.parents().stream().filter(above -> above.is("li")).count();
        return (item.is("ol > li") ? "numbered" : "bullet") + "@" + depth;
    }
}
