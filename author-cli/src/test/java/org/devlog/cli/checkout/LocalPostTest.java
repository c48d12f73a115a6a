package org.devlog.cli.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.devlog.apimodel.answers.WarningJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalPostTest {
    @TempDir
    Path root;

    private LocalPost read(byte[] file) throws IOException {
        Files.write(root.resolve("blog/a.md"), file);
        return LocalPost.read(new Checkout(Folder.at(root.resolve("blog")), Clock.systemUTC()), "a.md");
    }

    @BeforeEach
    void makeFolder() throws IOException {
        Files.createDirectory(root.resolve("blog"));
    }

    @Test
    void theFingerprintFollowsTheTextAndItsImagesButNotHowItWasSaved() throws IOException {
        String text = "# Größe\n\n![a](a.png)\n";
        Files.write(root.resolve("blog/a.png"), new byte[] {1});
        String first = read(text.getBytes(UTF_8)).fingerprint();
        assertThat(read(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))
                        .fingerprint())
                .isEqualTo(first);
        Files.write(root.resolve("blog/a.png"), new byte[] {2});
        assertThat(read(text.getBytes(UTF_8)).fingerprint()).isNotEqualTo(first);
    }

    @Test
    void aNoteWithTooMuchMarkupIsRefusedBeforeItIsTranslated() throws IOException {
        Files.createDirectory(root.resolve("blog/.obsidian"));
        assertThatThrownBy(() -> read("[[a ".repeat(1_000_000).getBytes(UTF_8)))
                .hasMessageContaining("The file has more than the limit of 400000 line ends and markup characters");
    }

    @Test
    void anImageOutsideTheFolderIsNotReadEvenThroughALink() throws IOException {
        Files.createSymbolicLink(root.resolve("blog/in.png"), Files.write(root.resolve("out.png"), new byte[] {1}));
        LocalPost post = read("![a](in.png)\n![b](../out.png)".getBytes(UTF_8));
        assertThat(post.images()).isEmpty();
        assertThat(post.warnings()).extracting(WarningJson::line).containsExactly(1, 2);
    }
}
