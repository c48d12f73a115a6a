package org.devlog.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.RenderedHtml;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The syntax beyond GitHub's plain Markdown. */
class PostSyntaxTest {
    private static final String RAW = "\n\n<kbd>k</kbd>";

    private static RenderedHtml render(String markdown) {
        return Markdown.render(markdown, "Title", LinkTargets.AS_WRITTEN, false);
    }

    private static String html(String markdown) {
        return render(markdown).html().replace("\n", "");
    }

    private static String text(String markdown) {
        return Jsoup.parse(html(markdown)).text();
    }

    static Stream<Arguments> formulas() {
        return Stream.of(
                arguments("$a*b*c$ and", "<span class=\"math\">$a*b*c$</span> and"),
                arguments("so $$a \\\\ d$$.", "<span class=\"math math-display\">$$a \\\\ d$$</span>."),
                arguments("$`a_1 < $b`$", "<span class=\"math\">$a_1 &lt; $b$</span>"),
                arguments("设$x_1$为", "设<span class=\"math\">$x_1$</span>为"),
                arguments("$$\na\n- b\n=\n$$", "<div class=\"math math-display\">$$a- b=$$</div>"),
                arguments("$$a\nb$$ holds", "<span class=\"math math-display\">$$ab$$</span> holds"),
                arguments("Take $$a\n$$ now", "Take <span class=\"math math-display\">$$a$$</span> now"),
                arguments("$$\n\na\n\n$$", "<div class=\"math math-display\">$$a$$</div>"),
                arguments("```math\na_1\n```", "<div class=\"math math-display\">$$a_1$$</div>"),
                arguments("$5 or $10, *or* $5-$10", "<p>$5 or $10, <em>or</em> $5-$10</p>"),
                arguments("$HOME/$USER ${a}/${b} $(x)/$(y)", "<p>$HOME/$USER ${a}/${b} $(x)/$(y)</p>"),
                arguments("\\$a$ and $5 `b$`", "<p>$a$ and $5 <code>b$</code></p>"),
                arguments("$$ is the *PID*\n\nMore", "<p>$$ is the <em>PID</em></p><p>More</p>"));
    }

    static Stream<Arguments> codeBlocks() {
        return Stream.of(
                arguments("```js title=\"a<b.js\" {2}\na\nb\n```", "<figcaption>a&lt;b.js</figcaption>"),
                arguments(
                        "```js title=\"app.js\" {2}\na\nb\n```",
                        "<span class=\"line\">a</span><mark class=\"line\">b</mark>"),
                arguments("```{.python}\na\n```", "<code class=\"language-python\">a</code>"),
                arguments(
                        "```go {linenos=table,hl_lines=[1,\"3-4\"],linenostart=9}\na\nb\n```",
                        "<mark class=\"line\" data-line=\"9\">a</mark><span class=\"line\" data-line=\"10\">"),
                arguments(
                        "```rust,hl_lines=1 3,hide_lines=2,name=m.rs\na\nb\nc\n```",
                        "<mark class=\"line\">a</mark><mark class=\"line\">c</mark>"),
                arguments(
                        "```js ins={1} del={2} \"3\" mark=\"x3\"\na\nb\nc\n```",
                        "<ins class=\"line\">a</ins><del class=\"line\">b</del><span class=\"line\">c"),
                arguments(
                        "```diff lang=\"js\"\n+a\n-b\n```",
                        "<code class=\"language-js\"><ins class=\"line\">a</ins><del class=\"line\">b</del>"),
                arguments("```js showLineNumbers=false\na\n```", "<code class=\"language-js\">a</code>"));
    }

