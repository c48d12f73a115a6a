package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.adapter.web.SharedTestBlog;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas outside a post's text, and the scripts that a page loads for them. */
class FormulasOnPagesTest extends SharedTestBlog {
    @BeforeAll
    void fill() {
        blog.post("""
                ---
                title: Bounds for $a<b$ in `$c$`
                subtitle: With \\(n_0\\)
                slug: bounds
                tags: [math]
                date: 2020-01-03
                ---
                ## One $x$
                ## Two
                ## Three
                """ + "word ".repeat(700));
        blog.post("---\ntitle: Water\ntags: [lab]\ndate: 2020-01-02\n---\nIt is $\\ce{H2O}$.");
        blog.post("---\ntitle: Pay ($) or ($)\ntags: [shop]\ndate: 2020-01-01\n---\nSet `$a$` to \\$b$.");
    }

    private static List<String> mathScripts(Document page) {
        return page.select("script[src~=katex|mhchem|math]").eachAttr("src").stream()
                .map(address -> address.substring(address.lastIndexOf('/') + 1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/blog/bounds", "/archive", "/tags/math", "/posts?search=bounds"})
    void aTitleHasItsFormulaWhereverItIsShown(String path) {
        Document page = blog.page(path);
        assertThat(page.select("main .math").eachText()).contains("$a<b$").doesNotContain("$c$");
        assertThat(mathScripts(page)).containsExactly("katex.min.js", "math.js");
        assertThat(blog.site.get(path).header("Content-Security-Policy")).contains("'unsafe-inline'");
    }

    @Test
    void theSubtitleAndTheContentsHaveTheirFormulas() {
        Document page = blog.page("/blog/bounds");
        assertThat(page.select(".lead .math, .contents .math").eachText()).containsExactly("$n_0$", "$x$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/blog/water", "/tags/lab"})
    void chemistryLoadsItsScriptBeforeTheFormulasAreTypeset(String path) {
        Document page = blog.page(path);
        assertThat(mathScripts(page)).containsExactly("katex.min.js", "mhchem.min.js", "math.js");
        blog.site.get(page.select("script[src*=mhchem]").attr("src")).expect(200);
    }

    @Test
    void aListWithoutFormulasLoadsNothingForThem() {
        Document page = blog.page("/tags/shop");
        assertThat(page.select(".math, link[href*=katex]")).isEmpty();
        assertThat(mathScripts(page)).isEmpty();
    }
}
