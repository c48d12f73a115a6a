package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The import command, and the old addresses on a site that was imported and synced. The files that an import writes
 * are tested in the module site-import.
 */
class ImportTest extends SharedBlog {
    private static final String UPLOADS = "https://wp.example/wp-content/uploads/2020/01/";

    private static String wordPressExport(String... items) {
        return """
                Warning: a plugin printed this before the export
                <?xml version="1.0"?>
                <rss><channel>
                  <link>https://wp.example</link>
                  <wp:wxr_version>1.2</wp:wxr_version>
                  %s
                </channel></rss>
                """.formatted(String.join("", items));
    }

    private static String item(int id, String type, String name, String status, String moreFields) {
        return """
                <item>
                  <title>%3$s</title>
                  <link>https://wp.example/2020/01/%3$s/</link>
                  <guid>https://wp.example/?p=%1$d</guid>
                  <content:encoded>Some text.</content:encoded>
                  <wp:post_id>%1$d</wp:post_id>
                  <wp:post_type>%2$s</wp:post_type>
                  <wp:post_name>%3$s</wp:post_name>
                  <wp:status>%4$s</wp:status>
                  <wp:post_date>2020-01-02 09:00:00</wp:post_date>
                  %5$s
                </item>
                """.formatted(id, type, name, status, moreFields);
    }

    @Test
    void theAddressesAndFeedIdsOfAWordPressBlogKeepWorking() throws IOException {
        blog.file("uploads/2020/01/cat.png", Pictures.png(40, 30));
        String tagAndPictures = """
                <category domain="post_tag" nicename="neko">猫</category>
                <wp:postmeta><wp:meta_key>_thumbnail_id</wp:meta_key><wp:meta_value>9</wp:meta_value></wp:postmeta>
                <content:encoded><![CDATA[<img src="%scat-300x200.png" alt="Cat">]]></content:encoded>
                """.formatted(UPLOADS);
        String privateCategory = "<category domain=\"category\" nicename=\"private\">Private</category>";
        String catUrl = "<wp:attachment_url>" + UPLOADS + "cat.png</wp:attachment_url>";
        Path export = blog.file(
                "wp.xml",
                wordPressExport(
                        item(7, "post", "cats", "publish", tagAndPictures),
                        item(8, "post", "dogs", "publish", privateCategory),
                        item(9, "attachment", "cat", "inherit", catUrl),
                        item(10, "post", "locked", "publish", "<wp:post_password>hunter2</wp:post_password>"),
                        item(11, "post", "mine", "private", ""),
                        item(12, "post", "binned", "trash", ""),
                        item(13, "page", "team", "publish", "")));
        Path folder = blog.folder.resolve("wp");

        Blog.Ran imported = blog.ok("import", export, folder, "--media", blog.folder.resolve("uploads"));
        assertThat(imported.out()).contains("4 posts, 1 page (2 drafts), 2 uploads");
        assertThat(blog.run("import", export, folder).expect(1).err()).contains("is not empty");

        blog.ok("sync", folder);
        assertThat(redirectOf("/2020/01/cats/")).isEqualTo("/blog/cats");
        assertThat(redirectOf("/?p=8")).isEqualTo("/blog/dogs");
        assertThat(redirectOf("/feed/")).isEqualTo("/feed.xml");
        assertThat(redirectOf("/tag/neko/")).isEqualTo("/tags/%E7%8C%AB");
        assertThat(redirectOf("/2020/01/team/")).isEqualTo("/team");
        site.get("/wp-content/uploads/2020/01/cat.png").expect(301);
        site.get("/?p=10").expect(200);
        site.get("/2020/01/locked/").expect(404);
        site.get("/blog/mine").expect(404);
        assertThat(site.get("/feed.xml").text()).contains(">https://wp.example/?p=7</guid>");
    }

    @Test
    void theAddressesAndFeedIdsOfAGhostBlogKeepWorking() throws IOException {
        blog.file("content/images/g.png", Pictures.png(50, 30));
        Path export = blog.file("ghost.json", """
                {"db": [{"data": {
                  "posts": [
                    {"id": "5f00000000000000000000aa", "title": "Ghosts", "slug": "ghosts", "status": "published",
                     "published_at": "2021-02-03T04:05:06.000Z", "feature_image": "__GHOST_URL__/content/images/g.png",
                     "html": "<img src=__GHOST_URL__/content/images/size/w600/g.png>"},
                    {"id": "b", "title": "Paid", "slug": "paid", "status": "published", "visibility": "paid",
                     "html": "<p>For members.</p>"},
                    {"id": "c", "title": "Haunts", "slug": "haunts", "status": "published", "page": 1,
                     "html": "<p>See <a href='/ghosts/'>the ghosts</a>.</p>"}],
                  "tags": [{"id": "t", "name": "Spooky", "slug": "spooky"}],
                  "posts_tags": [{"post_id": "5f00000000000000000000aa", "tag_id": "t"}]}}]}
                """);
        Path folder = blog.folder.resolve("ghost");
        blog.ok("import", export, folder, "--media", blog.folder.resolve("content"));

        Blog.Ran synced = blog.ok("sync", folder);
        assertThat(synced.out()).contains("3 created");
        assertThat(synced.err()).doesNotContain(".md");
        for (String address : List.of("/ghosts/", "/rss/", "/tag/spooky/", "/content/images/g.png")) {
            site.get(address).expect(301);
        }
        assertThat(site.get("/feed.xml").text()).contains(">5f00000000000000000000aa</guid>");
    }

    @Test
    void theCommandPrintsTheWarningsAboutTheBlogAndAboutEachPost() throws IOException {
        Path export = blog.file("private.json", """
                {"data": {"posts": [{"id": 1}], "settings": [{"key": "is_private", "value": "true"}]}}
                """);

        assertThat(blog.ok("import", export, blog.folder.resolve("private")).err())
                .contains("behind a password, so every post is a draft", "untitled.md", "no text for this post");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <rss><channel><item><title>a | not well-formed XML
            <rss><channel/></rss>        | no WordPress export
            {"db": [{"data": {"posts": [ | not valid JSON
            {"name": "a"}                | no Ghost export
            PK                           | unpack it first
            """)
    void aFileThatIsNotACompleteExportIsRefusedAndNoFolderIsMade(String text, String cause) throws IOException {
        Path folder = blog.folder.resolve("nothing");

        Blog.Ran refused = blog.run("import", blog.file("wrong", text), folder).expect(1);

        assertThat(refused.err()).contains(cause);
        assertThat(folder).doesNotExist();
    }

    private String redirectOf(String address) {
        return site.get(address).expect(301).header("Location");
    }
}
