package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.provider.StorageProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds an adapter to the built product, which has none of its classes. */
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
                .with("IN_MEMORY", "yes")
                .with("DEVLOG_ADAPTERS", Files.createDirectories(folder.resolve("adapters")))) {
            assertThat(blog.run("doctor").expect(1).err()).contains("holds no jar");
            blog.file("classes/META-INF/services/" + StorageProvider.class.getName(), "outside.Memory");
            String classes = folder.resolve("classes").toString();
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    "-proc:none",
                                    "-d",
                                    classes,
                                    blog.file("Memory.java", PROVIDER).toString()))
                    .isZero();
            assertThat(java.util.spi.ToolProvider.findFirst("jar")
                            .orElseThrow()
                            .run(
                                    System.out,
                                    System.err,
                                    "cf",
                                    folder.resolve("adapters/memory.jar").toString(),
                                    "-C",
                                    classes,
                                    "."))
                    .isZero();
            Files.copy(
                    Path.of(InMemoryBlog.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                    folder.resolve("adapters/example.jar"));

            blog.launchServer().post("# In memory").expect(201);
            assertThat(blog.site.get("/posts?search=memory").text()).contains("/blog/in-memory");
            assertThat(blog.log()).contains("from memory");
            assertThat(folder.resolve("data/devlog.db")).doesNotExist();
        }
    }
}
