package org.devlog.siteimport.syntax.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlToMarkdownTest {
    private static String markdownOf(String html) {
        return HtmlToMarkdown.of(HtmlToMarkdown.parse(html));
    }

    @Test
    void aHeadingKeepsItsIdAndEmphasisLeavesSpacesOutside() {
        assertThat(markdownOf("<h2 id=\"x\">A <em>b </em>c</h2><p>d<br>e</p>")).isEqualTo("""
                ## A *b* c {#x}

                d\\
                e
                """);
    }

    @Test
    void listsKeepTheirNumbersAndTheirNesting() {
        assertThat(markdownOf("<ol start=\"3\"><li>a<ul><li>b</li></ul></li><li><p>c</p></li></ol>"))
                .isEqualTo("""
                3. a
                   - b
                4. c
                """);
    }

    @Test
    void aFenceIsLongerThanTheBackticksInItsCode() {
        assertThat(markdownOf("<pre><code class=\"language-go\">a &lt; ```</code></pre>"))
                .isEqualTo("""
                ````go
                a < ```
                ````
                """);
    }

    @Test
    void aCaptionGoesBelowItsImage() {
        assertThat(markdownOf("<figure><img src=\"a b.png\" alt=\"[x]\"><figcaption>C</figcaption></figure>"))
                .isEqualTo("""
                ![\\[x\\]](a%20b.png)
                *C*
                """);
    }

    @Test
    void eachTableCellStaysOnOneLine() {
        assertThat(markdownOf("<table><tr><th>a|b</th></tr><tr><td>c<br>d</td></tr></table>"))
                .isEqualTo("""
                | a\\|b |
                |---|
                | c<br>d |
                """);
    }

    @Test
    void aTableWithoutAHeaderGetsAnEmptyOne() {
        assertThat(markdownOf("<table><tr><td>a</td></tr></table>")).isEqualTo("""
                | |
                |---|
                | a |
                """);
    }

    @Test
    void aTableWithSpanningCellsStaysHtmlWithoutItsStyles() {
        assertThat(markdownOf("<table class=\"wide\"><tr><td colspan=\"2\">a</td></tr></table>"))
                .isEqualTo("<table><tbody><tr><td colspan=\"2\">a</td></tr></tbody></table>\n");
    }

    @Test
    void textThatLooksLikeMarkdownIsEscapedAndScriptsAreDropped() {
        assertThat(markdownOf("<p>1. not a list, $5 or $6</p><!--more--><script>a()</script>"))
                .isEqualTo("""
                1\\. not a list, \\$5 or $6

                <!--more-->
                """);
    }

    @Test
    void aLinkedIdAndAFormulaAreKept() {
        assertThat(markdownOf("<p>a<a href=\"#n\">1</a></p><p id=\"n\">Note $latex x_1$</p>"))
                .isEqualTo("""
                a[1](#n)

                <span id="n"></span>Note $`x_1`$
                """);
    }

    @Test
    void aDefinitionListUsesColons() {
        assertThat(markdownOf("<dl><dt>Term</dt><dd>Meaning</dd></dl>")).isEqualTo("""
                Term
                : Meaning
                """);
    }

    @Test
    void aGistBecomesALink() {
        assertThat(markdownOf("<script src=\"https://gist.github.com/ada/1f.js?file=a\"></script>"))
                .isEqualTo("[The code, on GitHub Gist](https://gist.github.com/ada/1f)\n");
    }

    @Test
    void tagsStayWhereMarkdownHasNoSyntaxThatWorks() {
        assertThat(markdownOf("<acronym title=\"Portable\">PNG</acronym>"))
                .isEqualTo("<abbr title=\"Portable\">PNG</abbr>\n");
        assertThat(markdownOf("<b>Note:</b>text")).isEqualTo("<b>Note:</b>text\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <code><a href="/r">run()</a></code>                      | [`run()`](/r)
            <code>new <b><a href="/j">Job</a></b><i>(</i>1)</code>   | `new` [`Job`](/j)`(1)`
            <tt><a name="n">a</a> b</tt>                             | `a b`
            Look!<a href="/r">here</a>                               | Look\\![here](/r)
            <strong><em>both</em></strong>                           | ***both***
            <em>a <strong>b</strong> c</em>                          | *a **b** c*
            <em><em>twice</em></em>                                  | <em><em>twice</em></em>
            """)
    void nestedElementsKeepTheirMeaning(String html, String markdown) {
        assertThat(markdownOf(html)).isEqualTo(markdown + "\n");
    }

    @Property(tries = 300, seed = "5")
    void eachLetterKeepsItsEmphasisHoweverItIsNested(@ForAll long seed) {
        String html = "<p>" + randomEmphasis(new Random(seed), 3) + "</p>";
        String shown = Markdown.render(markdownOf(html), "", LinkTargets.AS_WRITTEN, false)
                .html();
        assertThat(lettersWithEmphasis(shown)).as(html).isEqualTo(lettersWithEmphasis(html));
    }

    private static String randomEmphasis(Random random, int depth) {
        StringBuilder html = new StringBuilder();
        for (int part = random.nextInt(3); part >= 0; part--) {
            String tag = List.of("em", "strong", "del", "span").get(random.nextInt(4));
            html.append(
                    depth > 0 && random.nextBoolean()
                            ? "<" + tag + ">" + randomEmphasis(random, depth - 1) + "</" + tag + ">"
                            : List.of("a", "b ", " c", "d,", "(e").get(random.nextInt(5)));
        }
        return html.toString();
    }

    private static List<String> lettersWithEmphasis(String html) {
        List<String> letters = new ArrayList<>();
        Jsoup.parse(html).body().nodeStream(TextNode.class).forEach(text -> {
            Element parent = (Element) text.parent();
            List<String> tags = Stream.of("em", "strong", "del")
                    .filter(tag -> parent.closest(tag) != null)
                    .toList();
            text.text().strip().chars().filter(c -> c != ' ').forEach(c -> letters.add((char) c + "" + tags));
        });
        return letters;
    }

    @Test
    void anEmojiPictureBecomesItsCharacter() {
        assertThat(markdownOf("<img class=\"emoji\" src=\"smile.png\" alt=\"☺\">"))
                .isEqualTo("☺\n");
    }

    @Test
    void aGeneratorsBlockInAnHtmlPostIsNotEscaped() {
        String html = "<p>Before</p>" + Markup.fence("c", "*a");

        assertThat(HtmlPosts.toMarkdown(html)).isEqualTo("Before\n\n```c\n*a\n```\n");
    }

    @Property(tries = 300, seed = "13")
    void readersSeeTheSameTextAsInTheHtml(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = List.of(
                "a",
                "*",
                "_b_",
                "[c](d)",
                "`",
                "&lt;i&gt;",
                "# ",
                "- ",
                "1. ",
                "&amp;amp;",
                "\\",
                "~~",
                "$e$",
                "|",
                "&gt; ",
                "!",
                " ",
                "=");
        List<String> templates = List.of(
                "%s",
                "<p>%s</p>",
                "<p>x <em>%s</em> y</p>",
                "<ul><li>%s</li></ul>",
                "<blockquote>%s</blockquote>",
                "<p><code>%s</code></p>",
                "<p><a href=\"/z\">%s</a></p>");
        String text = IntStream.rangeClosed(0, random.nextInt(5))
                .mapToObj(i -> words.get(random.nextInt(words.size())))
                .collect(Collectors.joining());
        String html = templates.get(random.nextInt(templates.size())).formatted(text);
        String shown = Markdown.render(markdownOf(html), "", LinkTargets.AS_WRITTEN, false)
                .html();
        assertThat(Jsoup.parse(shown).text())
                .as(html)
                .isEqualTo(Jsoup.parse(html).text());
    }
}
