package org.devlog.adapter.persistence.rows;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.adapter.persistence.backups.StagedTables;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.adapter.persistence.database.LocalFile;
import org.devlog.application.authoring.port.BlogEraser;
import org.devlog.domain.Failure;

/** Erases rows, and then the traces that SQLite and FTS5 keep of them. */
final class SqlBlogEraser implements BlogEraser {
    /**
     * Finds the other posts whose revisions use any of some texts or images. A revision holds its post as JSON. In that
     * JSON, the two lists of images are strings that hold JSON again.
     */
    private static final String SELECT_OTHER_USERS = """
            SELECT DISTINCT name, post_id FROM (
              SELECT post_id, json_extract(post, '$.digest') AS name FROM devlog_revisions
              UNION ALL SELECT post_id, json_extract(value, '$[0]') FROM devlog_revisions, json_each(json_extract(post, '$.images'))
              UNION ALL SELECT post_id, value FROM devlog_revisions, json_each(json_extract(post, '$.imageIds')))
            WHERE post_id <> ? AND name IN (SELECT value FROM json_each(?)) ORDER BY post_id""";

    private static final int CHECKPOINT_ATTEMPTS = 3;

    private final Database database;
    private final SqlBlogWriter writer;

    SqlBlogEraser(Database database, SqlBlogWriter writer) {
        this.database = database;
        this.writer = writer;
    }

    @Override
    public Map<String, List<Long>> otherUsers(long postId, Set<String> digestsAndImageIds) {
        return database.withConnection(jdbc -> jdbc.rows(SELECT_OTHER_USERS, postId, json(digestsAndImageIds))).stream()
                .collect(Collectors.groupingBy(
                        row -> String.valueOf(row.get("name")),
                        Collectors.mapping(
                                row -> Long.valueOf(String.valueOf(row.get("post_id"))), Collectors.toList())));
    }

    @Override
    public boolean erase(Erasure erasure) {
        return writer.commit(erasure.change(), jdbc -> {
            jdbc.execute("UPDATE devlog_head SET reset_version = version");
            jdbc.execute("DELETE FROM devlog_revisions WHERE post_id = ?", erasure.postId());
            jdbc.execute(
                    "DELETE FROM devlog_bodies WHERE digest IN (SELECT value FROM json_each(?))",
                    json(erasure.digests()));
            jdbc.execute(
                    "DELETE FROM devlog_images WHERE id IN (SELECT value FROM json_each(?))", json(erasure.imageIds()));
            jdbc.execute("""
                    DELETE FROM devlog_image_pieces WHERE name IN (
                      SELECT name FROM json_each(?) JOIN devlog_image_pieces ON name > value || '/' AND name < value || '0')""", json(erasure.imageIds()));
            return true;
        });
    }

    /** FTS5 only marks a deleted row's words as deleted. They stay in the index until "optimize" merges it. */
    @Override
    public List<String> scrub() {
        return database.withConnection(jdbc -> {
            StagedTables.dropLeftovers(jdbc);
            jdbc.execute("INSERT INTO devlog_search (devlog_search) VALUES ('optimize')");
            List<String> outOfReach = new ArrayList<>();
            if (jdbc.hasTable("posts")) {
                outOfReach.add("the Phoenix blog's own tables in this database, if the post came from there");
            }
            Optional<Path> file = database.localFile();
            if (file.isEmpty()) {
                outOfReach.add("the remote database's own history, free pages and replicas");
                return outOfReach;
            }
            jdbc.execute("VACUUM");
            truncateWriteAheadLog(jdbc);
            LocalFile.copiesOf(file.get()).forEach(copy -> outOfReach.add("the copy of the database at " + copy));
            return outOfReach;
        });
    }

    private static void truncateWriteAheadLog(Jdbc jdbc) throws SQLException {
        for (int attempt = 1; jdbc.number("PRAGMA wal_checkpoint(TRUNCATE)") != 0; attempt++) {
            if (attempt == CHECKPOINT_ATTEMPTS) {
                throw new Failure.Unavailable(
                        "Another program keeps reading the database, so its write-ahead log was not emptied.");
            }
        }
    }

    private static String json(Set<String> names) {
        return ColumnValues.ofTexts(List.copyOf(names));
    }
}
