package org.devlog.bootstrap.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.devlog.application.provider.Finding;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageCheckTest {
    @TempDir
    Path folder;

    @Test
    void aDataFolderThatCannotBeMadeIsAFault() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThat(findings(file.resolve("data"))).last().asString().contains("FAULT", file + " is a file");
    }

    @Test
    void aNewBlogIsFineAndIsNotMade() {
        assertThat(findings(folder.resolve("new/data")))
                .singleElement()
                .asString()
                .contains("OK", "none yet");
        assertThat(folder).isEmptyDirectory();
    }

    private static List<Finding> findings(Path data) {
        Settings settings = new Settings(Map.of("DEVLOG_DATA", data.toString()));
        return new StorageCheck(settings, ChosenStorage.of(settings)).findings();
    }
}
