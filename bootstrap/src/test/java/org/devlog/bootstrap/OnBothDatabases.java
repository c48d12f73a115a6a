package org.devlog.bootstrap;

import java.io.IOException;
import org.devlog.adapter.persistence.Sqld;

/** For stories that must hold on a file and on libSQL alike. A test class nests one subclass for each. */
abstract class OnBothDatabases extends SharedBlog {
    private Sqld sqld;

    abstract boolean isRemote();

    @Override
    void prepare() throws IOException {
        if (isRemote()) {
            sqld = Sqld.primary(blog.folder.resolve("sqld"));
            blog.with("LIBSQL_URI", sqld.uri());
        }
    }

    @Override
    void stopDatabase() {
        if (sqld != null) {
            sqld.close();
        }
    }
}
