package org.devlog.siteimport.export.ghost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.domain.Failure;
import org.devlog.siteimport.export.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GhostExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ghost-blog", "ghost-cards", "ghost-first-versions", "ghost-private"})
    void aSampleBecomesItsExpectedFolder(String sample) throws IOException {
        assertThat(importSample(sample).files()).isEqualTo(Imported.expectedFiles(sample));
    }

    @Test
    void membersKeysInternalTagsAndTextForMembersAreNotCopied() throws IOException {
        assertThat(importSample("ghost-blog").allText())
                .doesNotContain("member@", "not-to-be-copied", "internal", "For members");
    }

    @Test
    void aSiteBehindAPasswordGetsAWarning() throws IOException {
        assertThat(importSample("ghost-private").warnings())
                .containsExactly("The site was behind a password, so every post is a draft.");
    }

    @Test
    void aPostWithoutTextGetsAWarning() throws IOException {
        assertThat(importSample("ghost-first-versions").warnings())
                .containsExactly("posts/untitled.md: The export holds no text for this post.");
    }

    @Test
    void anUnknownCardAndABrokenDocumentGetWarnings() throws IOException {
        assertThat(importSample("ghost-cards").warnings())
                .contains(
                        "posts/lexical.md: A card of the kind product is left out.",
                        "posts/broken.md: Its mobiledoc document is not valid JSON.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"db": [{"data": {"posts": [ | not valid JSON
            {"name": "a"}                | no Ghost export
            """)
    void aFileThatIsNotACompleteExportIsRefused(String text, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("export.json"), text);

        assertThatThrownBy(() -> new GhostExport(file))
                .isInstanceOf(Failure.Unreadable.class)
                .hasMessageContaining(cause);
    }

    private Imported importSample(String name) throws IOException {
        Path sample = Imported.SAMPLES.resolve(name);
        return Imported.from(new GhostExport(sample.resolve("export.json")), sample, folder);
    }
}
