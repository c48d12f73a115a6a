package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** An export of posts that came from a Jekyll blog and from elsewhere. */
class MixedExportTest extends SharedBlog {
    @Test
    void itCountsAttachmentsApartAndSyncsBackAsPlainPosts() throws IOException {
        Path post = blog.file(
                "jekyll/_posts/2020-01-02-liquid.md", "---\ntitle: Liquid\n---\n{% raw %}{{ a }}{% endraw %}");
        blog.ok("sync", post.getParent().getParent());
        blog.file("notes/plan.csv", "crop,rows");
        blog.ok(
                "sync",
                blog.file("notes/note.md", "# Note\n\n[The plan](plan.csv)").getParent());

        Path export = blog.folder.resolve("export");
        assertThat(blog.ok("export", export).out()).contains("2 posts, 0 images, 1 attachment and 0 series");
        Files.delete(export.resolve("devlog-series.json"));
        assertThat(blog.ok("sync", export, "--force").out()).contains("0 created", "0 updated", "2 unchanged");
        assertThat(site.get("/blog/liquid").text()).contains("{{ a }}");
        site.get("/blog/note").expect(200);
    }
}
