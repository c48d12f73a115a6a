package org.devlog.adapter.web.asset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.adapter.web.TestBlog;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.post.PostImage;
import org.junit.jupiter.api.Test;

class AssetTest extends SharedTestBlog {
    private List<String> assetsOf(String path) {
        return blog.page(path).select("script[src], link[rel=stylesheet], link[rel=icon]").stream()
                .map(element -> element.attr("src") + element.attr("href"))
                .toList();
    }

    private int gzippedSize(String path) {
        return site.get(path, "Accept-Encoding", "gzip").expect(200).bytes().length;
    }

    @Test
    void aPostWithoutCodeCostsUnder30KbAndLoadsNoLibrary() {
        blog.siteFiles(Map.of(".site/style.css", "body { --accent: teal }"));
        String words = new Random(1)
                .ints(3_000, 0, 3_000)
                .mapToObj(i -> "w" + Integer.toString(i * 7919, 36))
                .collect(Collectors.joining(" "));
        blog.post("# Light\n\n" + words);
        List<String> assets = assetsOf("/blog/light");
        assertThat(assets)
                .hasSize(4)
                .allMatch(path -> site.get(path).header("Cache-Control").contains("immutable"));
        assertThat(gzippedSize("/blog/light")
                        + assets.stream().mapToInt(this::gzippedSize).sum())
                .isLessThan(30_000);
    }

    @Test
    void aPostLoadsTheLibrariesThatItUses() {
        blog.post("# Rich\n\n$x$\n\n```ex\n:ok\n```\n\n```java\nint a;\n```\n\n```nosuch\na\n```");
        List<String> assets = assetsOf("/blog/rich");
        assertThat(assets)
                .map(PostImage::filenameOf)
                .contains("katex.min.css", "math.js", "highlight.min.js", "elixir.min.js", "code.js")
                .doesNotContain("java.min.js", "nosuch.min.js", "mermaid.min.js");
        String katex = assets.stream()
                .filter(path -> path.endsWith("katex.min.css"))
                .findFirst()
                .orElseThrow();
        String font =
                URI.create(katex).resolve("fonts/KaTeX_Main-Regular.woff2").toString();
        assertThat(site.get(font).expect(200).header("Cache-Control")).contains("immutable");
    }

    @Test
    void codeWithNoLanguageGetsOnlyTheCopyButton() {
        blog.post("# Bare\n\n```\na\n```");
        assertThat(assetsOf("/blog/bare"))
                .map(PostImage::filenameOf)
                .contains("code.js")
                .doesNotContain("highlight.min.js");
    }

    @Test
    void theStylesheetIsSentWithoutCommentsAndAWrongDigestIsNotCachedForGood() {
        Http.Got css = site.get("/assets/0000000000/site.css").expect(200);
        assertThat(css.text()).contains(".prose {", ".masthead {").doesNotContain("/*", "\n ");
        assertThat(css.header("Cache-Control")).isEqualTo("no-cache");
    }

    @Test
    void anImageOfSeveralPiecesIsStreamedWithItsLength() {
        blog.post("# Huge\n\n![a](a.png)");
        byte[] bytes = new byte[BlogReader.PIECE_BYTES + 1];
        new Random(1).nextBytes(bytes);
        String id = blog.app
                .images
                .attach(TestBlog.AUTHOR, "huge", bytes, "a.png", null)
                .id();
        Http.Got image = site.get("/images/" + id).expect(200);
        assertThat(image.bytes()).isEqualTo(bytes);
        assertThat(image.header("Content-Length")).isEqualTo(String.valueOf(bytes.length));
    }

    @Test
    void anImageIsServedOnlyWhileAVisiblePostUsesIt() throws IOException {
        blog.post("# Pictured\n\n![a](a.png)");
        byte[] png = Pictures.png(2, 1);
        String path = "/images/"
                + blog.app
                        .images
                        .attach(TestBlog.AUTHOR, "pictured", png, "a.png", null)
                        .id();
        assertThat(site.get(path).expect(200).bytes()).isEqualTo(png);

        blog.change("pictured", PostInput.builder().published(false));
        site.get(path).expect(404);
        assertThat(site.get(blog.previewPath("pictured") + path).expect(200).bytes())
                .isEqualTo(png);
    }
}
