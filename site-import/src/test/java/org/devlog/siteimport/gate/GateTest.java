package org.devlog.siteimport.gate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.devlog.format.secrets.SampleSecrets;
import org.devlog.siteimport.site.SiteFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
    private Path root;

    @BeforeEach
    void makeFolder(@TempDir Path folder) throws IOException {
        root = Files.createDirectory(folder.toRealPath().resolve("blog"));
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text, ISO_8859_1);
    }

    /** Returns "public", "only for drafts", or the reason why the file is held back. */
    private String verdict(Path file, Use use) throws IOException {
        Gate gate = new SiteFiles(root, path -> path.toString().contains("ignored")).gate();
        Verdict verdict = gate.judge(file, use);
        if (verdict instanceof Verdict.Passed passed) {
            return passed.isOnlyForDrafts() ? "only for drafts" : "public";
        }
        return ((Verdict.HeldBack) verdict).reason();
    }

    private Path linkTo(Path target) throws IOException {
        return Files.createSymbolicLink(root.resolve("alias-" + UUID.randomUUID() + ".txt"), target);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.txt              | public                       | public
        private/a.png      | folder for drafts or private | only for drafts
        x/_Drafts/a.txt    | folder for drafts or private | only for drafts
        ignored/a.txt      | ignored by Git               | only for drafts
        .secrets/a.png     | dot-folder                   | dot-folder
        prod.env           | environment variables        | environment variables
        laptop.p12         | private key                  | private key
        data/secret_key_base | private key                | private key
        ../outside.txt     | outside the folder           | outside the folder
        """)
    void aFileIsJudgedByItsNameAndByWhereALinkLeads(String path, String inPublicPost, String inDraft)
            throws IOException {
        Path file = write(path, "Words");
        for (Path name : List.of(file, linkTo(file))) {
            assertThat(verdict(name, Use.IN_PUBLIC_POST)).contains(inPublicPost);
            assertThat(verdict(name, Use.IN_SITE)).contains(inPublicPost);
            assertThat(verdict(name, Use.IN_DRAFT)).contains(inDraft);
        }
    }

    @Test
    void aLinkInAPrivateFolderIsPrivateWhereverItLeads() throws IOException {
        Path link = Files.createDirectory(root.resolve("private")).resolve("link.txt");
        assertThat(verdict(Files.createSymbolicLink(link, write("a.txt", "Words")), Use.IN_PUBLIC_POST))
                .contains("private files");
    }

    @Test
    void contentCountsWhateverTheNameSays() throws IOException {
        assertThat(verdict(write("talk.mp4", SampleSecrets.key()), Use.IN_DRAFT))
                .contains("private key");
        assertThat(verdict(write("logo.png", SampleSecrets.invitation()), Use.IN_DRAFT))
                .contains("invitation");
        assertThat(verdict(write("setup.txt", "export API_TOKEN=a1b2c3d4e5\n"), Use.IN_DRAFT))
                .contains("passwords");
        assertThat(verdict(write("run.sh", "export API_TOKEN=$1\n"), Use.IN_PUBLIC_POST))
                .isEqualTo("public");
        assertThat(verdict(write("scan.pdf", "II*\0"), Use.IN_PUBLIC_POST)).contains("metadata");
        assertThat(verdict(write("copy.txt", "---\ndraft: true\n---\nText"), Use.IN_PUBLIC_POST))
                .isEqualTo("is a draft");
        assertThat(verdict(write("data.yml", "---\n- a\n- b\n"), Use.IN_PUBLIC_POST))
                .isEqualTo("public");
    }

    @Test
    void aPhotoWithAPositionIsHeldBackOnlyWhereItWouldKeepIt() throws IOException {
        Path photo = write(".site/me.jpg", "\u00ff\u00d8\u00ff\u00e1..Exif\0\0MM\0*\u0088%\0\4");
        assertThat(verdict(photo, Use.IN_SITE)).contains("GPS");
        assertThat(verdict(Files.move(photo, root.resolve("me.jpg")), Use.IN_PUBLIC_POST))
                .isEqualTo("public");
    }

    @Test
    void publicFilesCoversPrivatePlacesButNoSecret() throws IOException {
        write("devlog.yml", "public_files: [\"**\"]");
        assertThat(verdict(write("ignored/a.png", ""), Use.IN_PUBLIC_POST)).isEqualTo("public");
        assertThat(verdict(write("private/a.png", ""), Use.IN_DRAFT)).isEqualTo("public");
        assertThat(verdict(write("a.txt", SampleSecrets.key()), Use.IN_PUBLIC_POST))
                .contains("private key");
        assertThat(verdict(write("b.txt", SampleSecrets.invitation()), Use.IN_PUBLIC_POST))
                .contains("invitation");
        assertThat(verdict(write(".git/config", ""), Use.IN_PUBLIC_POST)).contains("dot-folder");
        assertThat(verdict(write("prod.env", ""), Use.IN_PUBLIC_POST)).contains("environment");
    }

    @Test
    void aSensitiveFileMustBeListedByName() throws IOException {
        write("devlog.yml", "public_files: [.gitbook/assets, example.env]");
        assertThat(verdict(write(".gitbook/assets/a.png", ""), Use.IN_PUBLIC_POST))
                .isEqualTo("public");
        assertThat(verdict(write(".gitbook/assets/.npmrc", ""), Use.IN_PUBLIC_POST))
                .contains("dot-file");
        assertThat(verdict(write("example.env", "A=b"), Use.IN_PUBLIC_POST)).isEqualTo("public");
    }

    @Test
    void aPostInAPrivateFolderPassesButALinkToItDoesNot() throws IOException {
        Path post = write("private/a.md", "Text");
        assertThat(verdict(post, Use.POST)).isEqualTo("public");
        assertThat(verdict(linkTo(post), Use.POST)).startsWith("leads into");
        assertThat(verdict(linkTo(post), Use.NAMED_POST)).startsWith("leads into");
    }

    @Test
    void anIgnoredPostPassesOnlyIfItsAuthorNamesIt() throws IOException {
        Path post = write("ignored.md", "Text");
        assertThat(verdict(post, Use.POST)).isEqualTo("is ignored by Git");
        assertThat(verdict(post, Use.NAMED_POST)).isEqualTo("public");
        assertThat(verdict(linkTo(post), Use.NAMED_POST)).contains("Git ignores");
    }

    @Test
    void aPostMayShowAKeyOnlyAsCodeAndAnInvitationNever() throws IOException {
        assertThat(verdict(write("a.md", "Like this:\n\n```\n" + SampleSecrets.key() + "```"), Use.POST))
                .isEqualTo("public");
        assertThat(verdict(write("b.md", "My server:\n\n" + SampleSecrets.key()), Use.POST))
                .contains("private key");
        assertThat(verdict(write("c.md", "```\n" + SampleSecrets.invitation() + "\n```"), Use.POST))
                .contains("invitation");
        assertThat(verdict(
                        write(
                                "d.md",
                                "```\n" + SampleSecrets.key() + "```\n" + " ".repeat(300_000)
                                        + SampleSecrets.invitation()),
                        Use.POST))
                .contains("invitation");
        assertThat(verdict(write("e.md", "`CREATE TABLE devlog_revisions` keeps them."), Use.POST))
                .isEqualTo("public");
    }

    @Test
    void aListedFolderOpensNeitherADiaryNorAPrivateFolderInIt() throws IOException {
        write("devlog.yml", "public_files: [ignored]");
        assertThat(verdict(write("ignored/a.png", ""), Use.IN_PUBLIC_POST)).isEqualTo("public");
        assertThat(verdict(write("ignored/diary.md", "Text"), Use.POST)).contains("ignored by Git");
        assertThat(verdict(write("ignored/private/b.png", ""), Use.IN_PUBLIC_POST))
                .contains("ignored by Git");
    }

    @Test
    void aProgramThatReadsKeysIsNoKey() throws IOException {
        String firstLine = "\"-----BEGIN " + "PRIVATE KEY-----\"";
        assertThat(verdict(write("read.py", "if line == " + firstLine + ": pass"), Use.IN_PUBLIC_POST))
                .isEqualTo("public");
        assertThat(verdict(write("key.py", firstLine + " +\n \"" + "MIIE".repeat(16)), Use.IN_PUBLIC_POST))
                .contains("private key");
    }
}
