package org.devlog.adapter.persistence.phoenix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.adapter.persistence.database.Paging;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.domain.Text;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Tag;

/** Reads the Phoenix blog's {@code posts}, {@code series} and {@code images}. It never writes. */
public final class PhoenixTables implements OldBlog {
    private static final int PAGE_SIZE = 200;
    private static final int PIECE_BYTES = 2 << 20;

    private final Database database;

    public PhoenixTables(Database database) {
        this.database = database;
    }

    @Override
    public List<OldPost> posts() {
        List<PhoenixRow> rows = rows(
                "posts",
                "title",
                "slug",
                "subtitle",
                "excerpt",
                "preview",
                "tags",
                "published",
                "published_at",
                "series_id",
                "series_position",
                "inserted_at",
                "updated_at");
        return rows.stream()
                .map(row -> new OldPost(
                        row.id(),
                        row.text("slug", ""),
                        details(row),
                        row.flag("published"),
                        row.time("published_at").orElse(null),
                        row.number("series_id"),
                        row.number("series_position"),
                        row.stamp()))
                .toList();
    }

    @Override
    public String markdown(long postId) {
        return new String(bytes("posts", "content", postId), UTF_8);
    }

    @Override
    public List<OldSeries> series() {
        return rows("series", "title", "slug", "description", "inserted_at", "updated_at").stream()
                .map(row -> new OldSeries(
                        row.id(),
                        row.text("slug", ""),
                        title(row),
                        Text.blankToNull(row.text("description")),
                        row.stamp()))
                .toList();
    }

    @Override
    public List<OldImage> images() {
        return rows("images", "post_id", "filename", "alt_text").stream()
                .map(row -> new OldImage(
                        row.id(),
                        requireNonNullElse(row.number("post_id"), 0L),
                        row.text("filename", "image-" + row.id()),
                        Text.blankToNull(row.text("alt_text"))))
                .toList();
    }

    @Override
    public byte[] imageBytes(long imageId) {
        return bytes("images", "image_data", imageId);
    }

    private static Details details(PhoenixRow row) {
        return new Details(
                title(row),
                Text.blankToNull(row.text("subtitle")),
                Text.blankToNull(row.text("excerpt")),
                Text.blankToNull(row.text("preview")),
                Tag.parse(row.text("tags", "")));
    }

    private static String title(PhoenixRow row) {
        return Text.oneLine(row.text("title", row.text("slug", "Untitled")));
    }

    /** Reads the id and those of the wanted columns that the table has. A missing table has no rows. */
    private List<PhoenixRow> rows(String table, String... wanted) {
        return database.withConnection(jdbc -> {
            Set<String> existing = columns(jdbc, table);
            if (existing.isEmpty()) {
                return List.of();
            }
            String columns = Arrays.stream(wanted)
                    .filter(existing::contains)
                    .map(name -> ", " + name + " AS " + name)
                    .collect(Collectors.joining());
            String id = idExpression(existing);
            String sql =
                    "SELECT " + id + " AS id" + columns + " FROM " + table + " WHERE " + id + " > ? ORDER BY 1 LIMIT ?";
            return Paging.<PhoenixRow>all(
                    PAGE_SIZE,
                    (last, limit) -> jdbc.rows(sql, last == null ? Long.MIN_VALUE : last.id(), limit).stream()
                            .map(PhoenixRow::new)
                            .toList());
        });
    }

    /**
     * Reads a value in pieces. A database that was moved from a file to libSQL may hold a value that is too large for
     * one answer.
     */
    private byte[] bytes(String table, String column, long id) {
        return database.withConnection(jdbc -> {
            Set<String> existing = columns(jdbc, table);
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            String sql = "SELECT substr(CAST(" + column + " AS BLOB), ?, ?) AS piece FROM " + table + " WHERE "
                    + idExpression(existing) + " = ?";
            // A piece that is not full is the last one.
            for (int from = 0; existing.contains(column) && from == whole.size(); from += PIECE_BYTES) {
                if (jdbc.rows(sql, from + 1, PIECE_BYTES, id).get(0).get("piece") instanceof byte[] piece) {
                    whole.writeBytes(piece);
                }
            }
            return whole.toByteArray();
        });
    }

    private static String idExpression(Set<String> columns) {
        return columns.contains("id") ? "CAST(id AS INTEGER)" : "rowid";
    }

    private static Set<String> columns(Jdbc jdbc, String table) throws SQLException {
        return jdbc.rows("SELECT lower(name) AS name FROM pragma_table_info(?)", table).stream()
                .map(row -> String.valueOf(row.get("name")))
                .collect(Collectors.toSet());
    }
}
