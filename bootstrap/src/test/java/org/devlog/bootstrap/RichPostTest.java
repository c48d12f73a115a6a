package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import java.util.Map;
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

    @Test
    void copyingLeavesOutNumbersAndPromptsAndAFootnoteOpensInPlace() {
        Page page = open(Chromium.desktop().setPermissions(List.of("clipboard-read", "clipboard-write")), EXAMPLE);
        page.waitForSelector(".diagram svg");
        Map.of(
                        "python",
                        "def delay(attempt, base=1.0, cap=60.0):\n    longest = min(cap, base * 2**attempt)\n    return random.uniform(0, longest)",
                        "console",
                        "python3 -c 'import backoff; print(backoff.delay(0) <= 1)'")
                .forEach((language, text) -> {
                    Locator button = page.locator(".code:has(.language-" + language + ") .copy");
                    button.click();
                    page.waitForCondition(() -> button.textContent().equals("Copied"));
                    assertThat(page.evaluate("navigator.clipboard.readText()")).isEqualTo(text);
                });
        assertThat(page.locator("ins.line .hljs-keyword").textContent()).isEqualTo("return");

        page.locator(".footnote-ref a").scrollIntoViewIfNeeded();
        Object top = page.evaluate("scrollY");
        page.click(".footnote-ref a");
        assertThat(page.innerText(".footnote-card")).contains("twelve days");
        assertThat(page.evaluate("scrollY")).isEqualTo(top);

        page.route(
                Pattern.compile("^https://"),
                route -> route.fulfill(new com.microsoft.playwright.Route.FulfillOptions()
                        .setContentType("text/html")
                        .setBody("")));
        page.waitForRequest(Pattern.compile("^https://"), () -> page.click(".embed"));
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
    void withoutScriptAndInAFeedTheSourcesShow() {
        Page page = open(Chromium.desktop().setJavaScriptEnabled(false), EXAMPLE);
        String[] sources = {"$\\min(c, b \\cdot 2^n)$", "flowchart LR", "Big Buck Bunny"};
        assertThat(page.innerText(".prose")).contains(sources);
        assertThat(site.get("/feed.json").json().findValuesAsText("content_html"))
                .anySatisfy(html -> assertThat(html).contains(sources).contains("src=\"" + site.base() + "/files/"));
        page.close();
    }
}
