package org.devlog.adapter.persistence.rows;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.WholeBlog;
import org.devlog.domain.image.Image;

/**
 * Lets another adapter write its blog to a backup file, and restore from one. Backups of SQLite and libSQL do not use
 * this class: they copy the tables directly.
 */
final class SqlWholeBlog implements WholeBlog {
    private final Database database;
    private final SqlBlogWriter writer;

    SqlWholeBlog(Database database, SqlBlogWriter writer) {
        this.database = database;
        this.writer = writer;
    }

    @Override
    public List<String> recordNames() {
        return database.withConnection(jdbc -> jdbc.list("SELECT name FROM devlog_records", row -> row.getString(1)));
    }

    @Override
    public List<BlogWriter.Receipt> receipts() {
        return database.withConnection(jdbc -> jdbc.list(
                "SELECT request_key, request_digest, post_id FROM devlog_receipts",
                row -> new BlogWriter.Receipt(row.getString(1), row.getString(2), row.getLong(3))));
    }

    @Override
    public boolean replace(long baseVersion, long version, Iterator<Change> changes) {
        Change empty = new Change(baseVersion, List.of(), List.of(), List.of(), Map.of(), List.of(), null);
        return writer.commit(empty, jdbc -> {
            jdbc.execute("UPDATE devlog_head SET version = ?1, reset_version = ?1", version);
            for (String table : List.of("posts", "revisions", "series", "search", "receipts", "bodies")) {
                jdbc.execute("DELETE FROM devlog_" + table);
            }
            while (changes.hasNext()) {
                Change change = changes.next();
                for (Image image : change.images()) {
                    jdbc.execute("DELETE FROM devlog_images WHERE id = ?", image.id());
                }
                writer.saveRows(change, version);
            }
            jdbc.execute("""
                    DELETE FROM devlog_image_pieces WHERE name IN (
                      SELECT name FROM devlog_images JOIN devlog_image_pieces ON name > id || '/' AND name < id || '0' WHERE version < ?)""", version);
            jdbc.execute("DELETE FROM devlog_images WHERE version < ?", version);
            return true;
        });
    }
}
