package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.devlog.application.testing.Services;

/** The system's Chromium, driven by Playwright. It records script errors and requests to other hosts. */
final class Chromium implements AutoCloseable {
    /**
     * The axe accessibility checker. The library's own runner opens a second page for each analysis, which takes five
     * times as long.
     */
    private static final String AXE = AxeBuilder.getAxeScript();

    private final Playwright playwright = startPlaywright();
    private final Browser browser =
            playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program()));
    private final List<String> faults = new ArrayList<>();

    private static Playwright startPlaywright() {
        Services.require("Chromium");
        return Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    }

    static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions().setViewportSize(1360, 800);
    }

    static Browser.NewContextOptions phone() {
        return new Browser.NewContextOptions()
                .setViewportSize(360, 720)
                .setIsMobile(true)
                .setHasTouch(true);
    }

    Page open(Browser.NewContextOptions options, String base) {
        Page page = browser.newContext(options.setBaseURL(base)).newPage();
        page.setDefaultTimeout(20_000);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(base)) {
                faults.add("A request to " + request.url());
            }
        });
        return page;
    }

    /** Returns the errors in the console and the requests to other hosts, since the last call. */
    List<String> faults() {
        List<String> found = List.copyOf(faults);
        faults.clear();
        return found;
    }

    static void assertAccessibleAndNoWiderThanTheScreen(Page page) {
        page.evaluate(AXE);
        assertThat((List<?>) page.evaluate(
                        "async () => (await axe.run()).violations.map(rule => rule.id + ': ' + rule.nodes[0].html)"))
                .as(page.url())
                .isEmpty();
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as(page.url())
                .isLessThanOrEqualTo(page.viewportSize().width);
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Path program() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "Chromium is not on the PATH. Run bin/test, which installs it or says how."));
    }
}
