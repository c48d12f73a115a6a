package org.devlog.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.cli.checkout.WorkingCopy;
import org.devlog.cli.checkout.Workspace;
import org.devlog.cli.terminal.Messages;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationEncodingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "windows-1251, 1"})
    void aConfigurationThatIsNotUtf8GetsAWarning(Charset encoding, int warnings) throws IOException {
        WorkingCopy blog = new Workspace(folder).repository("blog").write("_posts/2020-01-02-a.md", "Text");
        Files.writeString(blog.open().folder().root().resolve("_config.yml"), "title: Заметки", encoding);
        assertThat(ConfigurationEncodings.warningsFor(blog.open()))
                .hasSize(warnings)
                .allSatisfy(warning -> assertThat(Messages.at(warning.path(), warning.warning()))
                        .contains("_config.yml", "Windows-1252"));
    }
}
