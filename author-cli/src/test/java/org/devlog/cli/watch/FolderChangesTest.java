package org.devlog.cli.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderChangesTest {
    @TempDir
    Path root;

    @Test
    void reportsFilesThatAreMadeChangedOrRemovedButNothingInGitsFolder() throws Exception {
        Path kept = Files.writeString(root.resolve("kept.md"), "One");
        Path edited = Files.writeString(root.resolve("edited.md"), "One");
        Path removed = Files.writeString(root.resolve("removed.md"), "One");
        try (FolderChanges changes = new FolderChanges()) {
            assertThat(changes.changedFiles(root)).containsOnly(kept, edited, removed);
            Files.writeString(edited, "One more");
            Files.delete(removed);
            Path style = Files.writeString(
                    Files.createDirectory(root.resolve(".site")).resolve("style.css"), "");
            Files.writeString(Files.createDirectory(root.resolve(".git")).resolve("index"), "");
            assertThat(changes.awaitChanges(root)).containsOnly(edited, removed, style);
            assertThat(changes.changedFiles(root)).isEmpty();
        }
    }
}
