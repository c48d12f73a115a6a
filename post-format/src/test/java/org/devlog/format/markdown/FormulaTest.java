package org.devlog.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.markdown.syntax.PlainTextFormulas;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is a formula, and what only has dollar signs or backslashes. */
class FormulaTest {
    private static RenderedHtml render(String markdown) {
        return Markdown.render(markdown, "Title", LinkTargets.AS_WRITTEN, false);
    }

    private static Element page(String markdown) {
        return Jsoup.parse(render(markdown).html()).body();
    }

    private static List<String> formulasIn(String plainText) {
        return PlainTextFormulas.in(plainText).stream()
                .map(found -> found.formula().source())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pay in dollars ($) or pesos ($).",
                "Type \"$\" or \"$\".",
                "Type '$' or '$'.",
                "The sign **$** or **$**.",
                "See [$](/a) and [$](/b).",
                "Both <b>$</b>/<b>$</b>.",
                "It is $5 for one, or 8$.",
                "It is $5/$.50 now.",
                "从$100降到了50$。",
                "Cheap ($$) or dear ($$).",
                "From $$ to $$$.",
                "In a shell $$ is the process and so is $$ here.",
                "Some file\\(s\\) \\(an aside\\) \\(2\\) \\(2019-20\\) \\(my\\_name\\)",
                "Match \\(.*\\) or \\(\\w+\\) or \\([^ ]*\\).",
                "An a\\[i\\] \\[sic\\] \\[^1\\] \\[x = 1\\]",
                "\\[gallery ids=\"1\"\\]",
                "\\[C-x\\] is a key.",
                "\\[1] Knuth\n\\[2] Lamport",
                "Write \\begin{align} and then \\end{align}, or \\ref{figure}.",
                "Code: <code>$a_1$</code> `\\(a_1\\)`",
                "<pre>$a_1$</pre>"
            })
    void thisHasNoFormula(String markdown) {
        assertThat(page(markdown).select(".math")).isEmpty();
        assertThat(render(markdown).needs().math()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$[0,1)$",
                "$]0,1[$",
                "$(a, b]$",
                "$f'$",
                "$O(n log n)$",
                "$2 pi r$",
                "$a,$",
                "$)$",
                "$:=$",
                "$x$",
                "$total cost$",
                "$len-parent.len$",
                "$速度 = 距离/时间$",
                "$\\text{if it is so (}$"
            })
    void thisIsStillAFormula(String formula) {
        assertThat(page("So (" + formula + ") holds").select(".math").eachText())
                .containsExactly(formula);
    }

    static Stream<Arguments> otherDelimiters() {
        return Stream.of(
                arguments("A \\(a_1 * b_2 * c\\) b", List.of("$a_1 * b_2 * c$")),
                arguments("The \\( x \\)th, \\(O(n)\\) and \\(2\\)", List.of("$x$", "$O(n)$", "$2$")),
                arguments("So \\[\\sum_i i\\] is", List.of("$$\\sum_i i$$")),
                arguments("\\[E = mc^2\\]", List.of("$$E = mc^2$$")),
                arguments("\\[\na\n+ b \\\\[2pt]\n\\]", List.of("$$ a + b \\\\[2pt] $$")),
                arguments("\\begin{align*}\na\n- b\n\\end{align*}", List.of("$$\\begin{align*} a - b \\end{align*}$$")),
                arguments("See \\eqref{a} \\ref{b}\n$$\\label{a}$$", List.of("$\\eqref{a}$", "$$\\label{a}$$")),
                arguments("<table><td>$a &lt; b$<td>\\(c_1\\)</table>", List.of("$a < b$", "$c_1$")),
                arguments("<div>\n$$\na\n+ b\n$$\n</div>", List.of("$$ a + b $$")),
                arguments("![a](/images/7 \"The *curve* $x^2$\")", List.of("$x^2$")));
    }

    @ParameterizedTest
    @MethodSource("otherDelimiters")
    void theseAreFormulas(String markdown, List<String> formulas) {
        assertThat(page(markdown).select(".math").eachText()).isEqualTo(formulas);
    }

    static Stream<Arguments> displayFormulasInSentences() {
        return Stream.of(
                arguments("$$\nx = a\n+ b\n$$.", "$$ x = a + b $$", "."),
                arguments("$$\r\nx\r\n=\r\nb\r\n$$, where *b*\r\nis", "$$ x = b $$", ", where is"),
                arguments("Take $$\nx\n- b\n> c\n$$ now", "$$ x - b > c $$", "Take now"),
                arguments("Take $$x\n+ b$$\nnow", "$$x + b$$", "Take now"),
                arguments("> 1. So\n>    $$\n>    x\n>    + b\n>    $$.\n>\n>    More", "$$ x + b $$", "So ."),
                arguments("\\[\nx\n+ b\n\\].", "$$ x + b $$", "."),
                arguments("\\begin{gather}\nx\n* b\n\\end{gather}.", "$$\\begin{gather} x * b \\end{gather}$$", "."));
    }

    /** The text is repeated, because the parser must not run out of repairs. */
    @ParameterizedTest
    @MethodSource("displayFormulasInSentences")
    void aDisplayFormulaKeepsItsLinesAndTheTextAroundIt(String markdown, String formula, String around) {
        List<Element> found = page((markdown + "\n\n").repeat(8)).select("p > .math-display");
        assertThat(found).hasSize(8).allSatisfy(element -> {
            assertThat(element.text()).isEqualTo(formula);
            assertThat(element.parent().ownText()).isEqualTo(around);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Prices: $$\n- a\n- b", "Use `$$` for:\n- a\n- b", "\\[ x = 1\n- a\n- b"})
    void aListAfterAnUnclosedDelimiterStaysAList(String markdown) {
        assertThat(page(markdown).select("li").eachText()).containsExactly("a", "b");
    }

    @Test
    void alternativeTextKeepsItsFormula() {
        assertThat(page("![Graph of *$x^2$*](a.png)").select("img").attr("alt")).isEqualTo("Graph of $x^2$");
    }

    @Test
    void aSectionHasTheFormulasOfItsHeading() {
        assertThat(render("## *On* $a<b$ and `$c$` :tada:").sections())
                .extracting(RenderedHtml.Section::html)
                .containsExactly("On <span class=\"math\">$a&lt;b$</span> and $c$ 🎉");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n<kbd>k</kbd>"})
    void onlyAFormulaWithChemistryNeedsItsScript(String rawHtml) {
        assertThat(render("$\\ce{H2O}$" + rawHtml).needs().chemistry()).isTrue();
        assertThat(render("$\\centerdot$ `\\ce{H2O}`" + rawHtml).needs().chemistry())
                .isFalse();
    }

    @Test
    void theOpeningHasTheFormulasOfThePostAndNoOthers() {
        assertThat(Markdown.outline("For $5, \\(a_1\\) is $b$.").opening()).isEqualTo("For $5, $a_1$ is $b$.");
        String opening = Markdown.outline("The $`n`$th, \\$a$, `$b$`, `$$c$$` and `\\(d_1\\)`")
                .opening();
        assertThat(formulasIn(opening)).containsExactly("$n$");
        assertThat(opening.replace("\u2060", "")).isEqualTo("The $n$th, $a$, $b$, $$c$$ and \\(d_1\\)");
    }

    @Test
    void theOpeningDoesNotEndInsideAFormula() {
        assertThat(Markdown.outline("word ".repeat(38) + "$a + b + c + d + e$").opening())
                .endsWith("word…");
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "\\(",
                "\\(2\\) ",
                "\\[ ",
                "\\[\n",
                "\\ref{",
                "\\begin{align}\n",
                "a $$\n+ b\n\n",
                "$$\n+ b\n$$.\n",
                "<div>$a$ "
            })
    void pathologicalFormulasAreRendered(String piece) {
        assertThat(render(piece.repeat(5_000)).html()).doesNotStartWith("<pre>");
    }
}
