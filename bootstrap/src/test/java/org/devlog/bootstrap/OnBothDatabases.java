package org.devlog.bootstrap;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.adapter.persistence.Stores;
import org.devlog.adapter.persistence.Stores.Kind;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** For tests that must pass both on a SQLite file and on libSQL. They share one server for each kind of database. */
@ParameterizedClass
@MethodSource(Stores.KINDS)
abstract class OnBothDatabases extends RunningBlog {
    @Parameter
    Kind kind;

    private Sqld sqld;

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void start(@TempDir Path folder) throws Exception {
        startIn(folder);
    }

    @Override
    void prepare() throws IOException {
        if (kind == Kind.SQLD) {
            sqld = Sqld.primary(blog.folder.resolve("sqld"));
            blog.with("LIBSQL_URI", sqld.uri());
        }
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stop() throws IOException {
        try (Sqld database = sqld) {
            stopAndCheckTheLog();
        }
    }
}
