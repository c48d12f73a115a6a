package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;

/** Other generators' folders, from the command to what a reader of the old site gets. */
class MovingTest extends SharedBlog {

    private String movedTo(String address) {
        return site.get(address).expect(301).header("Location");
    }

    private Path jekyllBlog() throws IOException {
        blog.file("jekyll/_config.yml", """
                url: https://old.example
                permalink: /:year/:title/
                exclude: [docs]
                feed: {path: news.xml}
                defaults:
                - scope: {path: _posts/wip}
                  values: {published: false}
                """);
        blog.file("jekyll/_posts/2020-01-02-first.md", """
                ---
                title: First &amp; best
                tags: java sql
                ---
                ![a]({{ site.baseurl }}/assets/img/a.png)

                {% highlight c %}
                x
                {% endhighlight %}
                [gone](/nowhere/)""");
        blog.file("jekyll/_posts/2020-02-03-second.html", """
                ---
                title: Second
                ---
                <p>See <a href="{% post_url 2020-01-02-first %}">it</a>.</p>""");
        blog.file("jekyll/_posts/wip/2020-03-04-hidden.md", "---\ntitle: Hidden\n---\n![b](/assets/b.png)");
        blog.file("jekyll/assets/img/a.png", Pictures.png(26, 18));
        blog.file("jekyll/assets/b.png", Pictures.png(26, 20));
        blog.file("jekyll/_tabs/uses.md", "---\ntitle: Uses\n---\nVim");
        blog.file("jekyll/404.md", "---\ntitle: Lost\n---\nLost");
        blog.file("jekyll/docs/guide.md", "---\ntitle: Guide\n---\nx");
        blog.file("jekyll/vendor/a.md", "# Vendored\n\nx");
        return blog.folder.resolve("jekyll");
    }

    @Test
    void aJekyllBlogComesOverWithItsAddressesFeedsTagsAndFiles() throws IOException {
        Path jekyll = jekyllBlog();
        Blog.Ran trial = blog.ok("sync", jekyll, "--dry-run");
        assertThat(trial.out())
                .contains(
                        "Recognised a Jekyll blog: 3 posts, 1 page (1 draft), 4 redirects, 3 files left out.",
                        "excluded from the Jekyll site (2): docs/guide.md, vendor/a.md");
        assertThat(trial.err())
                .contains("Links and images that lead nowhere (1):\nwarning: _posts/2020-01-02-first.md:10: /nowhere/");

        assertThat(blog.ok("sync", jekyll).err()).contains("_posts/2020-01-02-first.md:10: The link /nowhere/");
        assertThat(blog.run("links").out()).contains("_posts/2020-01-02-first.md:10");
        assertThat(Stream.of(
                                "/2020/first/",
                                "/2020/second/index.html",
                                "/news.xml",
                                "/index.xml",
                                "/tag/java/",
                                "/categories/sql/index.xml",
                                "/page/2/")
                        .map(this::movedTo))
                .containsExactly(
                        "/blog/first",
                        "/blog/second",
                        "/feed.xml",
                        "/feed.xml",
                        "/tags/java",
                        "/feed.xml?tags=sql",
                        "/posts");
        assertThat(site.get("/blog/first").html().select("h1, .meta .tag").eachText())
                .containsExactly("First & best", "java", "sql");
        assertThat(site.get("/blog/second").html().select(".prose a").attr("href"))
                .isEqualTo("/blog/first");
        assertThat(site.get(movedTo("/assets/img/a.png")).header("Content-Type"))
                .isEqualTo("image/png");
        assertThat(site.get("/feed.xml").text())
                .contains(">https://old.example/2020/first</guid>")
                .doesNotContain("Uses");
        site.get("/uses").expect(200);
        Stream.of("/2020/hidden/", "/assets/b.png", "/blog/404", "/blog/guide", "/tag/none", "/other.xml")
                .forEach(address -> site.get(address).expect(404));
        assertThat(blog.ok("sync", jekyll).out()).startsWith("0 created, 0 updated, 4 unchanged");
    }

    @Test
    void theSitesRootIsFoundAboveAFolderOrAFileAndNothingAboveThatIsRead() throws IOException {
        blog.file("above/secret.png", Pictures.png(25, 10));
        blog.file("above/site/_config.yml", "permalink: /up/:title/");
        blog.file("above/site/assets/c.png", Pictures.png(25, 14));
        blog.file(
                "above/site/_posts/2020-01-02-inner.md",
                "---\ntitle: Inner\n---\n![c](/assets/c.png) ![s](../../secret.png)");
        blog.file("above/site/_posts/2020-01-03-single.md", "---\ntitle: S\n---\n{{ page.title }}!");
        Path top = blog.folder.resolve("above");
        blog.ok("publish", top.resolve("site/_posts/2020-01-03-single.md"));
        assertThat(blog.ok("sync", top.resolve("site/_posts")).err())
                .contains("2020-01-02-inner.md:4: The image ../../secret.png is outside");
        assertThat(site.get(movedTo("/up/inner/")).html().select(".prose img").eachAttr("src"))
                .satisfiesExactly(
                        found -> assertThat(found).startsWith("/images/"),
                        outside -> assertThat(outside).isEqualTo("../../secret.png"));
        assertThat(site.get(movedTo("/up/single/")).html().select(".prose").text())
                .isEqualTo("S!");
    }

