package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.devlog.apimodel.Json;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.Test;

/** Blogs whose addresses only the old sitemap knows, from the command to what a reader of the old site gets. */
class OldSitemapMoveTest extends SharedBlog {

    private String movedTo(String address) {
        return site.get(address).expect(301).header("Location");
    }

    private void sitemap(String folder, String... paths) throws IOException {
        blog.file(folder + "/devlog.yml", "old_sitemap: old.txt");
        blog.file(folder + "/old.txt", "https://old.example" + String.join("\nhttps://old.example", paths));
    }

    /** Stores a file as the releases did that read such a folder as plain notes. */
    private void sendAsNote(String folder, String path, String text) throws IOException {
        Path file = blog.file(folder + "/" + path, text).toRealPath();
        Map<String, String> sent =
                Map.of("location", file.toString(), "path", path, "text", text, "fingerprint", Digest.of(text));
        api.send("POST", "/api/sync", "application/json", Json.bytes(Map.of("files", List.of(sent))))
                .expect(200);
    }

    @Test
    void computedAddressesAreUnknownUntilTheSitemapGivesThem() throws IOException {
        Path folder = blog.file("eleventy/.eleventy.js", "").getParent();
        blog.file("eleventy/posts/posts.11tydata.js", "export default {permalink: data => linkOf(data)}");
        blog.file("eleventy/posts/first.md", "---\ntitle: Door locks\ndate: 2020-01-02\n---\nText");

        assertThat(blog.ok("sync", folder).err())
                .contains("0 redirects", "cannot know the old addresses of 1 post (posts/first.md)", "old_sitemap");

        sitemap("eleventy", "/", "/2020/door-locks/", "/2019/doorlock/");
        assertThat(blog.ok("sync", folder, "--dry-run").out())
                .contains("2 of 3 addresses will answer", "posts/first.md", "aliases: [\"/2019/doorlock/\"]")
                .doesNotContain("cannot know");
        site.get("/2020/door-locks/").expect(404);

        JsonNode report = new ObjectMapper()
                .readTree(blog.ok("sync", folder, "--json").out())
                .at("/folder/old_addresses/sitemap/unanswered/0");
        assertThat(report.path("nearest").asText()).isEqualTo("posts/first.md");
        assertThat(report.path("front_matter").asText()).isEqualTo("aliases: [\"/2019/doorlock/\"]");
        assertThat(movedTo("/2020/door-locks/")).isEqualTo("/blog/first");
        assertThat(blog.ok("sync", folder).err()).contains("2 of 3 addresses will answer");

        Files.delete(folder.resolve("old.txt"));
        blog.file("eleventy/devlog.yml", "old_sitemap: []");
        assertThat(blog.ok("sync", folder).err()).doesNotContain("old_sitemap");
        assertThat(movedTo("/2020/door-locks/")).isEqualTo("/blog/first");
    }

    @Test
    void aPelicanBlogComesOverAndTakesEditsBackIntoItsHeader() throws IOException {
        Path folder = blog.file("pelican/pelicanconf.py", "").getParent();
        Path post =
                blog.file("pelican/content/a.md", "Title: Keys: a guide\nDate: 2019-03-04 10:00\nSlug: keys\n\nOne\n");
        blog.file("pelican/content/b.md", "Title: Unseen\nDate: 2019-03-05\nStatus: hidden\n\nTwo\n");
        sitemap("pelican", "/keys.html", "/unseen.html");

        assertThat(blog.ok("sync", folder).err()).contains("/unseen.html: Its post, content/b.md, is not published.");
        assertThat(movedTo("/keys.html")).isEqualTo("/blog/keys");
        assertThat(site.get("/blog/keys").text())
                .contains("Keys: a guide", "2019-03-04")
                .doesNotContain("Slug:");
        site.get("/unseen.html").expect(404);
        site.get("/blog/b").expect(404);

        api.send("PATCH", "/api/posts/keys", "application/json", Json.bytes(Map.of("title", "Keys: all of them")))
                .expect(200);
        blog.ok("pull", folder);
        assertThat(post).hasContent("Title: Keys: all of them\nDate: 2019-03-04 10:00\nSlug: keys\n\nOne\n");
    }

    @Test
    void aFolderThatWasSyncedAsNotesKeepsItsPostsSlugsAndRedirects() throws IOException {
        Path folder = blog.file("earlier/pelicanconf.py", "DEFAULT_METADATA = {'status': 'draft'}")
                .getParent();
        sendAsNote("earlier", "content/by-name.md", "Title: Named\nSlug: by-header\nStatus: published\n\nOne");
        sendAsNote("earlier", "content/no-status.md", "Title: No status\nDate: 2019-01-02\n\nTwo");
        sendAsNote("earlier", "talks/aside.md", "---\ntitle: Aside\nurl: /talk/1\n---\nThree");
        blog.file("earlier/talks/new.md", "# New\n\nFour");

        assertThat(blog.ok("sync", folder, "--prune").err())
                .contains("does not recognise the rules of the generator that pelicanconf.py belongs to", "old_sitemap")
                .contains("hide each post that has no status");

        assertThat(site.get("/blog/by-name").expect(200).text())
                .contains("Named")
                .doesNotContain("Slug:");
        site.get("/blog/no-status").expect(200);
        assertThat(movedTo("/talk/1")).isEqualTo("/blog/aside");
        site.get("/blog/new").expect(404);
    }
}
