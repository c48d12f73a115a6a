package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.TestInstance;

/** A server and its clients. A subclass says when it starts and stops. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class RunningBlog {
    Blog blog;
    Http api;
    Http site;

    final void startIn(Path folder) throws Exception {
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

    final void stopAndCheckTheLog() throws IOException {
        blog.close();
        assertThat(blog.log()).doesNotContain("\tat ", " 500 ");
    }
}
