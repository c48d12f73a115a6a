package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.database.LocalFile;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Devlog says when its database file is damaged, and a backup repairs it. */
@Tag(Services.SLOW)
class DamageTest {
    private static final String MARK = "Words that mark a page. ";

    /** Holds a stopped blog and its backup. Each test damages its own copy of this folder. */
    @TempDir
    static Path original;

    private static long lastId;

    @TempDir
    Path folder;

    private Blog blog;
    private Path file;

    @BeforeAll
    static void makeABlogWithABackup() throws IOException {
        try (Blog healthy = new Blog(original).start()) {
            healthy.post("# Long\n\n" + MARK.repeat(2_000));
            healthy.post("# Short");
            healthy.ok("backup", original.resolve("copy.db"));
            lastId = healthy.post("# After the backup").json().at("/data/id").asLong();
            assertThat(healthy.ok("doctor").out()).contains("passed the integrity check", "MiB free");
        }
    }

    @BeforeEach
    void copyTheBlog() throws IOException {
        try (Stream<Path> paths = Files.walk(original)) {
            for (Path path : paths.filter(found -> !found.equals(original)).toList()) {
                Files.copy(path, folder.resolve(original.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        blog = new Blog(folder);
        file = folder.resolve("data/devlog.db");
    }

    @AfterEach
    void stop() throws IOException {
        blog.close();
    }

    private void assertThatABackupRepairsIt() throws IOException {
        byte[] damaged = Files.readAllBytes(file);
        assertThat(blog.run("restore", folder.resolve("copy.db")).expect(1).err())
                .contains("damaged", "--force");
        blog.run("restore", blog.file("junk.db", "junk"), "--force").expect(1);
        assertThat(file).hasBinaryContent(damaged);

        assertThat(blog.ok("restore", folder.resolve("copy.db"), "--force").err())
                .contains("set aside");
        assertThat(LocalFile.copiesOf(file).get(0)).hasBinaryContent(damaged);
        blog.ok("doctor");
        blog.start().site.get("/blog/long").expect(200);
    }

    @Test
    void damagedPagesAreLoggedOnceAndNamedByDoctor() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (int page = 0; page < bytes.length; page += 4096) {
            if (new String(bytes, page + 100, 100, ISO_8859_1).contains(MARK)) {
                Arrays.fill(bytes, page, page + 4096, (byte) 0x7f);
            }
        }
        Files.write(file, bytes);
        blog.start();
        IntStream.range(0, 3).forEach(i -> blog.site.get("/blog/long").expect(503));
        blog.site.get("/blog/short").expect(200);
        assertThat(blog.log()).containsOnlyOnce("is damaged").contains("devlog restore");
        assertThat(blog.site.get("/health/ready").at("/database")).isEqualTo("failing");
        assertThat(blog.run("doctor").expect(1).out()).contains("is damaged", "devlog restore");
        blog.close();

        assertThatABackupRepairsIt();
        assertThat(blog.post("# Next").json().at("/data/id").asLong()).isGreaterThan(lastId);
    }

    @ParameterizedTest
    @CsvSource({"'',is empty (0 bytes)", "This is no database at all but some text that has taken its place.,is damaged"
    })
    void aFileThatIsNoDatabaseStopsTheStart(String content, String cause) throws IOException {
        Files.writeString(file, content.repeat(100));
        assertThat(blog.run("serve").expect(1).err())
                .contains(cause, "devlog restore")
                .hasLineCount(1);
        assertThat(blog.run("doctor").expect(1).out())
                .contains(cause, "devlog restore")
                .doesNotContain("SQLITE_");
        assertThatABackupRepairsIt();
    }
}
