package org.devlog.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.devlog.cli.checkout.WorkingCopy;
import org.devlog.cli.checkout.Workspace;
import org.devlog.cli.terminal.Messages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalSiteTest {
    private WorkingCopy blog;

    @BeforeEach
    void makeFolder(@TempDir Path folder) throws IOException {
        blog = new Workspace(folder).repository("blog").write("devlog.yml", "title: Notes");
    }

    private static List<String> warnings(LocalSite site) {
        return site.warnings().stream()
                .map(warning -> Messages.at(warning.path(), warning.warning()))
                .toList();
    }

    @Test
    void leftoversAreSkippedWithoutAWarning() throws IOException {
        blog.write(".site/style.css", "a {}").write(".site/style.css.bak", "").write(".site/.DS_Store", "");
        LocalSite site = LocalSite.read(blog.open());
        assertThat(site.bundle().files()).containsOnlyKeys("devlog.yml", ".site/style.css");
        assertThat(site.warnings()).isEmpty();
    }

    @Test
    void aFileThatCannotBeServedIsNamedWithItsOwnCause() throws IOException {
        blog.write(".site/a/b/c/d/e/deep.css", "").write(".site/login.p12", "");
        LocalSite site = LocalSite.read(blog.open());
        assertThat(site.bundle().files()).containsOnlyKeys("devlog.yml");
        assertThat(warnings(site))
                .satisfiesExactly(
                        deep -> assertThat(deep).contains("deep.css", "folders deep"),
                        key -> assertThat(key).contains("login.p12", "private key"));
    }

    @Test
    void aTextThatIsNotUtf8GetsAWarningThatNamesTheEncodingItWasReadIn() throws IOException {
        Path root = blog.write(".site/about.md", "").open().folder().root();
        for (String path : List.of("devlog.yml", ".site/about.md", ".site/style.css")) {
            Files.write(root.resolve(path), "title: Заметки".getBytes(Charset.forName("windows-1251")));
        }
        assertThat(warnings(LocalSite.read(blog.open())))
                .satisfiesExactly(
                        about -> assertThat(about).contains("about.md", "not UTF-8", "Windows-1252"),
                        settings -> assertThat(settings).contains("devlog.yml", "not UTF-8", "Windows-1252"));
    }

    @Test
    void aWrongNameAndBrokenWordsAreReported() throws IOException {
        blog.write(".site/custom.css", "a {}").write(".site/words/en.yml", "posts: [");
        assertThat(warnings(LocalSite.read(blog.open())))
                .satisfiesExactly(
                        words -> assertThat(words).startsWith(".site/words/en.yml:"),
                        name -> assertThat(name).endsWith("Did you mean .site/style.css?"));
    }
}
