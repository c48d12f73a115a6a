package org.devlog.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HTML in a post gives the tree that a browser builds, less what the allow-list removes. */
class HtmlTreeTest {
    private static String html(String markdown) {
        return Markdown.render(markdown, "Title", LinkTargets.AS_WRITTEN, false).html();
    }

    private static List<String> notices(String markdown) {
        return Markdown.outline(markdown).notices().stream()
                .map(notice -> notice.lines() + " " + notice.message())
                .toList();
    }

    static Stream<Arguments> removedElements() {
        return Stream.of(
                arguments("<input id=\"mail\" type=\"email\">", ""),
                arguments("<label>Mail <input name=\"m\"></label>", "<p>Mail </p>"),
                arguments("<body>\n<p>a</p>", "<p>a</p>"),
                arguments("<!doctype html><html><head><meta charset=utf-8><body><p>a", "<p>a</p>"),
                arguments("<div><select><option>a<option>b</select></div>", "<div>ab</div>"),
                arguments("<article><p>a</article>b", "<p>a</p>b"),
                arguments("<font color=\"red\">a", "<p>a</p>"),
                arguments("<div><textarea><b>a</b> &amp;</textarea></div>", "<div>&lt;b&gt;a&lt;/b&gt; &amp;</div>"),
                arguments("<div><script>if (a<b) c('</div>')</script>d</div>", "<div>d</div>"),
                arguments("<div><![if !lists]>a<![endif]></div>", "<div>a</div>"),
                arguments("<div>\n<!-- <p>a</p>\n\n<p>b</p> -->\nc</div>", "<div>c</div>"));
    }

    static Stream<Arguments> sloppyTags() {
        String link = "<p>See <a href=\"/a\">b</a></p>";
        return Stream.of(
                arguments("See <a href=\"/a\" =\"x\">b</a>", link),
                arguments("<p>See <a href=\"/a\" =\"x\">b</a></p>", link),
                arguments("See <a href=\"/a\"target=\"x\">b</a>", link),
                arguments("See <a href=\"/a\"\",\n x>b</a>", link),
                arguments("<p>See <A HREF=' /\na '>b</A x></p>", link),
                arguments("See <a href=/a?b=c>d</a>", "<p>See <a href=\"/a?b=c\">d</a></p>"),
                arguments("<p><a href=/a/>b</a></p>", "<p><a href=\"/a/\">b</a></p>"),
                arguments("<p title=\"a > b <i>\">c</p>", "<p title=\"a &gt; b &lt;i&gt;\">c</p>"));
    }

    static Stream<Arguments> repairedTrees() {
        return Stream.of(
                arguments(
                        "<table><thead><th>a</th></thead><td>b</table>",
                        "<table tabindex=\"0\"><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>"),
                arguments(
                        "<ol><li>a</li>\n\n```\nb\n```\n\n<li>c</li></ol>",
                        "<ol><li>a</li><pre tabindex=\"0\"><code>b</code></pre><li>c</li></ol>"),
                arguments("<ul><li>a</li><ul><li>b</ul></ul>", "<ul><li>a</li><ul><li>b</li></ul></ul>"),
                arguments("<p><b>a<i>b</b>c</i></p>", "<p><b>a<i>b</i></b><i>c</i></p>"),
                arguments("</div></main>a", "a"),
                arguments("<li><div><article><li>a</li></article></div></li>", "<li><div></div></li><li>a</li>"),
                arguments("<div><svg><text>a<br>b</text></svg></div>", "<div><svg><text>a</text></svg>b</div>"));
    }

    /** A browser would lose some of this text. */
    static Stream<Arguments> keptText() {
        return Stream.of(
                arguments("<p>if a<b then c</p>", "<p>if a&lt;b then c</p>"),
                arguments(
                        "<pre>" + "i<n; ".repeat(9) + "</pre>\n\na",
                        "<pre tabindex=\"0\">" + "i&lt;n; ".repeat(9) + "</pre><p>a</p>"),
                arguments("<p>a <!-- b <i>c</i></p>", "<p>a &lt;!-- b <i>c</i></p>"),
                arguments("<p>a <a href=\"b</p>", "<p>a &lt;a href=&quot;b</p>"),
                arguments("<p>Vec<Option> in the <body>.</p>", "<p>Vec&lt;Option&gt; in the &lt;body&gt;.</p>"),
                arguments("<p><code><body></code></p>", "<p><code>&lt;body&gt;</code></p>"),
                arguments("<body> holds it.", "<p>&lt;body&gt; holds it.</p>"),
                arguments("<p><https://a.example/?b=c></p>", "<p>&lt;https://a.example/?b=c&gt;</p>"),
                arguments("<p><?php echo 1 ?></p>", "<p>&lt;?php echo 1 ?&gt;</p>"),
                arguments("If a <b and c, then d> e", "<p>If a &lt;b and c, then d&gt; e</p>"),
                arguments("A <img src={\"a\"}> b", "<p>A &lt;img src={&quot;a&quot;}&gt; b</p>"));
    }

    @ParameterizedTest
    @MethodSource({"removedElements", "sloppyTags", "repairedTrees", "keptText"})
    void givesThisTree(String markdown, String expected) {
        assertThat(html(markdown).replace("\n", "")).isEqualTo(expected);
    }

    @Test
    void aBlankFirstLineOfPreformattedTextStays() {
        assertThat(html("<pre>\n\na</pre>")).startsWith("<pre tabindex=\"0\">\n\na</pre>");
    }

    @Test
    void theWordsOfTwoRemovedBlocksStayApart() {
        assertThat(html("<header>a</header><footer>b</footer>")).contains("a\n\nb");
    }

    @Test
    void whatIsRemovedIsReportedOnce() {
        assertThat(notices("<body>\n<input\n type=\"email\" name=\"m\">\n<a href=\"/a\" =\"x\">b</a>"))
                .containsExactly(
                        "[1] <body> was left out.",
                        "[2] <input> was left out.",
                        "[4] The attribute =\"x\" of <a> was left out.");
    }

    @Test
    void aReferenceHasTheLineOfItsTag() {
        String markdown = "<div\n title=\"a\nb\">\n<!-- <hr>\n\n<hr> -->\n<img src=\"a (1).png\"></div>";
        assertThat(Markdown.outline(markdown).references())
                .containsExactly(new Outline.Reference(Outline.Use.IMAGE, "a (1).png", 7));
    }

    @Test
    void onlyBlocksAndBreaksSeparateWords() {
        assertThat(Markdown.outline("a<br>b\n\n<p>H<sub>2</sub>O</p><p>c &amp; d</p>")
                        .text())
                .isEqualTo("a b H2O c & d");
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {"<b><div>", "<table><td>", "<table>x<br>", "<b><p>x</b>", "</i>", "a<b ", "<![CDATA[", "<?"})
    void deepOrLongHtmlKeepsItsLastWord(String piece) {
        assertThat(html("<div>" + piece.repeat(3_000) + " end"))
                .startsWith("<div>")
                .contains(" end");
    }

    @Test
    void tagsThatABrowserWouldRepeatInEveryParagraphAreRefused() {
        String unclosed =
                IntStream.range(0, 12).mapToObj(i -> "<b id=" + i + ">").collect(Collectors.joining("", "<p>", ""));
        assertThatThrownBy(() -> Markdown.outline(unclosed + "<p>x".repeat(5_000)))
                .hasMessageContaining("HTML elements. Look for a tag that is never closed");
    }
}
