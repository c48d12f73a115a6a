package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import java.util.regex.Pattern;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas, diagrams, code, media and footnotes in a real browser. */
@Tag(Services.TAG)
class RichPostTest extends InABrowser {
    private static final String EXAMPLE = "/blog/backoff-worked-out";

    /** Matches a URL such as {@code https://video.example/a}. The blog itself is on plain HTTP here. */
    private static final Pattern OTHER_SITE = Pattern.compile("^https://");

    @BeforeAll
    void fill() {
        assertThat(blog.ok("sync", Blog.EXAMPLES).out()).contains("0 warnings");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theExampleIsAccessibleOnALightDesktopAndADarkPhone(boolean phone) {
        Page page = open(phone ? Chromium.phone().setColorScheme(ColorScheme.DARK) : Chromium.desktop(), EXAMPLE);
        page.waitForSelector(".diagram svg");
        assertThat(page.locator(".math .katex").count())
                .isEqualTo(page.locator(".math").count())
                .isEqualTo(5);
        page.locator("picture").scrollIntoViewIfNeeded();
        page.waitForFunction(
                "document.querySelector('picture img').naturalWidth > 0 && document.querySelector('video').duration > 2");
        assertThat(site.get(page.evaluate("new URL(document.querySelector('picture img').currentSrc).pathname")
                                .toString())
                        .text())
                .contains(phone ? "#dfe2e6" : "#22252a");
        Chromium.assertAccessibleAndNoWiderThanTheScreen(page);
        page.close();
    }

    /** Clicks the copy button of the code block in this language, and returns the clipboard. */
    private static Object copy(Page page, String language) {
        Locator button = page.locator(".code:has(.language-" + language + ") .copy");
        button.click();
        page.waitForCondition(() -> button.textContent().equals("Copied"));
        return page.evaluate("navigator.clipboard.readText()");
    }

    @Test
    void copyingLeavesOutNumbersAndPromptsAndAFootnoteOpensInPlace() {
        Page page = open(Chromium.desktop().setPermissions(List.of("clipboard-read", "clipboard-write")), EXAMPLE);
        page.waitForSelector(".diagram svg");
        assertThat(copy(page, "python")).isEqualTo("""
                def delay(attempt, base=1.0, cap=60.0):
                    longest = min(cap, base * 2**attempt)
                    return random.uniform(0, longest)""");
        assertThat(copy(page, "console")).isEqualTo("python3 -c 'import backoff; print(backoff.delay(0) <= 1)'");

        assertThat(page.locator("ins.line .hljs-keyword").textContent()).isEqualTo("return");

        page.locator(".footnote-ref a").scrollIntoViewIfNeeded();
        Object top = page.evaluate("scrollY");
        page.click(".footnote-ref a");
        assertThat(page.innerText(".footnote-card")).contains("twelve days");
        assertThat(page.evaluate("scrollY")).isEqualTo(top);

        page.route(
                OTHER_SITE,
                route -> route.fulfill(
                        new Route.FulfillOptions().setContentType("text/html").setBody("")));
        page.waitForRequest(OTHER_SITE, () -> page.click(".embed"));
        assertThat(chromium.faults()).singleElement().asString().contains("https://www.youtube-nocookie.com/embed/");
        page.close();
    }

    @Test
    void whatCannotBeDrawnShowsItsSourceAndNoDiagramRunsScript() {
        blog.post("""
                # Wrong

                $\\nosuch{x}$ $\\href{javascript:alert(1)}{a}$

                ```mermaid
                not a diagram
                ```

                ```mermaid
                %%{init: {"securityLevel": "loose"}}%%
                flowchart LR
                  a["<b onmouseover='alert(1)'>A</b>"] --> b
                  click b "javascript:alert(1)"
                ```
                """);
        Page page = open(Chromium.desktop(), "/blog/wrong");
        page.waitForSelector(".diagram svg");
        assertThat(page.innerText(".prose")).contains("$\\nosuch{x}$", "not a diagram");
        assertThat(page.innerHTML(".diagram")).doesNotContain("alert");
        assertThat(page.locator(".math a").count()).isZero();
        // Chromium reports a handler even in the inert document that Mermaid cleans its labels in.
        assertThat(chromium.faults())
                .allMatch(fault -> fault.contains("violates the following Content Security Policy"));
        page.close();
    }

    @Test
    void formulasShareMacrosAndNumbersAndLabelsAreReadableOnADiagramsOwnFills() {
        blog.post("""
                ---
                title: Lengths in $\\R^n$
                date: 2001-01-01
                slug: lengths
                ---
                Water is $\\ce{H2O}$. See \\eqref{last} and $\\ref{own}$.

                $$\\newcommand{\\R}{\\mathbf{Q}} \\DeclareMathOperator{\\tr}{tr}$$

                \\begin{align}
                a &= \\begin{matrix} 1 \\\\ 2 \\end{matrix} \\\\ b &= 0 \\nonumber \\\\ c &= \\tr \\R \\tag{A} \\label{own}
                \\end{align}

                $$
                x = a
                + b \\label{last}
                $$.

                ```mermaid
                flowchart LR
                  A[Pale] --> B[Plain]
                  style A fill:#e0f0ff
                ```
                """);
        Page page = open(Chromium.desktop().setColorScheme(ColorScheme.DARK), "/blog/lengths");
        page.waitForSelector(".diagram svg");
        assertThat(page.locator(".math:not(.typeset)").count()).isZero();
        assertThat(page.textContent("h1 .katex-html")).isEqualTo("Qn");
        assertThat(page.locator(".math a .katex-html").allTextContents()).containsExactly("(2)", "A");
        assertThat(page.textContent("#equation-last .katex-html")).isEqualTo("x=a+b.(2)");
        String colour = "label => getComputedStyle(label).color";
        assertThat(page.locator(".diagram p:text('Pale')").evaluate(colour)).isEqualTo("rgb(0, 0, 0)");
        assertThat(page.locator(".diagram p:text('Plain')").evaluate(colour)).isNotEqualTo("rgb(0, 0, 0)");

        page.navigate("/posts?search=nothingmatchesthis");
        assertThat(page.locator("script[src*=katex]").count()).isZero();
        page.fill("#Search", "lengths");
        page.waitForSelector(".cards h2 .katex");
        page.close();
    }

    @Test
    void withoutScriptAndInAFeedTheSourcesShow() {
        Page page = open(Chromium.desktop().setJavaScriptEnabled(false), EXAMPLE);
        String[] sources = {"$\\min(c, b \\cdot 2^n)$", "flowchart LR", "Big Buck Bunny"};
        assertThat(page.innerText(".prose")).contains(sources);
        assertThat(site.get("/feed.json").json().findValuesAsText("content_html"))
                .anySatisfy(html -> assertThat(html).contains(sources).contains("src=\"" + site.base() + "/files/"));
        page.close();
    }
}
