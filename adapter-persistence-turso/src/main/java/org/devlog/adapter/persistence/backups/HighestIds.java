package org.devlog.adapter.persistence.backups;

import java.sql.SQLException;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.domain.Failure;

/** The highest ids that a blog has given out. A restore keeps them taken, so that no id ever names a second thing. */
public record HighestIds(long post, long series) {
    /** Reads what it can of a damaged database. */
    public static HighestIds readableIn(Database damaged) {
        try {
            return damaged.with(HighestIds::in);
        } catch (Failure.Unavailable unreadable) {
            return new HighestIds(0, 0);
        }
    }

    public void reserveIn(Database blog) {
        blog.with(jdbc -> {
            reserveIn(jdbc);
            return this;
        });
    }

    static HighestIds in(Jdbc blog) throws SQLException {
        return new HighestIds(
                blog.number("SELECT max(id) FROM devlog_posts"), blog.number("SELECT max(id) FROM devlog_series"));
    }

    /** Adds a deleted row without content for each id that the backup does not reach. New ids follow the highest row. */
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
