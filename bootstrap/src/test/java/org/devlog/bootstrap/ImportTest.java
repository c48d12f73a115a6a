package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** WordPress and Ghost exports, from the command through a sync to the site. */
class ImportTest extends SharedBlog {
    private static final String UPLOADS = "https://wp.example/wp-content/uploads/2020/01/";

    private static String wxr(String doctype, String... items) {
        return "\ufeff\nWarning: a plugin spoke\n<?xml version=\"1.0\"?>" + doctype
                + "<rss xmlns:wp=\"urn:wp\"><channel><title>Old &amp;amp; new</title><link>https://wp.example</link><wp:wxr_version>1.2</wp:wxr_version>"
                + "<wp:author><wp:author_email>me@wp.example</wp:author_email></wp:author>" + String.join("", items)
                + "<generator>a?b=1&c=2</generator></channel></rss>A notice";
    }

    private static String item(int id, String name, String status, String content, String more) {
        return "<item><title>" + name + "</title><link>https://wp.example/2020/01/" + name
                + "/</link><guid>https://wp.example/?p=" + id + "</guid><content:encoded><![CDATA[" + content
                + "]]></content:encoded><wp:post_id>" + id
                + "</wp:post_id><wp:post_date>2020-01-02 09:00:00</wp:post_date><wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt><wp:post_name>"
                + name + "</wp:post_name><wp:status>" + status + "</wp:status><wp:post_type>post</wp:post_type>" + more
                + "</item>";
    }