    static Stream<Arguments> otherSyntax() {
        return Stream.of(
                arguments("![](talk.pdf)", "<a href=\"talk.pdf\">talk.pdf</a>"),
                arguments("a<!-- note -->b", "<p>ab</p>"),
                arguments(
                        "A\nB\n: one\n: two\n\nC\n\n: three",
                        "<dl><dt>A</dt><dt>B</dt><dd>one</dd><dd>two</dd><dt>C</dt><dd>three</dd></dl>"),
                arguments("A\n:   one\n\n    two", "<dd><p>one</p><p>two</p></dd>"),
                arguments("[![a](/images/7 \"Cap\")](/b)", "</a><figcaption>Cap</figcaption>"),
                arguments("    **注意：**先", "<code>**注意：**先</code>"),
                arguments(": alone", "<p>: alone</p>"),
                arguments("![a](b.png \"Not found\")", "<p><img"),
                arguments("![a](/images/7 \"A <cap>\")", "<figcaption>A &lt;cap&gt;</figcaption></figure>"),
                arguments("![a](b.png)\n*The `b`*", "<figcaption>The <code>b</code></figcaption>"),
                arguments(
                        "![A demo](d.mp4)",
                        "<video src=\"d.mp4\" aria-label=\"A demo\" controls=\"\" preload=\"metadata\"></video>"),
                arguments("> [!TIP] My *own*\n> Text", "<p class=\"alert-title\">My <em>own</em></p><p>Text</p>"),
                arguments(
                        "> [!danger]-\n> Text",
                        "<details class=\"alert alert-caution\"><summary class=\"alert-title\">Danger</summary>"),
                arguments(":tada::+1: `:tada:` a:tada: :nope:", "🎉👍 <code>:tada:</code> a:tada: :nope:"),
                arguments("## Done :tada:", "<h2 id=\"done-tada\">Done 🎉</h2>"),
                arguments(
                        "https://example.com/docs，然后 https://b.example。",
                        ">https://example.com/docs</a>，然后 <a href=\"https://b.example\">"),
                arguments("**注意：**先**备份**`注意：**先`", "<strong>注意：</strong>先<strong>备份</strong><code>注意：**先</code>"),
                arguments("用**`x`**来", "用<strong><code>x</code></strong>来"));
    }

    static Stream<Arguments> rawHtml() {
        return Stream.of(
                arguments(
                        "<picture><source media=\"(a)\" srcset=\"d.png 2x\"><img src=\"l.png\"></picture>",
                        "<source media=\"(a)\" srcset=\"d.png 2x\">"),
                arguments(
                        "<svg viewBox=\"0 0 1 1\">\n\n    <path d=\"M0 0\" style=\"fill: red\"/><g/>\n</svg>",
                        "<path d=\"M0 0\" fill=\"red\"></path><g></g></svg>"),
                arguments(
                        "A <svg width=\"1\"><text>a &amp; b</text></svg> b",
                        "A <svg width=\"1\"><text>a &amp; b</text></svg> b"),
                arguments(
                        "<iframe src=\"https://www.youtube.com/embed/videoseries?list=L\"></iframe>",
                        "youtube.com/playlist?list=L\""),
                arguments("<svg aria-label=\"Map\"><style>g{}</style></svg>", "alt=\"Map\""),
                arguments("<svg><style>g{}</style></svg>", "src=\"data:image/svg+xml;base64,"),
                arguments(
                        "<iframe src=\"//www.youtube.com/embed/abc?start=9\"></iframe>",
                        "href=\"https://www.youtube.com/watch?v=abc&amp;t=9\" data-frame=\"https://www.youtube-nocookie.com/embed/abc?"),
                arguments(
                        "<iframe src=\"https://a.example/x\" title=\"Map\"/>", "href=\"https://a.example/x\">Map</a>"));
    }

    /** Raw HTML anywhere sends the whole post through the allow-list, so each case is tried both ways. */
    @ParameterizedTest
    @MethodSource({"formulas", "codeBlocks", "otherSyntax", "rawHtml"})
    void rendersAsMeant(String markdown, String expected) {
        assertThat(html(markdown)).contains(expected);
        assertThat(html(markdown + RAW)).contains(expected, "<kbd>k</kbd>");
    }

    @Test
    void onlyATableWithMuchInARowIsWide() {
        String head = "| a | b | c |\n|-|-|-|\n";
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
        assertThat(html("| a |\n|---|\n| b<br>c `d` |\n| e |  \n")).contains("<td>b<br>c <code>d</code></td>");
    }

    static Stream<Arguments> openings() {
        return Stream.of(
                arguments("Teaser\n\n<!--more-->\n\nThe rest", "Teaser"),
                arguments("One. <!-- more --> Two.", "One."),
                arguments("<h2>Head</h2><p>All <b>HT</b>ML.</p><p>Two.</p>", "All HTML. Two."),
                arguments("<p>Teaser</p><!--more--><p>Rest</p>", "Teaser"),
                arguments("<!--more-->\n\nOnly this", "Only this"));
    }

    @ParameterizedTest
    @MethodSource("openings")
    void theOpeningIsTheTeaserOrTheFirstWords(String markdown, String opening) {
        assertThat(Markdown.outline(markdown).opening()).isEqualTo(opening);
    }

    @Test
    void aPageNeedsOnlyWhatItsTextUses() {
        assertThat(render("Costs $5 or $10." + RAW).needs()).isEqualTo(RenderedHtml.Needs.NOTHING);
        assertThat(render("$a$\n\n```mermaid\na\n```").needs())
                .isEqualTo(new RenderedHtml.Needs(Set.of(""), true, false, true, false, Set.of()));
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
