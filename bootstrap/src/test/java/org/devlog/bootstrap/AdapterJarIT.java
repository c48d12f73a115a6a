package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.provider.StorageProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds a storage adapter to the built product as jars. The product has none of that adapter's classes. */
class AdapterJarIT {
    private static final String PROVIDER = """
            package outside;
            import org.devlog.application.provider.*;
            public class Memory implements StorageProvider {
                public boolean isChosen(StorageSettings settings) { return settings.get("IN_MEMORY").isPresent(); }
                public String describe(StorageSettings settings) { return "memory"; }
                public BlogStore open(StorageSettings settings) {
                    var blog = new org.devlog.application.contract.InMemoryBlog();
                    return () -> new StoragePorts(blog, blog, blog, blog);
                }
            }""";

    @TempDir
    Path folder;

    @Test
    void theReleasedExampleServesABlogFromItsOwnJars() throws Exception {
        try (Blog blog = new Blog(folder)
                .shortLived()
                .with("IN_MEMORY", "yes")
                .with("DEVLOG_ADAPTERS", Files.createDirectories(folder.resolve("adapters")))) {
            assertThat(blog.run("doctor").expect(1).err()).contains("holds no jar");
            buildProviderJar(blog, folder.resolve("adapters/memory.jar"));
            Files.copy(jarOf(InMemoryBlog.class), folder.resolve("adapters/example.jar"));
            blog.launchServer().post("# In memory").expect(201);
            assertThat(blog.site.get("/posts?search=memory").text()).contains("/blog/in-memory");
            assertThat(blog.log()).contains("from memory");
            assertThat(folder.resolve("data/devlog.db")).doesNotExist();
        }
    }

    private void buildProviderJar(Blog blog, Path jar) throws IOException {
        blog.file("classes/META-INF/services/" + StorageProvider.class.getName(), "outside.Memory");
        String classes = folder.resolve("classes").toString();
        runTool(
                "javac",
                "-proc:none",
                "-d",
                classes,
                blog.file("Memory.java", PROVIDER).toString());
        runTool("jar", "cf", jar.toString(), "-C", classes, ".");
    }

    private static void runTool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