    @Test
    void aHugoSiteKeepsItsLanguagesItsDraftSectionsAndWhatItsOwnShortcodesShowed() throws IOException {
        String picture = "{{< img src=\"p.png\" caption=\"c\" >}}\n";
        blog.file("hugo/hugo.toml", "baseURL = 'https://h.example/'\n[languages.en]\n[languages.ja]\n");
        blog.file(
                "hugo/content/posts/trip/index.md", "---\ntitle: Trip\n---\n\n" + picture + picture + "{{< chart >}}");
        blog.file("hugo/content/posts/trip/index.ja.md", "---\ntitle: 旅\n---\n" + picture);
        blog.file("hugo/content/posts/trip/p.png", Pictures.png(24, 16));
        blog.file("hugo/content/posts/trip/part.md", "A part");
        blog.file("hugo/content/log/2021/05/index.md", "---\ntitle: May\ndate: 2021-06-01\n---\nx");
        blog.file("hugo/content/posts/soon/_index.md", "---\ncascade: {draft: true}\n---\n");
        blog.file("hugo/content/posts/soon/launch.md", "---\ntitle: Launch\n---\nx");
        Path hugo = blog.folder.resolve("hugo");
        assertThat(blog.ok("sync", hugo).err().lines().filter(line -> line.contains("shortcode ")))
                .satisfiesExactly(
                        chart -> assertThat(chart)
                                .contains(
                                        "index.md:7: The shortcode chart",
                                        "guessed what it shows in content/posts/trip/index.md"),
                        img -> assertThat(img).contains("The shortcode img", "3 uses in 2 files"));
        assertThat(Stream.of("/posts/trip/", "/ja/posts/trip/", "/log/2021/05/", "/log/", "/log/index.xml")
                        .map(this::movedTo))
                .containsExactly("/blog/trip", "/blog/trip-ja", "/blog/2021-05", "/posts", "/feed.xml");
        assertThat(site.get("/blog/trip-ja")
                        .html()
                        .select("article[lang=ja] .translations a")
                        .attr("href"))
                .isEqualTo("/blog/trip");
        assertThat(site.get("/blog/trip")
                        .html()
                        .select(".translations a[hreflang=ja], figcaption")
                        .eachText())
                .containsExactly("日本語", "c", "c");
        assertThat(movedTo("/posts/trip/p.png")).startsWith("/images/");
        Stream.of("/posts/soon/launch/", "/blog/launch", "/blog/part")
                .forEach(address -> site.get(address).expect(404));
    }

    @Test
    void aFolderThatWasSentFileByFileKeepsItsPostsAddressesAndFeedIds() throws IOException {
        blog.file("zola/content/walk/index.ja.md", "+++\ntitle = '歩'\ndate = 2020-01-02\n+++\n## I/O");
        blog.file("zola/CHANGES.md", "# Changes\n\nx");
        blog.file("zola/NOTICE.md", "# Notice\n\nx");
        Path zola = blog.folder.resolve("zola");
        // This is how the first release sent a folder: every Markdown file, as it is.
        for (String path : List.of("content/walk/index.ja.md", "CHANGES.md", "NOTICE.md")) {
            api.json(
                            "POST",
                            "/api/sync",
                            "{'folder': '" + zola + "/', 'files': [{'path': '" + path + "', 'location': '"
                                    + zola.resolve(path) + "', 'fingerprint': '" + path + "', 'text': "
                                    + new ObjectMapper()
                                            .writeValueAsString(Files.readString(zola.resolve(path)))
                                            .replace("'", "\\\"")
                                    + "}]}")
                    .expect(200);
        }
        String id = api.get("/api/posts/index-ja").at("/data/id");
        blog.file("zola/config.toml", "base_url = 'https://z.example'\n[languages.ja]");

        assertThat(blog.ok("sync", zola).err()).contains("no longer counts as a post: 2 posts (CHANGES.md, NOTICE.md)");
        assertThat(movedTo("/ja/walk/")).isEqualTo("/blog/index-ja");
        assertThat(api.get("/api/posts/index-ja").at("/data/id")).isEqualTo(id);
        assertThat(site.get("/blog/index-ja").html().select("#i-o, #io")).hasSize(2);
        assertThat(site.get("/feed.json?per_page=100").text()).doesNotContain("z.example");
        site.get("/blog/changes").expect(200);
        assertThat(blog.ok("sync", zola, "--prune").out()).contains("2 unpublished");
    }

