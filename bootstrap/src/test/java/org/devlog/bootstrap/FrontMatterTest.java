package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.text.Normalizer;
import java.util.stream.Stream;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.address.FileName;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** What front matter, file names and search do for a post, from the command to the page. */
class FrontMatterTest extends SharedBlog {
    @Override
    void prepare() {
        blog.with("DEVLOG_FRAME_HOSTS", "Maps.example");
    }

    private Blog.Ran sync(String path, String text) throws IOException {
        return blog.ok("sync", blog.file(path, text).getParent());
    }

    @Test
    void aPageIsAtTheTopSearchableAndInNoListAndKeepsItsAddresses() throws IOException {
        sync("pages/uses.md", "---\ntitle: Uses\ntype: page\ntags: gear\n---\nA zebrawood desk.");
        sync("pages/about.md", "---\ntitle: Me\ntype: page\n---\n[Gear](uses.md)");
        assertThat(site.get("/about")
                        .expect(200)
                        .html()
                        .select(".prose a, .masthead nav a")
                        .eachAttr("href"))
                .contains("/uses", "/about");
        assertThat(site.get("/blog/uses").header("Location")).isEqualTo("/uses");
        Stream.of("/", "/feed.xml", "/api/posts", "/tags")
                .forEach(list -> assertThat(site.get(list).text()).doesNotContain("Uses", "gear"));
        assertThat(site.get("/posts?search=zebrawood").text()).contains("\"/uses\"");
        assertThat(site.get("/sitemap.xml").text()).contains(site.base() + "/uses<");
        assertThat(blog.ok("list").out()).contains("uses");

        sync("pages/uses.md", "---\ntitle: Uses\ntype: page\nslug: gear\n---\nA desk.");
        assertThat(site.get("/uses").header("Location")).isEqualTo("/gear");
        sync("pages/uses.md", "---\ntitle: Uses\nslug: gear\n---\nA desk.");
        sync("pages/uses.md", "---\ntitle: Uses\nslug: gear\n---\nA chair.");
        assertThat(site.get("/gear").header("Location")).isEqualTo("/blog/gear");
        assertThat(sync("pages/tags.md", "---\ntitle: T\ntype: page\n---\nText.")
                        .err())
                .contains("/tags is reserved by the site");
        site.get("/blog/tags").expect(200);
        blog.ok("update", "about", "--unpublish");
        site.get("/about").expect(404);
    }

    @Test
    void datesCoversLanguagesAndCanonicalAddressesReachPageFeedAndSitemap() throws IOException {
        blog.file("facts/" + Normalizer.normalize("café.png", Normalizer.Form.NFD), Pictures.png(8, 4));
        assertThat(sync(
                                "facts/dated.md",
                                "---\ntitle: مرحبا\ndate: 2021-01-01\nlastmod: 2021-05-06\ncover: café.png\nlang: ar\naliases: [/was/here/index.html, ../moved/]\n---\nنص")
                        .err())
                .isEmpty();
        Document page = site.get("/blog/dated").html();
        assertThat(page.selectFirst("article[lang=ar][dir=rtl] .meta").text()).contains("Updated May 6, 2021");
        assertThat(page.selectFirst("meta[property=og:image]").attr("content"))
                .endsWith(page.selectFirst(".cover img").attr("src"));
        assertThat(site.get("/atom.xml").text())
                .contains("<updated>2021-05-06T00:00:00Z<", "xml:lang=\"ar\"", "dir=\"rtl\"", "cover");
        assertThat(site.get("/sitemap.xml").text()).contains("2021-05-06");
        Stream.of("/was/here/", "/moved/").forEach(old -> site.get(old).expect(301));

        sync("facts/cross.md", "---\ntitle: Cross\ncanonical_url: https://first.example/x\n---\nText.");
        assertThat(site.get("/blog/cross")
                        .html()
                        .select("link[rel=canonical], .source a")
                        .eachAttr("href"))
                .containsExactly("https://first.example/x", "https://first.example/x");
        assertThat(site.get("/sitemap.xml").text()).doesNotContain("/cross");
    }

    @Test
    void aNewPostGetsAReadableSlugAndAnOldOneKeepsItsDigest() throws IOException {
        sync("names/привет-друг.md", "# Один");
        sync("names/你好.md", "# 二\n\n[a](привет-друг.md)");
        assertThat(site.get("/blog/ni-hao").expect(200).text()).contains("\"/blog/privet-drug\"");
        assertThat(blog.post("# Γειά σου").at("/data/slug")).isEqualTo("geia-soy");

        String digest = FileName.of("старый.md").slug().value();
        sync("names/старый.md", "---\nslug: " + digest + "\n---\n# Три");
        sync("names/старый.md", "# Три\n\nEdited.");
        assertThat(site.get("/blog/" + digest).expect(200).text()).contains("Edited.");
    }

    @Test
    void anExactNameComesFirstAndAPhraseIsRequired() {
        blog.post(
                "# Zed open limit 7 8 9\n\nZed has an open limit. Open zed, limit 7, 9 or 8. Version 7.8.90 is blue and green.");
        blog.post("# Exact\n\n" + "Other words. ".repeat(50) + "Set ZED_OPEN_LIMIT in 7.8.9, for green\nand blue.");
        Stream.of("zed_open_limit", "7.8.9")
                .forEach(name -> assertThat(
                                site.get("/api/posts?search=" + name).json().findValuesAsText("title"))
                        .hasSize(2)
                        .startsWith("Exact"));
        assertThat(site.get("/api/posts?search=%22green+and+blue%22").json().findValuesAsText("title"))
                .containsExactly("Exact");
        assertThat(site.get("/api/posts?search=%22green+and").at("/total")).isEqualTo("2");
    }

    @Test
    void oneBadDetailCostsAWarningAndNotThePost() throws IOException {
        blog.file("bad/photo.heic", "\0\0\0\030ftypheic\0\0\0\0mif1heic");
        assertThat(sync(
                                "bad/2020-02-03-bad.md",
                                "---\ntitle: Bad\ndate: 2024\n---\n![a](photo.heic)\n\n<script>x</script>\n")
                        .err()
                        .lines())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains(":3", "2020-02-03 was taken from the file's name"),
                        line -> assertThat(line).contains(":5", "HEIC", "convert it"),
                        line -> assertThat(line).contains(":7", "<script> was left out"));
        site.get("/blog/bad").expect(200);
    }

    @Test
    void thePolicyIsLoosenedOnlyWhereAPageNeedsIt() {
        Http.Got framed = blog.post(
                "# Framed\n\n<iframe src=\"https://maps.example/x\"></iframe>\n\n<iframe src=\"https://other.example/\"></iframe>");
        assertThat(framed.json().path("warnings").toString())
                .contains("other.example")
                .doesNotContain("maps.example");
        assertThat(site.get("/blog/framed").html().select("iframe[sandbox]").eachAttr("src"))
                .containsExactly("https://maps.example/x");
        String plain = site.get("/").header("Content-Security-Policy");
        assertThat(plain).doesNotContain("unsafe", "frame-src");
        assertThat(site.get("/blog/framed").header("Content-Security-Policy"))
                .isEqualTo(plain + "; frame-src https://maps.example");
        blog.post("# Sums\n\n$a$");
        assertThat(site.get("/blog/sums").header("Content-Security-Policy"))
                .isEqualTo(plain + "; style-src 'self' 'unsafe-inline'");
    }
}
