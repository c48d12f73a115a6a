package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.List;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public site in a real browser. */
@Tag(Services.TAG)
class ReaderTest extends InABrowser {
    @BeforeAll
    void fill() {
        blog.ok("sync", Blog.EXAMPLES);
        for (int i = 1; i <= 35; i++) {
            blog.post("---\ntitle: Note %d\ndate: 2020-01-01 00:%02d\ntags: %s\n---\nWe deployed the gadget."
                    .formatted(i, i, i % 2 == 0 ? "even" : "odd"));
        }
        String sections = ("## Section\n\n" + "Words to read. ".repeat(100) + "\n\n").repeat(3);
        String wideCode = "```rust\nfn " + "long_".repeat(60) + "() {}\n```\n\n";
        String wideTable = "|heading".repeat(20) + "|\n" + "|-".repeat(20) + "|\n" + "|cell".repeat(20) + "|\n\n";
        String longWord = "x".repeat(200);
        blog.post("---\ntitle: Wide\ndate: 2019-01-01\n---\n" + sections + wideCode + wideTable + longWord);
    }

    private static void awaitCount(Page page, String count) {
        page.locator("#Count:text-is('" + count + "')")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    }

    @Test
    void searchAndFiltersLiveInTheAddress() {
        Page page = open(Chromium.desktop(), "/");
        page.locator("#Search").pressSequentially("deploying");
        awaitCount(page, "35 posts");
        assertThat(page.locator("mark").first().textContent()).isEqualTo("deployed");
        page.click("#Suggested a:text('#even')");
        awaitCount(page, "17 posts");
        assertThat(page.url()).endsWith("/posts?search=deploying&tags=even");
        page.goBack();
        awaitCount(page, "35 posts");
        page.goForward();
        awaitCount(page, "17 posts");
        page.click("#Active a:has-text('deploying')");
        page.waitForURL("**/posts?tags=even");
        assertThat(page.inputValue("#Search")).isEmpty();
        page.fill("#Search", "relia");
        page.waitForURL("**search=relia*");
        assertThat(page.locator("#Suggested a").first().textContent()).isEqualTo("#reliability");
        assertThat(page.context().cookies()).isEmpty();
    }

    @Test
    void backReturnsToTheSamePlaceInAScrolledList() {
        Page page = open(Chromium.desktop(), "/posts?search=gadget");
        page.waitForCondition(() -> {
            page.mouse().wheel(0, 2_000);
            return page.locator(".cards > li").count() == 35;
        });
        Locator link = page.locator(".cards h2 a").nth(27);
        link.scrollIntoViewIfNeeded();
        page.waitForTimeout(300);
        Object top = page.evaluate("scrollY");
        link.click();
        page.waitForURL("**/blog/**");
        page.goBack();
        page.waitForCondition(() -> page.evaluate("scrollY").equals(top));
        assertThat(page.locator(".cards h2").allTextContents())
                .hasSizeGreaterThan(27)
                .doesNotHaveDuplicates();
    }

    /** Drags a finger from the middle of an element, down for a positive distance. */
    private static void swipe(Page page, String selector, int distance) {
        BoundingBox box = page.locator(selector).boundingBox();
        double x = box.x + box.width / 2;
        double y = box.y + box.height / 2;
        CDPSession session = page.context().newCDPSession(page);
        touch(session, "touchStart", "{x:%s,y:%s}".formatted(x, y));
        for (int step = 1; step <= 4; step++) {
            touch(session, "touchMove", "{x:%s,y:%s}".formatted(x, y + distance * step / 4.0));
        }
        touch(session, "touchEnd", "");
    }

