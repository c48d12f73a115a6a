package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the author's commands print for scripts, and what they say when they cannot do what was asked. */
class CommandOutputTest extends SharedBlog {
    private JsonNode json(Blog.Ran ran) throws IOException {
        return new ObjectMapper().readTree(ran.out());
    }

    @Test
    void withJsonStandardOutputHoldsNothingElse() throws IOException {
        blog.file("scripted/notes.txt", "Notes");
        Path file = blog.file("scripted/scripted.md", "# Scripted\n\n[Notes](notes.txt)");
        Blog.Ran published = blog.ok("publish", file, "--json");
        assertThat(json(published).path("result").asText()).isEqualTo("created");
        assertThat(published.err()).contains("attached notes.txt (1 KiB)");
        blog.ok("update", "scripted", "--title", "Edited");
        assertThat(json(blog.ok("pull", file.getParent(), "--json")).findValuesAsText("path"))
                .contains("scripted.md");
        assertThat(json(blog.ok("export", blog.folder.resolve("exported"), "--json"))
                        .path("posts")
                        .asInt())
                .isPositive();
        assertThat(json(blog.run("history", "no-such-post", "--json").expect(1))
                        .path("status")
                        .asInt())
                .isEqualTo(404);
    }

    @Test
    void aSeriesIsListedShownRenamedAndDeleted() {
        blog.post("---\nseries: Queues\n---\n# The log");
        blog.post("# Outside");
        assertThat(blog.ok("series", "list").out()).contains("queues");
        assertThat(blog.ok("series", "update", "queues", "--title", "On queues").out())
                .contains("On queues");
        assertThat(blog.ok("series", "show", "queues").out()).contains("the-log");
        assertThat(blog.run("series", "remove", "queues", "outside").expect(1).err())
                .contains("is not a part of");
        blog.ok("series", "delete", "queues");
        site.get("/series/queues").expect(404);
        site.get("/blog/the-log").expect(200);
    }

    @Test
    void aFolderAndAFileAreEachSentToTheRightCommand() throws IOException {
        Path file = blog.file("mixed/a.md", "# A");
        assertThat(blog.run("sync", file).expect(1).err()).contains("devlog publish");
        assertThat(blog.run("publish", file.getParent()).expect(1).err()).contains("devlog sync");
        assertThat(blog.run("import", file.getParent(), blog.folder.resolve("out"))
                        .expect(1)
                        .err())
                .contains("devlog sync");
    }

    @Test
    void aBrokenSeriesFileIsNamedWithItsLine() throws IOException {
        Path folder = blog.file("broken/devlog-series.json", "{\"series\": [\n{title}")
                .getParent();
        assertThat(blog.run("sync", folder).expect(1).err()).contains("devlog-series.json:2: This is not valid JSON");
    }

    @Test
    void aPullIntoAJekyllBlogDatesTheNewFile() throws IOException {
        blog.file("jekyll/_posts/2020-01-02-old.md", "---\ntitle: Old\n---\nText");
        blog.ok("sync", blog.folder.resolve("jekyll"));
        String created = blog.post("# From a phone").at("/data/inserted_at");
        blog.ok("pull", blog.folder.resolve("jekyll"));
        assertThat(blog.folder.resolve("jekyll/_posts/" + created.substring(0, 10) + "-from-a-phone.md"))
                .exists();
    }

    @Test
    void aPullDoesNotPublishAFileThatLiesAmongTheDrafts() throws IOException {
        Path file = blog.file("mixed-up/_drafts/early.md", "# Early\n\nText");
        blog.ok("sync", file.getParent().getParent());
        blog.ok("update", "early", "--publish");
        assertThat(blog.run("pull", file.getParent().getParent()).expect(1).err())
                .contains("lies among the drafts");
        assertThat(file).hasContent("# Early\n\nText");
    }

    @Test
    void aLinkThatALaterBatchMendsIsNotReported() throws IOException {
        blog.file("batches/a-start.md", "# Batch start\n\n[Later](z.md) and [never](nowhere.md)");
        for (int i = 0; i < 100; i++) {
            blog.file("batches/m" + i + ".md", "# Filler");
        }
        Path folder = blog.file("batches/z.md", "# Batch end").getParent();
        assertThat(blog.ok("sync", folder).err()).contains("nowhere.md").doesNotContain("z.md");
    }
}
