package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

/** Tests a second machine that has nothing but an invitation, and the daily backups. */
class LaptopTest extends SharedBlog {
    /** Matches 70 characters, after which a narrow terminal would wrap a line. */
    private static final Pattern TERMINAL_ROW = Pattern.compile(".{70}");

    @Override
    void prepare() {
        blog.with("DEVLOG_BACKUPS", 2);
    }

    private Blog laptop(String name) throws IOException {
        Blog laptop = new Blog(blog.folder.resolve(name));
        laptop.settings.keySet().retainAll(Set.of("DEVLOG_DATA"));
        return laptop.with("HOME", laptop.folder);
    }

    @Test
    void anInvitationIsAllThatALaptopNeedsUntilItIsRevoked() throws IOException {
        Blog laptop = laptop("laptop");
        String line = blog.ok("invite", "laptop").out();
        assertThat(line).hasLineCount(1);
        assertThat(blog.folder.resolve("certs/laptop-key.pem")).doesNotExist();
        assertThat(laptop.type(line.substring(0, 900), false, "login").expect(1).err())
                .contains("cut short");
        assertThat(laptop.type("", false, "login").expect(1).err()).contains("devlog invite");

        assertThat(laptop.type(
                                "Welcome to the server.\r\n"
                                        + TERMINAL_ROW.matcher(line).replaceAll("$0\r\n") + "Connection closed.",
                                false,
                                "login")
                        .expect(0)
                        .out())
                .contains("as laptop");
        assertThat(Files.getPosixFilePermissions(laptop.folder.resolve(".config/devlog/login")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        laptop.ok("publish", laptop.file("afar.md", "# From afar"));
        assertThat(laptop.ok("backup", laptop.folder.resolve("b.db")).out()).contains("Backed up", "https://localhost");
        assertThat(new Blog(blog.folder.resolve("restored"))
                        .ok("restore", laptop.folder.resolve("b.db"))
                        .out())
                .contains("Restored");
        assertThat(laptop.folder.resolve("b.db")).content(ISO_8859_1).contains("From afar");

        laptop.settings.remove("DEVLOG_DATA");
        assertThat(laptop.run("restore", laptop.folder.resolve("b.db"))
                        .expect(1)
                        .err())
                .contains("to the server");
        assertThat(laptop.ok("doctor").out())
                .contains("from the login", "lets this client in")
                .doesNotContain("Database:");

        blog.ok("certs", "revoke", "laptop");
        await().until(() -> laptop.run("list").err().contains("revoked"));
        assertThat(laptop.run("backup", laptop.folder.resolve("c.db")).expect(1).err())
                .contains("revoked");
        assertThat(laptop.folder).isDirectoryNotContaining("glob:**{c.db,.part}");
        laptop.with("DEVLOG_CERTS", blog.folder.resolve("certs"))
                .with("MTLS_PORT", blog.mtlsPort)
                .ok("list");
    }

    @Test
    void aReadOnlyCertificateReadsAndNeverWrites() throws IOException {
        blog.post("# Kept");
        blog.ok("certs", "issue", "prometheus", "--read-only");
        Http reader = blog.apiAs("prometheus");
        Stream.of("/metrics", "/api/posts/kept", "/api/backup", "/api/stats")
                .forEach(path -> reader.get(path).expect(200));
        Stream.of(
                        "POST /api/posts",
                        "PATCH /api/posts/kept",
                        "DELETE /api/posts/kept",
                        "PUT /api/site",
                        "POST /api/posts/kept/preview",
                        "POST /console/save",
                        "GET /console/sign-in")
                .map(route -> route.split(" "))
                .forEach(route -> assertThat(reader.json(route[0], route[1], "{}")
                                .expect(403)
                                .text())
                        .contains("read-only"));
        assertThat(blog.ok("certs", "list").out()).containsPattern("prometheus +reader");

        Blog job = laptop("job");
        blog.ok("invite", "job", "--read-only");
        job.type(blog.ok("invite", "job").out(), false, "login").expect(0);
        assertThat(job.run("delete", "kept").expect(1).err()).contains("read-only");
    }

    @Test
    void theServerKeepsTheLastDailyBackups() throws IOException {
        Path folder = blog.file("data/backups/mine.db", "Not the server's").getParent();
        Set<String> seen = new TreeSet<>();
        for (int day = 1; day <= 3; day++) {
            int wanted = day;
            blog.advance(Duration.ofDays(1));
            await().atMost(Duration.ofMinutes(1)).until(() -> {
                Stream.of(folder.toFile().list())
                        .filter(name -> name.startsWith("daily"))
                        .forEach(seen::add);
                return seen.size() == wanted;
            });
        }
        List<String> kept =
                Stream.concat(seen.stream().skip(1), Stream.of("mine.db")).toList();
        await().untilAsserted(() -> assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(kept));
        assertThat(blog.ok("doctor").out()).contains(kept.get(1));
        laptop("daily").ok("restore", folder.resolve(kept.get(0)));
    }
}
