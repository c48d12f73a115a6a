package org.devlog.siteimport.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MediaFolderTest {
    @TempDir
    Path root;

    @Test
    void aMissingFolderIsReported() {
        assertThatThrownBy(() -> new MediaFolder(root.resolve("missing")))
                .isInstanceOf(Failure.Unreadable.class)
                .hasMessageContaining("is not a folder");
    }

    @Test
    void aSmallerCopyIsPreferredToItsOriginalIfItExists() throws IOException {
        Path original = Files.writeString(root.resolve("cat.png"), "large").toRealPath();
        Path copy = Files.writeString(root.resolve("cat-30x20.png"), "small").toRealPath();
        MediaFolder media = new MediaFolder(root);

        assertThat(media.find("uploads/cat-30x20.png")).contains(copy);
        assertThat(media.find("uploads/cat-60x40.png")).contains(original);
    }

    @Test
    void dotFilesAndFilesOutsideTheFolderAreNotFound() throws IOException {
        Path folder = Files.createDirectory(root.resolve("media"));
        Files.writeString(folder.resolve(".env"), "private");
        Files.createSymbolicLink(folder.resolve("link.txt"), Files.writeString(root.resolve("outside.txt"), "private"));
        MediaFolder media = new MediaFolder(folder);

        assertThat(media.find("uploads/.env")).isEmpty();
        assertThat(media.find("uploads/link.txt")).isEmpty();
        assertThat(media.find("../outside.txt")).isEmpty();
    }
}