    private static String allIn(Path folder) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(new String(Files.readAllBytes(file), UTF_8));
            }
        }
        return all.toString();
    }

    @Test
    void aWordPressExportBecomesAFolderThatKeepsItsReaders() throws IOException {
        Path secret = blog.file("secret.txt", "not for readers");
        blog.file("uploads/2020/01/cat.png", Pictures.png(40, 30));
        Path export = blog.file(
                "wp.xml",
                wxr(
                        "<!DOCTYPE rss [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>",
                        item(
                                7,
                                "cats",
                                "publish",
                                "One\u0008\nline\n\n[caption id=\"a\"]<img src=\"" + UPLOADS
                                        + "cat-300x200.png\" alt=\"Cat\" /> A cat[/caption]\n\n[code language=\"go\"]\na &lt; b\n\nc\n[/code]\n\n"
                                        + "<a href=\"https://wp.example/2020/01/dogs/\">Dogs</a> <img src=\"" + UPLOADS
                                        + "../../../../../secret.txt\">",
                                "<category domain=\"post_tag\" nicename=\"neko\">猫</category><wp:postmeta><wp:meta_key>_thumbnail_id</wp:meta_key><wp:meta_value>9</wp:meta_value></wp:postmeta>"
                                        + "<excerpt:encoded>Short &x;</excerpt:encoded><wp:comment><wp:comment_author_email>reader@wp.example</wp:comment_author_email></wp:comment>"),
                        item(
                                8,
                                "dogs",
                                "publish",
                                "<!-- wp:paragraph -->\n<p>Dogs\nbark</p>\n<!-- /wp:paragraph -->",
                                "<category domain=\"category\" nicename=\"private\">Private</category>"),
                        item(
                                9,
                                "cat",
                                "inherit",
                                "",
                                "<wp:post_type>attachment</wp:post_type><wp:attachment_url>" + UPLOADS
                                        + "cat.png</wp:attachment_url>"),
                        item(10, "locked", "publish", "x", "<wp:post_password>hunter2</wp:post_password>"),
                        item(11, "mine", "private", "x", ""),
                        item(12, "binned", "trash", "x", ""),
                        item(13, "team", "publish", "Us", "<wp:post_type>page</wp:post_type>")));
        Path folder = blog.folder.resolve("wp");
        assertThat(blog.ok("import", export, folder, "--media", blog.folder.resolve("uploads"))
                        .out())
                .contains("4 posts, 1 page (2 drafts), 2 uploads");
        assertThat(folder.resolve("posts/cats.md"))
                .content()
                .contains(
                        "date: \"2020-01-02T09:00:00+01:00\"",
                        "One\\\nline\n\n![Cat](/wp-content/uploads/2020/01/cat-300x200.png)\n*A cat*\n\n```go\na < b\n\nc\n```\n\n[Dogs](/2020/01/dogs/)");
        assertThat(allIn(folder))
                .contains("Old & new")
                .doesNotContain("not for readers", "hunter2", "@wp.example", "binned");
        assertThat(blog.run("import", export, folder).expect(1).err()).contains("is not empty");

        blog.ok("sync", folder);
        assertThat(Stream.of("/2020/01/cats/", "/?p=8", "/feed/", "/tag/neko/", "/2020/01/team/")
                        .map(address -> site.get(address).expect(301).header("Location")))
                .containsExactly("/blog/cats", "/blog/dogs", "/feed.xml", "/tags/%E7%8C%AB", "/team");
        site.get("/wp-content/uploads/2020/01/cat.png").expect(301);
        site.get("/?p=10").expect(200);
        Stream.of("/2020/01/locked/", "/blog/mine")
                .forEach(address -> site.get(address).expect(404));
        assertThat(site.get("/feed.xml").text()).contains(">https://wp.example/?p=7</guid>");
    }

    @Test
    void aGhostExportBecomesAFolderWithoutItsKeysOrMembers() throws IOException {
        blog.file("content/images/g.png", Pictures.png(50, 30));
        String lexical =
                "{'root': {'children': [{'type': 'paragraph', 'children': [{'type': 'extended-text', 'text': 'Bold', 'format': 1}]}, {'type': 'codeblock', 'code': 'x', 'language': 'js'}]}}";
        String mobiledoc =
                "{'markups': [['a', ['href', '/ghosts/']]], 'cards': [['hr', {}]], 'sections': [[1, 'p', [[0, [0], 1, 'Link'], [0, [], 0, ' on']]], [10, 0]]}";
        Path export = blog.file(
                "ghost.json",
                ("{'db': [{'meta': {}, 'data': {'posts': ["
                                + "{'id': '5f00000000000000000000aa', 'title': 'Ghosts', 'slug': 'ghosts', 'status': 'published', 'published_at': '2021-02-03T04:05:06.000Z', 'feature_image': '__GHOST_URL__/content/images/g.png',"
                                + " 'html': '<div class=kg-callout-card><div>Boo</div></div><figure><img src=__GHOST_URL__/content/images/size/w600/g.png><figcaption>G</figcaption></figure>'},"
                                + "{'id': 'b', 'title': 'L', 'slug': 'lexical', 'status': 'published', 'visibility': 'paid', 'html': null, 'lexical': '"
                                + lexical.replace("'", "\\'") + "'},"
                                + "{'id': 'c', 'title': 'M', 'slug': 'mobiledoc', 'status': 'published', 'page': 1, 'mobiledoc': '"
                                + mobiledoc.replace("'", "\\'") + "'}],"
                                + "'tags': [{'id': 't', 'name': 'Spooky', 'slug': 'spooky'}, {'id': 'u', 'name': '#internal'}], 'posts_tags': [{'post_id': '5f00000000000000000000aa', 'tag_id': 't'}, {'post_id': 'b', 'tag_id': 'u'}],"
                                + "'members': [{'email': 'member@ghost.example'}], 'settings': [{'key': 'stripe_secret_key', 'value': 'not-to-be-copied'}, {'key': 'title', 'value': 'Haunt'}]}}]}")
                        .replace('\'', '"'));
        Path folder = blog.folder.resolve("ghost");
        blog.ok("import", export, folder, "--media", blog.folder.resolve("content"));
        assertThat(folder.resolve("posts/ghosts.md"))
                .content()
                .contains("tags: [\"Spooky\"]", "> [!NOTE]\n> Boo\n\n![](/content/images/size/w600/g.png)\n*G*");
        assertThat(folder.resolve("posts/lexical.md")).content().contains("draft: true", "**Bold**\n\n```js\nx\n```");
        assertThat(folder.resolve("pages/mobiledoc.md")).content().contains("[Link](/ghosts/) on\n\n---");
        assertThat(allIn(folder)).contains("Haunt").doesNotContain("member@", "not-to-be-copied", "internal");

        Blog.Ran synced = blog.ok("sync", folder);
        assertThat(synced.out()).contains("3 created");
        assertThat(synced.err()).doesNotContain(".md");
        Stream.of("/ghosts/", "/rss/", "/tag/spooky/", "/content/images/g.png")
                .forEach(address -> site.get(address).expect(301));
        assertThat(site.get("/feed.xml").text()).contains(">5f00000000000000000000aa</guid>");
    }

    @Test
    void aGhostSiteBehindAPasswordComesAsDraftsAndSaysWhy() throws IOException {
        Path export = blog.file("private.json", """
                {"data": {"posts": [{"id": 1, "title": "Ours", "slug": "ours", "status": "published", "html": "<p>Words</p>"}],
                  "settings": [{"key": "is_private", "value": "true"}]}}
                """);
        Path folder = blog.folder.resolve("behind");
        assertThat(blog.ok("import", export, folder).err()).contains("behind a password, so every post is a draft");
        assertThat(folder.resolve("posts/ours.md")).content().contains("draft: true");
    }

    @Test
    void anExportOfGhostsFirstVersionsKeepsItsZoneItsMarkdownAndItsAnchors() throws IOException {
        Path export = blog.file("first.json", """
                {"data": {
                  "posts": [
                    {"id": 1, "uuid": "same", "title": "Late", "slug": "late", "status": "published", "published_at": "2016-03-01T23:30:00Z",
                     "markdown": "##Two words\\n\\nOne ==bright==\\nline `==a==`", "html": "<h2 id=twowords>Two words</h2>"},
                    {"id": 2, "uuid": "same", "title": null, "slug": null, "status": null, "published_at": 1388318310783, "markdown": null, "html": null}],
                  "settings": [{"key": "activeTimezone", "value": "Asia/Tokyo"}, {"key": "defaultLang", "value": "en_US"},
                    {"key": "permalinks", "value": "/:year/:month/:day/:slug/"}]}}
                """);
        Path folder = blog.folder.resolve("first");
        assertThat(blog.ok("import", export, folder).err()).contains("untitled.md", "no text for this post");
        assertThat(folder.resolve("devlog.yml")).content().contains("language: \"en-US\"", "timezone: \"Asia/Tokyo\"");
        assertThat(folder.resolve("posts/late.md"))
                .content()
                .contains(
                        "aliases: [\"/2016/03/02/late/\"]",
                        "feed_id: \"same\"",
                        "## Two words {#twowords}\n\nOne <mark>bright</mark>  \nline `==a==`");
        assertThat(folder.resolve("posts/untitled.md"))
                .content()
                .contains("draft: true")
                .doesNotContain("feed_id", "aliases");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
      <rss><channel><item><title>a § not well-formed XML
      <rss><channel/></rss>        § no WordPress export
      {"db": [{"data": {"posts": [ § not valid JSON
      {"name": "a"}                § no Ghost export
      PK                           § unpack it first
      """)
    void aFileThatIsNoWholeExportIsNamedAndLeavesNothingBehind(String text, String cause) throws IOException {
        assertThat(blog.run("import", blog.file("wrong", text), blog.folder.resolve("nothing"))
                        .expect(1)
                        .err())
                .contains(cause);
        assertThat(blog.folder.resolve("nothing")).doesNotExist();
    }
}
