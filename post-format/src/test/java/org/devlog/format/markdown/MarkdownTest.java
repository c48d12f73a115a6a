package org.devlog.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    private static String html(String markdown) {
        return Markdown.render(markdown, "Title", LinkTargets.AS_WRITTEN, false).html();
    }

    static Stream<Arguments> gitHubSyntax() {
        return Stream.of(
                arguments("a | b\n--|--:\n1 | 2", "<td align=\"right\">2</td>"),
                arguments("- [x] done", "checked"),
                arguments("~~gone~~", "<del>gone</del>"),
                arguments("see https://example.com/a", "<a href=\"https://example.com/a\">"),
                arguments("note[^1]\n\n[^1]: text", "<li id=\"fn-1\">"),
                arguments("## Größe & `code`", "<h2 id=\"größe--code\">"),
                arguments("## A\n## A", "<h2 id=\"a-1\">"),
                arguments("## A {#mine}", "<h2 id=\"mine\"><span id=\"a\"></span>A</h2>"),
                arguments("> [!NOTE]\n> Mind", "<div class=\"alert alert-note\"><p class=\"alert-title\">Note</p>"),
                arguments("```Rust,ignore\nx\n```", "<code class=\"language-rust\">"),
                arguments("{{ a }} {% b %} [[${x}]]", "{{ a }} {% b %} [[${x}]]"),
                arguments("![a \"b\"](c.png)", "loading=\"lazy\""));
    }

    /** Raw HTML anywhere sends the whole post through the allow-list, so each case is tried both ways. */
    @ParameterizedTest
    @MethodSource("gitHubSyntax")
    void rendersGitHubsMarkdown(String markdown, String expected) {
        assertThat(html(markdown)).contains(expected);
        assertThat(html(markdown + "\n\n<kbd>k</kbd>")).contains(expected, "<kbd>k</kbd>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "<img src=x onerror=alert(1)>",
                "[a](javascript:alert(1))",
                "[a](JaVa&#9;Script:alert(1))",
                "[a](<\u0001javascript:alert(1)>)",
                "<a href=' javascript:alert(1)'>a</a>",
                "<a href='data:text/html,alert(1)'>a</a>",
                "![](data:image/svg+xml;base64,alert)",
                "<svg onload=alert(1)><style>alert(1)</style></svg>",
                "<iframe srcdoc='<script>alert(1)</script>'></iframe>",
                "<p style='background:url(alert)'>a</p>",
                "<form action=alert><input type=submit formaction=alert></form>"
            })
    void nothingRuns(String markdown) {
        assertThat(html(markdown)).doesNotContain("alert");
    }

    @Test
    void harmlessHtmlSurvives() {
        assertThat(
                        html(
                                "<details open><summary>s</summary><sup>2</sup><a id=\"here\"></a><table><tr><td>1</table></details>"))
                .contains("<details open", "<sup>2</sup>", "<a id=\"here\">", "<td>1</td>");
    }

    @Test
    void aHeadingThatRepeatsTheTitleIsShownOnce() {
        assertThat(html("# Title\n\nText")).isEqualTo("<p>Text</p>\n");
    }

    @Test
    void outlinesTextAndReferences() {
        Outline outline = Markdown.outline(
                "## Head\n\nOne *two*\n[a](a.md) ![alt](i.png)\n\n```\n[b](b.md)\n```\n[c][ref]\n\n[ref]: c.md");
        assertThat(outline.opening()).isEqualTo("One two a c");
        assertThat(outline.text()).isEqualTo("Head One two a alt [b](b.md) c");
        assertThat(outline.references())
                .containsExactly(
                        new Outline.Reference(Outline.Use.LINK, "a.md", 4),
                        new Outline.Reference(Outline.Use.IMAGE, "i.png", 4),
                        new Outline.Reference(Outline.Use.LINK, "c.md", 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"> ", "- "})
    void nestingStopsAtTheLimit(String level) {
        assertThat(Markdown.outline(level.repeat(100) + "x").text()).isEqualTo("x");
        assertThatThrownBy(() -> Markdown.outline(level.repeat(101) + "x")).hasMessageContaining("limit of 100 levels");
    }

    @Test
    void aStoredTextThatIsOverALimitIsReadAsPlainText() {
        String tooDeep = ">".repeat(101) + "x";
        assertThat(Markdown.outlineOfStored(tooDeep).text()).isEqualTo(tooDeep);
        assertThat(Markdown.plainText(tooDeep)).isEqualTo(tooDeep);
    }

    static Stream<Arguments> pathological() {
        return Stream.of(
                arguments("[".repeat(100_000), null),
                arguments("[a](".repeat(50_000), null),
                arguments("*a _b ".repeat(50_000), null),
                arguments("# same\n".repeat(50_000), null),
                arguments("<div>".repeat(50_000), null),
                arguments("<a ".repeat(50_000), null),
                arguments("![".repeat(5_000) + "a" + "](b)".repeat(5_000), "levels"),
                arguments("*".repeat(50_000) + "a" + "*".repeat(50_000), "levels"),
                arguments(">".repeat(100_000), "levels"),
                arguments("*a* ".repeat(1_000_000), "markup characters"),
                arguments("|a".repeat(1_000) + "\n" + "|-".repeat(1_000) + "\n" + "|x\n".repeat(1_000), "table cells"),
                arguments("[a]: /" + "x".repeat(50_000) + "\n\n" + "[a] ".repeat(1_000), "24 MiB"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pathological")
    void pathologicalTextIsRenderedOrRefusedByName(String markdown, String limit) {
        if (limit == null) {
            assertThat(Markdown.outline(markdown)).isNotNull();
            assertThat(html(markdown)).doesNotStartWith("<pre>");
        } else {
            assertThatThrownBy(() -> Markdown.outline(markdown))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining(limit);
            assertThat(html(markdown)).startsWith("<pre>");
        }
    }
}
