package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** For tests that read the site in Chromium. A script error or a request to another host fails the test. */
abstract class InABrowser extends SharedBlog {
    Chromium chromium;

    @BeforeAll
    void launch() {
        chromium = new Chromium();
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(chromium.faults()).isEmpty();
    }

    @AfterAll
    void quit() {
        chromium.close();
    }

    Page open(Browser.NewContextOptions options, String path) {
        Page page = chromium.open(options, site.base());
        page.navigate(path);
        return page;
    }
}
