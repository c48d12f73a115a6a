package org.devlog.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The syntax beyond GitHub's plain Markdown, and what happens to HTML that cannot be shown as it is. */
class PostSyntaxTest {
    private static final String RAW = "\n\n<kbd>k</kbd>";

    private static RenderedHtml render(String markdown) {
        return Markdown.render(markdown.replace("⏎", "\n"), "Title", LinkTargets.AS_WRITTEN, false);
    }

    private static String html(String markdown) {
        return render(markdown).html().replace("\n", "");
    }

    private static String text(String markdown) {
        return Jsoup.parse(html(markdown)).text();
    }

    /** Raw HTML anywhere sends the whole post through the allow-list, so each case is tried both ways. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            $a*b*c$ and                            § <span class="math">$a*b*c$</span> and
            so $$a \\\\ d$$.                       § <span class="math math-display">$$a \\\\ d$$</span>.
            $`a_1 < $b`$                           § <span class="math">$a_1 &lt; $b$</span>
            设$x_1$为                              § 设<span class="math">$x_1$</span>为
            $$⏎a⏎- b⏎=⏎$$                          § <div class="math math-display">$$a- b=$$</div>
            $$a⏎b$$ holds                          § <span class="math math-display">$$ab$$</span> holds
            Take $$a⏎$$ now                        § Take <span class="math math-display">$$a$$</span> now
                        $$⏎⏎a⏎⏎$$                              § <div class="math math-display">$$a$$</div>
            ![](talk.pdf)                          § <a href="talk.pdf">talk.pdf</a>
            a<!-- note -->b                        § <p>ab</p>
            ```math⏎a_1⏎```                        § <div class="math math-display">$$a_1$$</div>
            $5 or $10, *or* $5-$10                 § <p>$5 or $10, <em>or</em> $5-$10</p>
            $HOME/$USER ${a}/${b} $(x)/$(y)        § <p>$HOME/$USER ${a}/${b} $(x)/$(y)</p>
            \\$a$ and $5 `b$`                      § <p>$a$ and $5 <code>b$</code></p>
            $$ is the *PID*⏎⏎More                  § <p>$$ is the <em>PID</em></p><p>More</p>
            ```js title="a<b.js" {2}⏎a⏎b⏎```       § <figcaption>a&lt;b.js</figcaption>
            ```js title="app.js" {2}⏎a⏎b⏎```       § <span class="line">a</span><mark class="line">b</mark>
            ```{.python}⏎a⏎```                     § <code class="language-python">a</code>
            ```go {linenos=table,hl_lines=[1,"3-4"],linenostart=9}⏎a⏎b⏎``` § <mark class="line" data-line="9">a</mark><span class="line" data-line="10">
            ```rust,hl_lines=1 3,hide_lines=2,name=m.rs⏎a⏎b⏎c⏎``` § <mark class="line">a</mark><mark class="line">c</mark>
            ```js ins={1} del={2} "3" mark="x3"⏎a⏎b⏎c⏎``` § <ins class="line">a</ins><del class="line">b</del><span class="line">c
            ```diff lang="js"⏎+a⏎-b⏎```            § <code class="language-js"><ins class="line">a</ins><del class="line">b</del>
            ```js showLineNumbers=false⏎a⏎```      § <code class="language-js">a</code>
            A⏎B⏎: one⏎: two⏎⏎C⏎⏎: three            § <dl><dt>A</dt><dt>B</dt><dd>one</dd><dd>two</dd><dt>C</dt><dd>three</dd></dl>
            : alone                                § <p>: alone</p>
            ![a](b.png "Not found")                § <p><img
            ![a](/images/7 "A <cap>")              § <figcaption>A &lt;cap&gt;</figcaption></figure>
            ![a](b.png)⏎*The `b`*                  § <figcaption>The <code>b</code></figcaption>
            ![A demo](d.mp4)                       § <video src="d.mp4" aria-label="A demo" controls="" preload="metadata"></video>
            > [!TIP] My *own*⏎> Text               § <p class="alert-title">My <em>own</em></p><p>Text</p>
            > [!danger]-⏎> Text                    § <details class="alert alert-caution"><summary class="alert-title">Danger</summary>
            :tada::+1: `:tada:` a:tada: :nope:     § 🎉👍 <code>:tada:</code> a:tada: :nope:
            ¬## Done :tada:¬                       § <h2 id="done-tada">Done 🎉</h2>
            https://example.com/docs，然后 https://b.example。 § >https://example.com/docs</a>，然后 <a href="https://b.example">
            **注意：**先**备份**`注意：**先`       § <strong>注意：</strong>先<strong>备份</strong><code>注意：**先</code>
            用**`x`**来                            § 用<strong><code>x</code></strong>来
            <picture><source media="(a)" srcset="d.png 2x"><img src="l.png"></picture> § <source media="(a)" srcset="d.png 2x">
            <svg viewBox="0 0 1 1">⏎⏎    <path d="M0 0" style="fill: red"/><g/>⏎</svg> § <path d="M0 0" fill="red"></path><g></g></svg>
            A <svg width="1"><text>a &amp; b</text></svg> b § A <svg width="1"><text>a &amp; b</text></svg> b
            <svg><style>g{}</style></svg>          § src="data:image/svg+xml;base64,
            <iframe src="//www.youtube.com/embed/abc?start=9"></iframe> § href="https://www.youtube.com/watch?v=abc&amp;t=9" data-frame="https://www.youtube-nocookie.com/embed/abc?
            <iframe src="https://a.example/x" title="Map"/> § href="https://a.example/x">Map</a>
            """)
    void rendersAsMeant(String markdown, String expected) {
        assertThat(html(markdown)).contains(expected);
        assertThat(html(markdown + RAW)).contains(expected, "<kbd>k</kbd>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Put the <script> tag last.",
                "<script> tags go last.",
                "<style> is for CSS.",
                "A <textarea> and a <title> element.",
                "Use List<String> or <your-name> here.",
                "The <video> and <details> elements.",
                "<details> is handy.",
                "<svg> is for drawings.",
                "Between <script> and </script> goes code.",
                "<!-- is how a comment starts.",
                "<?php starts a file.",
                "Add <meta charset=\"utf-8\"> first.",
                "An <iframe> or <plaintext> tag.",
                "Use the <p> tag.",
                "The <br> tag.",
                "From <title> to </title> it runs."
            })
    void aTagThatIsTalkedAboutShowsAsTyped(String sentence) {
        String rest = "\n\nThe *rest*.\n\n```html\n<script>a</script><svg></svg>\n```\n";
        assertThat(Jsoup.parse(render(sentence + rest).html())
                        .select("body > p")
                        .eachText())
                .containsExactly(sentence, "The rest.");
    }

    @Property(seed = "12", tries = 400)
    void noProseIsLostAndNothingRunsWhateverTagsStandBetween(@ForAll long seed) {
        List<String> pieces = List.of(
                "<script>",
                "<style>",
                "<iframe src=\"https://a.example\"/>",
                "<iframe>",
                "<object>",
                "<noscript>",
                "<textarea>",
                "<xmp>",
                "<select>",
                "<template>",
                "<title>",
                "<svg onload=\"x\">",
                "<div>",
                "</div>",
                "<table>",
                "<a href=\"",
                "<img src=x onerror=x>",
                "<video src=\"v.mp4\">",
                "<embed src=\"javascript:x\">",
                "<math>",
                "<!--",
                "$$",
                "$",
                ": ",
                "> [!NOTE]-",
                "**：",
                "\n",
                "\n\n",
                "\n\n");
        Random random = new Random(seed);
        StringBuilder markdown = new StringBuilder();
        IntStream.range(0, 6)
                .forEach(i -> markdown.append(pieces.get(random.nextInt(pieces.size())))
                        .append(pieces.get(random.nextInt(pieces.size())))
                        .append("\n\nword")
                        .append(i)
                        .append(random.nextBoolean() ? " " : "\n\n"));
        org.jsoup.nodes.Document page = Jsoup.parse(render(markdown.toString()).html());
        assertThat(page.select("script, style, iframe, object, embed, [onload], [onerror], [href^=javascript]"))
                .as(markdown.toString())
                .isEmpty();
        page.select("video").remove();
        assertThat(page.text())
                .as(markdown.toString())
                .contains("word0", "word1", "word2", "word3", "word4", "word5")
                .doesNotContain("\ufdd0");
    }

    @Test
    void onlyATableWithMuchInARowIsWide() {
        String head = "| a | b | c |⏎|-|-|-|⏎";
        assertThat(html(head + "| 1 | 2 | 3 |")).doesNotContain("wide", "unbroken");
        assertThat(html(head + "| 2024-02-08 | a - b<br> | 3 |"))
                .containsOnlyOnce("unbroken")
                .contains("class=\"unbroken\">2024");
        assertThat(html(head + "| 1 | 2 | " + "word ".repeat(10) + "|")).contains("class=\"wide\"");
        assertThat(html(head + "| 1 | 2<br> | " + "word ".repeat(10) + "|")).contains("class=\"wide\"");
    }

    @Test
    void aDollarSignIsTextWhenItsParagraphEndsWithABackslash() {
        assertThat(html("Pay $5 into C:\\")).contains("<p>Pay $5 into C:\\</p>");
    }

    @Test
    void aTableCellMayHoldHtml() {
        assertThat(html("| a |⏎|---|⏎| b<br>c `d` |⏎| e |  ⏎")).contains("<td>b<br>c <code>d</code></td>");
    }

    @Test
    void whatIsLeftOutIsReportedWithItsLine() {
        Outline outline = Markdown.outline("""
                Intro.

                <div style="color: red">
                <script>
                x()
                </script>
                <font color="red">Red</font> <b style="x">b</b>
                <div style="x"></div></div>

                [a](javascript:x) <iframe src="https://maps.example/x"></iframe>

                | a | b |
                |---|---|
                | $|x|$ | 5 |
                | `a\\|b` | c | |
                """);
        assertThat(outline.notices())
                .extracting(notice -> notice.lines() + " " + notice.message())
                .containsExactlyInAnyOrder(
                        "[3, 8] The attribute style of <div> was left out.",
                        "[4] <script> was left out with its content.",
                        "[7] <font> was left out, and its content was kept.",
                        "[14] This row has more cells than the table's header, and the last were left out. Write a pipe in a cell as \\|.",
                        "[7] The attribute style of <b> was left out.",
                        "[10] An address that starts with javascript: was left out.",
                        "[10] A frame is shown as a link. To show it, add maps.example to DEVLOG_FRAME_HOSTS on the server.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Teaser⏎⏎<!--more-->⏎⏎The rest                   § Teaser
            One. <!-- more --> Two.                         § One.
            <h2>Head</h2><p>All <b>HT</b>ML.</p><p>Two.</p> § All HTML. Two.
            <p>Teaser</p><!--more--><p>Rest</p>             § Teaser
            <!--more-->⏎⏎Only this                          § Only this
            """)
    void theOpeningIsTheTeaserOrTheFirstWords(String markdown, String opening) {
        assertThat(Markdown.outline(markdown.replace("⏎", "\n")).opening()).isEqualTo(opening);
    }

    @Test
    void aPageNeedsOnlyWhatItsTextUses() {
        assertThat(render("Costs $5 or $10." + RAW).needs()).isEqualTo(RenderedHtml.Needs.NOTHING);
        assertThat(render("$a$⏎⏎```mermaid⏎a⏎```").needs())
                .isEqualTo(new RenderedHtml.Needs(Set.of(""), true, true, false, Set.of()));
        assertThat(render("<iframe src='https://player.vimeo.com/video/1'></iframe>")
                        .needs()
                        .frameOrigins())
                .containsExactly("https://player.vimeo.com");
        assertThat(text("<a class='embed' data-frame='javascript:x' href='/'>a</a><wbr data-own='7'>"))
                .isEqualTo("a");
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "$",
                "$a ",
                "$$a\n\n",
                "$$\n",
                "$`",
                "a\n: b\n",
                ":a",
                ":tada:",
                "：**a",
                "<svg \n",
                "<svg a> ",
                "<script>\n\n",
                "<div><script>",
                "<div><!--",
                "<div><svg>",
                "<iframe src=a>",
                "![](a \"b\")\n\n",
                "> [!NOTE]-\n\n",
                "http://a，",
                "<b x=\"",
                "a\n$$ b $$ $$\n"
            })
    void pathologicalTextIsRendered(String piece) {
        String markdown = piece.repeat(20_000);
        assertThat(Markdown.outline(markdown)).isNotNull();
        assertThat(render(markdown).html()).doesNotStartWith("<pre>");
    }

    @Test
    void theLimitsHoldForTheNewSyntaxToo() {
        assertThatThrownBy(() -> Markdown.outline("$a$ ".repeat(500_000))).hasMessageContaining("markup characters");
        assertThatThrownBy(() -> Markdown.outline(IntStream.range(0, 102)
                        .mapToObj(depth -> "  ".repeat(depth) + ": a\n")
                        .collect(Collectors.joining("", "a\n", ""))))
                .hasMessageContaining("100 levels");
    }
}
