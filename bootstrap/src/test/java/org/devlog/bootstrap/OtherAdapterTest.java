package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.provider.StorageProvider;
import org.devlog.application.provider.StorageSettings;
import org.devlog.application.testing.FreePorts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Installs another storage adapter in each of the two ways, and drives every command that touches storage. */
public class OtherAdapterTest {
    private static final String BEANS = """
            package other;
            @io.micronaut.context.annotation.Factory
            class Wiring {
                @jakarta.inject.Singleton @io.micronaut.context.annotation.Primary
                org.devlog.application.contract.InMemoryBlog blog() { return org.devlog.bootstrap.OtherAdapterTest.MemoryProvider.blog(); }
            }""";

    private static final AtomicInteger USES = new AtomicInteger();
    private static volatile InMemoryBlog stored;

    private final ClassLoader original = Thread.currentThread().getContextClassLoader();

    @TempDir
    Path folder;

    /** The smallest possible provider. */
    public static final class MemoryProvider implements StorageProvider {
        public static InMemoryBlog blog() {
            USES.incrementAndGet();
            return stored;
        }

        @Override
        public boolean isChosen(StorageSettings settings) {
            return settings.get("MEMORY_NAME").isPresent();
        }

        @Override
        public String describe(StorageSettings settings) {
            return "InMemoryBlog " + settings.get("MEMORY_NAME").orElseThrow();
        }

        @Override
        public BlogStore open(StorageSettings settings) {
            InMemoryBlog blog = blog();
            return () -> new StoragePorts(blog, blog, blog, blog);
        }
    }

    enum Installed {
        AS_A_PROVIDER,
        AS_MICRONAUT_BEANS
    }

    private Blog install(Installed how) throws IOException {
        stored = new InMemoryBlog();
        USES.set(0);
        Blog blog = new Blog(folder.resolve("blog")).with("MEMORY_NAME", "one");
        Path classes = Files.createDirectories(blog.folder.resolve("adapter"));
        if (how == Installed.AS_A_PROVIDER) {
            blog.file("adapter/META-INF/services/" + StorageProvider.class.getName(), MemoryProvider.class.getName());
        } else {
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    "-d",
                                    classes.toString(),
                                    blog.file("Wiring.java", BEANS).toString()))
                    .isZero();
        }
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {classes.toUri().toURL()}, original));
        return blog;
    }

    @AfterEach
    void uninstall() {
        Thread.currentThread().setContextClassLoader(original);
    }

    @ParameterizedTest
    @EnumSource
    void everyCommandUsesTheAdapterOrSaysThatItCannot(Installed how) throws IOException {
        try (Blog blog = install(how).start()) {
            blog.post("# Elsewhere").expect(201);
            blog.site.get("/blog/elsewhere").expect(200);
            assertThat(stored.changesSince(0).posts()).hasSize(1);

            assertThat(blog.run("backup", folder.resolve("copy.db")).expect(1).err())
                    .contains("cannot make backups");
            assertThat(folder.resolve("copy.db")).doesNotExist();
            assertThat(blog.run("restore", blog.file("any.db", ""), "--force")
                            .expect(1)
                            .err())
                    .contains("cannot restore");
            assertThat(blog.ok("doctor").out())
                    .containsPattern("Database: .*InMemoryBlog")
                    .doesNotContain("devlog.db");
            assertThat(blog.api.get("/metrics").text())
                    .contains("devlog_cache_hits")
                    .doesNotContain("round_trips");
            blog.type("a long enough password", false, "console", "enrol").expect(0);
            blog.ok("certs", "revoke", "client");
            assertThat(Stream.of("console-account", "revoked-keys"))
                    .allMatch(name -> stored.get(name).isPresent());
            assertThat(blog.folder.resolve("data/devlog.db")).doesNotExist();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLaunchersRehearsalNeverOpensTheAdapter(Installed how) throws IOException {
        install(how).ok("rehearse");
        assertThat(USES).hasValue(0);
    }

    @Test
    void aProviderThatIsChosenWinsOverBeans() throws IOException {
        install(Installed.AS_MICRONAUT_BEANS);
        assertThat(install(Installed.AS_A_PROVIDER).ok("doctor").out()).contains("Database: InMemoryBlog one");
    }

    @Test
    void twoDatabasesAreRefused() throws IOException {
        Blog blog = install(Installed.AS_A_PROVIDER).with("LIBSQL_URI", "http://127.0.0.1:" + FreePorts.free());
        assertThat(blog.run("serve").expect(1).err()).contains("more than one database", "InMemoryBlog one");
    }
}
