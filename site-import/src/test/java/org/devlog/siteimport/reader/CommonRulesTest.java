package org.devlog.siteimport.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules that hold for every generator. The tests use a Jekyll site. */
class CommonRulesTest {
    private static final String POST = "_posts/2021-03-04-a.md";

    @TempDir
    Path root;

    @BeforeEach
    void createSite() throws IOException {
        write("_config.yml", "url: https://ada.github.io\n");
        write("_posts/2020-01-02-other.md", "---\ntitle: Other\n---\n## Setup\n\n<a name=\"set-up\"></a>\n");
        write("img/a.png", "picture");
    }

    @Test
    void aLinkToAnotherProjectOnGitHubPagesKeepsTheOldHost() throws IOException {
        TranslatedFile sent = translate("", "[Tool](/tool/docs) and [picture](/img/missing.png)");

        assertThat(sent.text()).endsWith("[Tool](https://ada.github.io/tool/docs) and [picture](/img/missing.png)");
        assertThat(sent.warnings()).singleElement().asString().contains("/tool/docs is not in this folder");
    }

    @Test
    void aMisspelledAnchorIsRepairedUnlessTheTargetDefinesIt() throws IOException {
        assertThat(translate("", "[a](/2020/01/02/other.html#Set_Up)").text()).endsWith("other.html#setup)");
        assertThat(translate("", "[a](/2020/01/02/other.html#set-up)").text()).endsWith("other.html#set-up)");
    }

    @Test
    void aCoverIsFoundInTheThemesMediaFolder() throws IOException {
        TranslatedFile sent = translate("cover: a.png\nmedia_subpath: img\n", "Text");

        assertThat(Fields.ofFile(sent.text()).text("cover.image")).contains("/img/a.png");
    }

    @Test
    void aPostWithoutTextShowsItsLinkIfItHasOne() throws IOException {
        assertThat(translate("link: https://example.com/a\n", "").text())
                .endsWith("---\n[https://example.com/a](https://example.com/a)\n");
        assertThat(translate("", "").text()).endsWith("---\n<!--more-->\n");
    }

    @Test
    void aPostWithBrokenFrontMatterIsStillAPostSoThatItIsReported() throws IOException {
        write(POST, "---\ntitle: [\n---\nText");

        assertThat(reader().entries())
                .extractingByKey(POST)
                .extracting(Entry::role)
                .isEqualTo(Entry.Role.POST);
    }

    @Test
    void anUnknownGeneratorIsRefusedWithTheKnownNames() throws IOException {
        write("devlog.yml", "generator: gatsby\n");

        assertThatThrownBy(this::reader)
                .isInstanceOf(Failure.Unreadable.class)
                .hasMessageContaining("devlog.yml:1: The generator must be one of astro, eleventy,");
    }

    private TranslatedFile translate(String moreKeys, String body) throws IOException {
        String text = "---\ntitle: A\n" + moreKeys + "---\n" + body;
        write(POST, text);
        return reader().translate(POST, text);
    }

    private SiteReader reader() throws IOException {
        return new SiteReader(root.toRealPath(), true, file -> false);
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }
}
