package org.devlog.siteimport.generator.other;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.siteimport.generator.SampleSite;
import org.devlog.siteimport.reader.SiteReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the sample sites in {@code src/test/resources/sites/other}. */
class OtherGeneratorTest {
    @Test
    void pelicansHeaderIsFrontMatterAndItsDraftsStayPrivate() {
        SampleSite.check("other/pelican");
    }

    @Test
    void aGatsbySiteGivesItsPostsAndNotItsOtherDatedFiles() {
        SampleSite.check("other/gatsby");
    }

    @Test
    void aNextJsSiteIsNotTakenForJekyllAndGivesItsMdxPages() {
        SampleSite.check("other/next");
    }

    @Test
    void aDocusaurusSiteGivesItsBlogAndNotItsManual() {
        SampleSite.check("other/docusaurus");
    }

    /** Each file is empty, except that devlog.yml excludes something. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            next.config.js content/blog/a.md                         | content/blog | a Next.js site in ../..
            web/gatsby-config.ts web/posts/a.md                      | .            | a Gatsby site in web
            next.config.js journal/a.md                              | journal      | a folder of notes
            next.config.js content/devlog.yml content/a.md           | content      | a folder of notes
            next.config.js content/.obsidian/app.json content/a.md   | content      | an Obsidian vault
            next.config.js content/.obsidian/app.json content/a.md   | .            | an Obsidian vault in content
            next.config.js _config.yml _posts/2020-01-02-a.md        | .            | a Jekyll blog
            """)
    void aVaultAKnownGeneratorAndAFoldersOwnSettingsComeFirst(
            String files, String synced, String description, @TempDir Path root) throws IOException {
        for (String path : files.split(" ")) {
            Files.createDirectories(root.resolve(path).getParent());
            Files.writeString(root.resolve(path), path.endsWith("devlog.yml") ? "exclude: [diary]" : "");
        }

        SiteReader reader = new SiteReader(root.resolve(synced).toRealPath(), true, file -> false);

        assertThat(reader.description()).isEqualTo(description);
    }
}
