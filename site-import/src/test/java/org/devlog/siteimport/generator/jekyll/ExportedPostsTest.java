package org.devlog.siteimport.generator.jekyll;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.reader.SiteReader;
import org.devlog.siteimport.site.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportedPostsTest {
    private static final String EXPORTED = """
            ---
            title: "A"
            slug: "a"
            excerpt: "Short"
            date: 2020-01-02T00:00:00Z
            aliases: ["/2020/01/02/a.html"]
            ---

            Liquid looks like {{ this }}.
            """;
    private static final String PULLED = EXPORTED.replace("aliases: [\"/2020/01/02/a.html\"]\n", "");
    private static final String TYPED = "---\ntitle: B\n---\nText";

    @TempDir
    Path root;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    private SiteReader read() throws IOException {
        return new SiteReader(root.toRealPath(), true, file -> false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "docs/"})
    void everyFileOfAnExportIsAPostAndIsSentAsItIs(String folder) throws IOException {
        write(folder + "_posts/2020-01-02-a.md", EXPORTED);
        write(folder + "_posts/2020-01-03-b.md", EXPORTED);
        write(folder + "_notes/c.md", PULLED);
        write("d.md", PULLED);

        assertThat(read().entries().values()).hasSize(4).allMatch(entry -> entry.role() == Entry.Role.POST);
        assertThat(read().translate(folder + "_posts/2020-01-02-a.md", EXPORTED).text())
                .isEqualTo(EXPORTED);
    }

    @Test
    void anExportStaysOneWhenItsAuthorWritesOn() throws IOException {
        write("_posts/2020-01-02-a.md", EXPORTED);
        write("_posts/2025-01-01-b.md", TYPED);
        assertThat(read().isPlainNotes()).isTrue();

        write("_posts/2025-01-02-c.md", TYPED);
        write(PostPaths.SERIES_FILE, "{\"series\": []}");
        assertThat(read().isPlainNotes()).isTrue();

        write("_config.yml", "title: Jekyll again");
        assertThat(read().description()).isEqualTo("a Jekyll blog");
    }

    @Test
    void pulledPostsDoNotMakeAnExportOfAJekyllBlog() throws IOException {
        write("_posts/2020-01-02-a.md", TYPED);
        write("_posts/2025-01-01-b.md", PULLED);
        write("_posts/2025-01-02-c.md", PULLED);
        assertThat(read().description()).isEqualTo("a Jekyll blog");
    }
}
