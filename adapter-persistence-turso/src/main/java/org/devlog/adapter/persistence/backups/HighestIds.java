package org.devlog.adapter.persistence.backups;

import java.sql.SQLException;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.domain.Failure;

/**
 * The highest ids that a blog has used. A restore reserves them, so that an id is never used for a second post or
 * series.
 */
public record HighestIds(long post, long series) {
    /** Returns zeros if the damage keeps the ids from being read. */
    public static HighestIds readFromDamaged(Database damaged) {
        try {
            return damaged.withConnection(HighestIds::in);
        } catch (Failure.Unavailable unreadable) {
            return new HighestIds(0, 0);
        }
    }

    public void reserveIn(Database blog) {
        blog.withConnection(jdbc -> {
            reserveIn(jdbc);
            return this;
        });
    }

    static HighestIds in(Jdbc blog) throws SQLException {
        return new HighestIds(
                blog.number("SELECT max(id) FROM devlog_posts"), blog.number("SELECT max(id) FROM devlog_series"));
    }

    /**
     * If a table has no id as high as the reserved one, adds a deleted, empty row with that id. New ids follow the
     * highest row.
     */
    void reserveIn(Jdbc blog) throws SQLException {
        blog.execute("""
                INSERT INTO devlog_posts (id, version, revision, inserted_at, updated_at, deleted, slug, former_slugs, aliases,
                  title, tags, published, digest, bytes, words, opening, links, image_ids, images, extra_front_matter)
                SELECT ?1, version, 1, 0, 0, 1, 'erased', '[]', '[]', '', '', 0, '', 0, 0, '', '[]', '[]', '[]', ''
                FROM devlog_head WHERE ?1 > (SELECT coalesce(max(id), 0) FROM devlog_posts)""", post);
        blog.execute("""
                INSERT INTO devlog_series (id, version, slug, title, parts, inserted_at, updated_at, deleted)
                SELECT ?1, version, 'erased', '', '[]', 0, 0, 1
                FROM devlog_head WHERE ?1 > (SELECT coalesce(max(id), 0) FROM devlog_series)""", series);
    }
}
