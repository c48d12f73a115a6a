package org.devlog.bootstrap;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** For tests that share one server, each with posts of its own. */
abstract class SharedBlog extends RunningBlog {
    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        startIn(folder);
    }

    @AfterAll
    void stop() throws IOException {
        stopAndCheckTheLog();
    }
}
