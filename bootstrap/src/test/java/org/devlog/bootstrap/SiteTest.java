package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import javax.imageio.ImageIO;
import org.devlog.cli.client.ApiClient;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the public site needs the whole server for. The public adapter's own tests cover its pages and feeds. */
class SiteTest extends SharedBlog {
    @Override
    void prepare() throws IOException {
        blog.with("DEVLOG_URL", "https://blog.example");
        blog.file("data/site/style.css", "body { --accent: teal }");
        blog.file("data/site/nav.md", "- [Code](https://code.example)\n- [Bad](javascript:alert(1))");
        blog.file("data/site/about.md", "# Who I am\n\nAn engineer.");
    }

    @Test
    void linksAreMadeFromTheUrlInTheSettings() {
        blog.post("# Linked").expect(201);
        assertThat(site.get("/blog/linked").html().select("link[rel=canonical]").attr("href"))
                .isEqualTo("https://blog.example/blog/linked");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/", "/feed.xml", "/sitemap.xml", "/api/posts", "/tags", "/about", "/health", "/favicon.ico"})
    void thePublicListenerReadsButDoesNotWrite(String path) {
        assertThat(site.get(path).expect(200).header("Set-Cookie")).isNull();
        site.json("HEAD", path, "").expect(200);
        for (String method : List.of("POST", "PUT", "PATCH", "DELETE")) {
            site.json(method, path, "{'title':'x','content':''}").expect(405);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "\"", "a AND", "NEAR(", "-x", "title:", "%", "_", "\0", "数据"})
    void searchTextIsNeverAnOperatorOfTheDatabase(String text) {
        site.get("/posts?search=" + ApiClient.escape(text)).expect(200);
        site.get("/api/posts?search=" + ApiClient.escape(text)).expect(200);
    }

    /** Only a response that does not come straight from the cache has a request id. */
    @Test
    void aPurgeEmptiesTheCache() {
        blog.post("---\ntitle: Scratch\ndraft: true\n---\nx").expect(201);
        site.get("/robots.txt");
        assertThat(site.get("/robots.txt").header("X-Request-Id")).isNull();
        api.json("POST", "/api/posts/scratch/purge", "{}").expect(200);
        assertThat(site.get("/robots.txt").header("X-Request-Id")).isNotNull();
    }

    @Test
    void aSocialCardIsAPicture() throws IOException {
        blog.post("# Carded").expect(201);
        String url = site.get("/blog/carded")
                .html()
                .select("meta[property=og:image]")
                .attr("content");
        byte[] card = site.get(URI.create(url).getPath()).expect(200).bytes();
        assertThat(ImageIO.read(new ByteArrayInputStream(card)).getWidth()).isEqualTo(1200);
    }

    @Test
    void theOwnersFilesInTheDataFolderAreUsed() {
        Document about = site.get("/about").html();
        assertThat(about.select("h1").text()).isEqualTo("Who I am");
        assertThat(about.select(".masthead nav a").eachText()).endsWith("About", "Code");
        assertThat(site.get(about.select("link[rel=stylesheet]").last().attr("href"))
                        .text())
                .contains("teal");
        site.get("/assets/site/..%2Fdevlog.db").expect(404);
    }
}
