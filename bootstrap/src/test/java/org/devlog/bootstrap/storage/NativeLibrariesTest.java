package org.devlog.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
    @TempDir
    Path temporary;

    @TempDir
    Path data;

    @Test
    void aPlaceThatIsMissingOrForbidsCodeIsPassedOverAndLeftEmpty() throws IOException {
        NativeLibraries.Folder folder = NativeLibraries.claim(
                        List.of(temporary.resolve("missing"), temporary, data), file -> !file.startsWith(temporary))
                .orElseThrow();
        folder.lock().close();

        assertThat(folder.path()).hasParent(data);
        assertThat(temporary).isEmptyDirectory();
        assertThat(NativeLibraries.claim(List.of(temporary), file -> false)).isEmpty();
    }

    @Test
    void onlyTheFolderOfAProcessThatHasEndedIsDeleted() throws IOException {
        NativeLibraries.Folder killed = claim();
        NativeLibraries.Folder running = claim();
        Files.writeString(killed.path().resolve("libsqlitejdbc.so"), "code");
        killed.lock().close();
        Files.createFile(data.resolve("lock"));
        Path link = Files.createSymbolicLink(temporary.resolve("devlog-native-link"), data);

        NativeLibraries.claim(List.of(data, temporary), file -> true)
                .orElseThrow()
                .lock()
                .close();

        assertThat(killed.path()).doesNotExist();
        assertThat(running.path()).exists();
        assertThat(link.resolve("lock")).exists();
        running.lock().close();
    }

    private NativeLibraries.Folder claim() {
        return NativeLibraries.claim(List.of(temporary), file -> true).orElseThrow();
    }
}