    @Test
    void pullKeepsAFilesOwnSyntax() throws IOException {
        String file =
                "---\ntitle: Kept\ntags: a b\n---\n{% highlight c %}\nx\n{% endhighlight %}\n\nMiddle\n\nBy {{ page.title }}\n";
        blog.file("pulled/_posts/2020-01-02-kept.md", file);
        Path jekyll = blog.folder.resolve("pulled");
        blog.ok("sync", jekyll);
        api.json(
                        "PATCH",
                        "/api/posts/kept",
                        "{'subtitle': 'New', 'content': '```c\\nx\\n```\\n\\nCentre\\n\\nBy Kept\\n'}")
                .expect(200);
        blog.ok("pull", jekyll);
        assertThat(jekyll.resolve("_posts/2020-01-02-kept.md"))
                .hasContent(file.replace("Middle", "Centre").replace("a b\n", "a b\nsubtitle: New\n"));
        blog.ok("sync", jekyll);

        api.json("PATCH", "/api/posts/kept", "{'content': '```c\\nx\\n```\\n\\nCentre\\n\\nFrom Kept\\n'}")
                .expect(200);
        blog.run("pull", jekyll).expect(1);
        assertThat(jekyll.resolve("_posts/2020-01-02-kept.md"))
                .content()
                .contains("{% highlight c %}", "By {{ page.title }}\n=======\nFrom Kept");
    }

    @Test
    void theTrueOldAddressAndFeedIdOutliveANewSlug() throws IOException {
        blog.file("reslugged/hugo.toml", "baseURL = 'https://r.example'");
        blog.file("reslugged/content/posts/two.md", """
                ---
                title: Two
                ---
                {{< notice >}}inner{{< /notice >}}
                {{< comment >}}c{{< /comment >}}

                `{{</* x */>}}`
                """);
        Path hugo = blog.folder.resolve("reslugged");
        blog.ok("sync", hugo);
        blog.ok("update", "two", "--slug", "deux");
        blog.ok("pull", hugo);
        blog.ok("sync", hugo);
        assertThat(movedTo("/posts/two/")).isEqualTo("/blog/deux");
        assertThat(site.get("/feed.xml").text()).contains(">https://r.example/posts/two/<");

        api.send(
                        "PATCH",
                        "/api/posts/deux",
                        "text/markdown",
                        api.get("/api/posts/deux")
                                .at("/data/content")
                                .replace("inner", "INNER")
                                .getBytes(UTF_8))
                .expect(200);
        blog.run("pull", hugo).expect(1);
        assertThat(hugo.resolve("content/posts/two.md"))
                .content()
                .containsPattern("(?s)<<<<<<<[^\n]*\n\\{\\{< notice.*=======.*INNER");
    }

    @Test
    void aVaultIsNotPublishedWholeWhenItsLastChosenNoteIsWithdrawn() throws IOException {
        blog.file("vault/.obsidian/app.json", "{}");
        blog.file("vault/Diary.md", "Dear diary");
        blog.file("vault/Chosen.md", "---\npublish: true\n---\nHello");
        Path vault = blog.folder.resolve("vault");
        blog.ok("sync", vault);
        blog.file("vault/Chosen.md", "Hello");
        assertThat(blog.run("sync", vault).expect(1).err()).contains("the whole vault would be published", "Diary.md");
        site.get("/blog/diary").expect(404);
    }

    @Test
    void aNoteIsNamedByItsFileDatedByItsFirstCommitAndTaggedByItsFolder() throws IOException {
        Clone notes = Clone.of(blog, Clone.remote(blog, "notes"), "notes");
        blog.commandClock = Clock.fixed(Instant.parse("2020-05-06T07:00:00Z"), ZoneOffset.UTC);
        notes.write("shell/Old name.md", "Before.\n\n# Step one\n\n{{ stays }}\n")
                .commit();
        blog.commandClock = Clock.systemUTC();
        notes.git("mv", "shell/Old name.md", "shell/My Note.md")
                .write("devlog.yml", "folders_as_tags: true\n")
                .commit()
                .sync()
                .expect(0);
        Http.Got note = api.get("/api/posts/my-note");
        assertThat(List.of(
                        note.at("/data/title"),
                        note.at("/data/published_at").substring(0, 10),
                        note.at("/data/content")))
                .containsExactly("My Note", "2020-05-06", "Before.\n\n# Step one\n\n{{ stays }}\n");
        site.get("/tags/shell").expect(200);
    }
}
