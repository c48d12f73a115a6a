package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a generator's own configuration and data keep private. */
class PrivateInGeneratorsTest extends SharedBlog {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jekyll | _config.yml      | exclude: [scratch]            | _posts/2020-01-01-jekyll.md | ../scratch/a.png | scratch/a.png
            quartz | quartz.config.ts | ignorePatterns: ["personal"] | content/quartz.md | personal/a.png | content/personal/a.png
            """)
    void aFileThatTheGeneratorExcludesIsHeldBack(
            String folder, String configuration, String rule, String post, String reference, String path)
            throws IOException {
        byte[] png = Pictures.png(path.length(), 7);
        blog.file(folder + "/" + path, png);
        blog.file(folder + "/" + configuration, rule);
        blog.file(folder + "/" + post, "---\ntitle: " + folder + "\n---\n![](" + reference + ")");
        assertThat(blog.ok("sync", blog.folder.resolve(folder)).err())
                .contains("is excluded by the site's configuration");
        site.get("/images/" + Digest.of(png)).expect(404);
    }

    @Test
    void eleventysDataFilesCanMakeADraft() throws IOException {
        blog.file("data-files/eleventy.config.js", "");
        for (String path : List.of("own", "computed/computed", "usual/usual-rule")) {
            blog.file("data-files/posts/" + path + ".md", "---\ntitle: " + path + "\n---\nText");
        }
        blog.file("data-files/posts/own.11tydata.json", "{\"draft\": true}");
        String script = "export default {eleventyComputed: {permalink: data => %s ? false : data.permalink}}";
        blog.file("data-files/posts/computed/computed.11tydata.js", script.formatted("process.env.PROD"));
        blog.file("data-files/posts/usual/usual.11tydata.js", script.formatted("data.draft"));
        blog.ok("sync", blog.folder.resolve("data-files"));
        assertThat(site.get("/api/posts?per_page=100").json().findValuesAsText("title"))
                .contains("usual/usual-rule")
                .doesNotContain("own", "computed/computed");
    }

    @Test
    void aHexoLinkToADraftDoesNotShowItsTitle() throws IOException {
        blog.file("hexo/package.json", "{\"hexo\": {}}");
        blog.file("hexo/_config.yml", "title: Hexo");
        blog.file("hexo/source/_drafts/next.md", "---\ntitle: I am leaving\n---\nText");
        blog.file("hexo/source/_posts/hexo.md", "---\ntitle: Hexo\n---\n{% post_link next %}");
        blog.ok("sync", blog.folder.resolve("hexo"));
        assertThat(site.get("/blog/hexo").expect(200).text()).doesNotContain("I am leaving");
    }
}