    private static void touch(CDPSession session, String type, String point) {
        String event = "{type:" + type + ",touchPoints:[" + point + "]}";
        session.send("Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
    }

    @Test
    void onAPhoneTheDrawerOpensAndCloses() {
        Page page = open(Chromium.phone().setReducedMotion(ReducedMotion.REDUCE), "/");
        assertThat(page.isVisible("#Search")).isFalse();
        page.tap(".drawer-handle");
        page.keyboard().type("lease");
        awaitCount(page, "2 posts");
        assertThat(page.locator(".drawer :is(a, button, input):visible").all())
                .hasSizeGreaterThan(3)
                .allMatch(target -> target.boundingBox().height >= 43.9);
        Chromium.assertAccessibleAndNoWiderThanTheScreen(page);
        page.keyboard().press("Escape");
        page.waitForSelector(".drawer-handle:focus");
        assertThat(page.inputValue("#Search")).isEqualTo("lease");
        swipe(page, ".drawer-handle", -120);
        page.waitForSelector("#Search:focus");
        swipe(page, ".drawer-grip", 120);
        page.waitForCondition(() -> !page.isVisible("#Search"));
    }

    @Test
    void onAPhoneTheHeaderIsOneRowAndItsMenuNeedsNoScript() {
        Page page = open(Chromium.phone().setJavaScriptEnabled(false), "/blog/retries");
        assertThat(page.locator(".masthead").boundingBox().height).isLessThan(70);
        assertThat(page.isVisible("#Menu")).isFalse();
        page.tap(".menu");
        page.tap("#Menu >> text=Tags");
        page.waitForURL("**/tags");
    }

    @Test
    void aSeriesIsReadInOrderWithHighlightedCode() {
        Page page = open(Chromium.desktop().setPermissions(List.of("clipboard-read", "clipboard-write")), "/series");
        page.click("text=Building a queue");
        page.click("text=A queue in one table");
        page.click(".steps [rel=next]");
        page.waitForSelector(".language-diff .hljs-addition");
        assertThat(page.innerText(".kicker")).startsWith("Part 2 of 3");
        page.locator(".copy").first().click();
        page.waitForSelector("text=Copied");
        assertThat((String) page.evaluate("navigator.clipboard.readText()")).startsWith("UPDATE jobs");
        page.navigate("/blog/what-wal-mode-buys");
        page.waitForSelector(".language-elixir .hljs-symbol");
    }

    @Test
    void onAWideScreenTheContentsStandBesideTheTextAndFollowTheReader() {
        Page page = open(Chromium.desktop().setReducedMotion(ReducedMotion.REDUCE), "/blog/wide");
        page.locator(".contents a").nth(1).click();
        page.waitForSelector(".contents li:nth-child(2) [aria-current]");
        BoundingBox contents = page.locator(".contents details").boundingBox();
        BoundingBox code = page.locator(".prose pre").boundingBox();
        assertThat(contents.y).isBetween(0.0, 200.0);
        assertThat(contents.x).isGreaterThan(code.x + code.width);
        assertThat(code.width).isGreaterThan(page.locator(".prose p").first().boundingBox().width);
        assertThat(code.height).as("one line, with no row for the button").isLessThan(70);
    }

    @Test
    void theThemeFollowsTheSystemUntilItIsSwitched() {
        Page page = open(Chromium.desktop().setColorScheme(ColorScheme.DARK), "/");
        String background = "getComputedStyle(document.body).backgroundColor";
        assertThat(page.evaluate(background)).isEqualTo("rgb(21, 24, 27)");
        page.click(".theme");
        page.navigate("/tags");
        assertThat(page.evaluate(background)).isEqualTo("rgb(253, 252, 250)");
    }

    @Test
    void everythingWorksWithoutScript() {
        Page page = open(Chromium.phone().setJavaScriptEnabled(false), "/");
        page.fill("#Search", "gadget");
        page.click(".finder button");
        page.click("#Suggested a:text('#odd')");
        page.click(".pages [rel=next]");
        page.waitForURL("**/posts?search=gadget&tags=odd&page=2");
        assertThat(page.locator(".cards > li").count()).isEqualTo(8);
    }

    @Test
    void anSvgThatIsOpenedDirectlyRunsNoScript() {
        String url = api.upload(
                        "note-1",
                        "x.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg'><script>document.documentElement.id='ran'</script></svg>"
                                .getBytes(UTF_8))
                .at("/url");
        assertThat(open(Chromium.desktop(), url).locator("svg").getAttribute("id"))
                .isNull();
        assertThat(chromium.faults()).anyMatch(message -> message.contains("Blocked script"));
    }

    @ParameterizedTest
    @CsvSource({"LIGHT,true", "DARK,true", "LIGHT,false", "DARK,false"})
    void pagesAreAccessibleAndFit(ColorScheme theme, boolean phone) {
        Page page = chromium.open((phone ? Chromium.phone() : Chromium.desktop()).setColorScheme(theme), site.base());
        for (String path : List.of(
                "/",
                "/posts?search=queue&tags=sqlite",
                "/posts?search=zzz",
                "/blog/wide",
                "/blog/a-queue-in-one-table",
                "/blog/leases-not-locks",
                "/blog/retries",
                "/series/building-a-queue",
                "/archive",
                "/tags")) {
            page.navigate(path);
            Chromium.assertAccessibleAndNoWiderThanTheScreen(page);
        }
    }
}
