package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** For tests that share one server, each with posts of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedBlog {
    Blog blog;
    Http api;
    Http site;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        blog = new Blog(folder);
        prepare();
        startServer();
        api = blog.api;
        site = blog.site;
    }

    /** Runs before the server starts. */
    void prepare() throws Exception {}

    void startServer() throws IOException {
        blog.start();
    }

    /** Runs after the server has stopped. */
    void stopDatabase() {}

    @AfterAll
    void stop() throws IOException {
        blog.close();
        stopDatabase();
        assertThat(blog.log()).doesNotContain("\tat ", " 500 ");
    }
}
