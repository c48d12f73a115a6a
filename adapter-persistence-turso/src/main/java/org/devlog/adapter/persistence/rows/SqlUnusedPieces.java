package org.devlog.adapter.persistence.rows;

import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.authoring.port.UnusedPieces;

/** A piece's name starts with its image's id and a slash, and '0' is the character after the slash. */
record SqlUnusedPieces(Database database) implements UnusedPieces {
    private static final String COUNT = """
        SELECT substr(name, 1, instr(name, '/') - 1) AS image, count(*) AS pieces FROM devlog_image_pieces
        GROUP BY image HAVING image NOT IN (SELECT id FROM devlog_images)""";

    private static final String DELETE = """
        DELETE FROM devlog_image_pieces WHERE name > ?1 || '/' AND name < ?1 || '0'
        AND NOT EXISTS (SELECT 1 FROM devlog_images WHERE id = ?1)""";

    @Override
    public Map<String, Integer> count() {
        return database.withConnection(jdbc -> jdbc.rows(COUNT)).stream()
                .collect(Collectors.toMap(
                        row -> String.valueOf(row.get("image")),
                        row -> Integer.valueOf(String.valueOf(row.get("pieces")))));
    }

    @Override
    public void delete(String imageId) {
        database.withConnection(jdbc -> {
            jdbc.execute(DELETE, imageId);
            return true;
        });
    }
}
