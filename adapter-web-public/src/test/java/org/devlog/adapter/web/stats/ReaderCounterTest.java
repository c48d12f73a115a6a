package org.devlog.adapter.web.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.adapter.web.TestBlog;
import org.devlog.application.stats.StatsReport;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReaderCounterTest {
    private static final String BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

    private final TestBlog blog = new TestBlog();

    @AfterEach
    void stop() {
        blog.close();
    }

    private Http.Got read(String path, String referrer) {
        return blog.site.get(path, "User-Agent", BROWSER, "Referer", referrer);
    }

    private StatsReport report() {
        return blog.app.statistics.report(2);
    }

    @Test
    void viewsAreCountedWithTheHostsThatReferredThemAndBotsApart() {
        blog.post("# Hello");
        for (String referrer : List.of(
                "https://www.News.example/item?id=secret", "https://news.example/", "https://blog.example/", "<b>")) {
            assertThat(read("/blog/hello", referrer).header("Set-Cookie")).isNull();
        }
        blog.site.get("/blog/hello", "User-Agent", "Mozilla/5.0 (compatible; Googlebot/2.1)");
        blog.site.get("/blog/hello", "User-Agent", BROWSER + "x".repeat(400));
        blog.post("---\ntitle: Draft\ndraft: true\n---\n");
        read(blog.previewPath("draft"), "");
        read("/favicon.ico", "");

        StatsReport report = report();
        assertThat(report.views()).isEqualTo(4);
        assertThat(report.botViews()).isEqualTo(2);
        assertThat(report.posts()).map(StatsReport.PostViews::views).containsExactly(4L);
        assertThat(report.referrers()).containsExactly(new StatsReport.Named("news.example", 2));
    }

    @Test
    void missingPagesAndEmptySearchesAreCountedButNoPreviewAddress() {
        blog.post("# Hello");
        blog.site.get("/wp-login.php");
        for (String path : List.of(
                "/old/post",
                "/old/post/",
                "/preview/expired",
                "/posts?search=Zi",
                "/posts?search=zig",
                "/posts?search=hello",
                "/posts?search=rust&tags=a")) {
            read(path, "");
        }

        StatsReport report = report();
        assertThat(report.views()).isZero();
        assertThat(report.missing()).containsExactly(new StatsReport.Named("/old/post", 2));
        assertThat(report.missingForBots()).containsExactly(new StatsReport.Named("/wp-login.php", 1));
        assertThat(report.emptySearches()).map(StatsReport.Named::name).containsExactly("zig");
    }

    @Test
    void subscribersAreThoseThatAServiceReportsAndEachOtherClientOnce() {
        for (int fetch = 0; fetch < 3; fetch++) {
            blog.site.get("/feed.xml", "User-Agent", "Feedly/1.0 (+http://feed.example; 16 subscribers)");
            blog.site.get("/atom.xml", "User-Agent", "Newsboat/2", "X-Forwarded-For", "192.0.2.1");
            blog.site.get("/feed.xml", "User-Agent", "Newsboat/2", "X-Forwarded-For", "192.0.2.2");
            blog.site.get("/feed.xml", "User-Agent", "Googlebot/2.1");
        }
        assertThat(report().subscribers()).isEqualTo(18);
    }

    @Test
    void readersBehindOneProxyAreToldApart() {
        for (String reader : List.of("192.0.2.1", "192.0.2.2", "192.0.2.2")) {
            blog.site.get("/feed.xml", "User-Agent", "A/1", "X-Forwarded-For", reader + ", 198.51.100.7");
            blog.site.get("/feed.xml", "User-Agent", "B/1", "X-Forwarded-For", "10.0.0.1", "Fly-Client-IP", reader);
        }
        assertThat(report().subscribers()).isEqualTo(4);
    }

    @Test
    void aPageThatABrowserLoadsInAdvanceIsNotCounted() {
        blog.post("# Hello");
        for (String path : List.of("/blog/hello", "/blog/hello", "/missing")) {
            blog.site.get(path, "User-Agent", BROWSER, "Sec-Purpose", "prefetch");
            blog.site.get(path, "User-Agent", BROWSER, "Sec-Purpose", "prefetch;prerender");
            blog.site.get(path, "User-Agent", BROWSER, "Purpose", "prefetch");
            blog.site.get(path, "User-Agent", BROWSER, "X-Moz", "prefetch");
        }
        read("/blog/hello", "");
        assertThat(report().views()).isEqualTo(1);
        assertThat(report().missing()).isEmpty();
    }

    @Test
    void aReferrerIsItsHostAloneAndAPhoneIsNoBot() {
        blog.post("# Hello");
        for (String referrer :
                List.of("https://a.example:8443?q", "android-app://a.example", "https://me:secret@b.example/")) {
            blog.site.get("/blog/hello", "User-Agent", "Mozilla/5.0 (Linux; CUBOT X30)", "Referer", referrer);
        }
        assertThat(report().views()).isEqualTo(3);
        assertThat(report().referrers()).containsExactly(new StatsReport.Named("a.example", 2));
    }
}
