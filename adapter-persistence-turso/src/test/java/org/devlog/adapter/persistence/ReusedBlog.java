package org.devlog.adapter.persistence;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.contract.Storage;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One migrated database for all tests of a class, emptied before each. Starting a server and a Micronaut context and
 * running the migrations would take longer than most of the tests themselves.
 */
final class ReusedBlog implements AfterEachCallback, AfterAllCallback {
    private static final String EMPTY_ALL_TABLES = """
            DELETE FROM devlog_posts;
            DELETE FROM devlog_bodies;
            DELETE FROM devlog_revisions;
            DELETE FROM devlog_series;
            DELETE FROM devlog_images;
            DELETE FROM devlog_image_pieces;
            DELETE FROM devlog_receipts;
            DELETE FROM devlog_search;
            DELETE FROM devlog_records;
            INSERT INTO devlog_records VALUES ('text-format', '1');
            UPDATE devlog_head SET version = 0, reset_version = 0""";

    private final Stores stores = new Stores();
    private final Stores.Kind kind;
    private Database database;
    private Storage ports;
    private boolean inUse;

    ReusedBlog(Stores.Kind kind) {
        this.kind = kind;
    }

    /**
     * Returns a blog in the state that the migrations leave. A test that asks for a second blog gets a new database.
     * {@code folder} must last as long as the test class.
     */
    Storage empty(Path folder) throws IOException {
        if (inUse) {
            return stores.ports(stores.empty(kind, folder));
        }
        inUse = true;
        if (ports == null) {
            database = stores.empty(kind, folder);
            ports = stores.ports(database);
        } else {
            Stores.run(database, EMPTY_ALL_TABLES);
        }
        return ports;
    }

    @Override
    public void afterEach(ExtensionContext test) {
        inUse = false;
    }

    @Override
    public void afterAll(ExtensionContext testClass) throws Exception {
        stores.afterEach(testClass);
        ports = null;
    }
}
