package org.devlog.adapter.postgres.rows;

import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.application.authoring.port.UnusedPieces;

/** Finds and deletes the pieces that have no row in {@code devlog_images}. */
record PostgresUnusedPieces(Repositories tables, Transactor transactor) implements UnusedPieces {
    @Override
    public Map<String, Integer> count() {
        return PostgresFailures.guard(tables.pieces()::listUnused).stream()
                .map(row -> row.split(" ", 2))
                .collect(Collectors.toMap(row -> row[0], row -> Integer.valueOf(row[1])));
    }

    @Override
    public void delete(String imageId) {
        transactor.run(sql -> {
            tables.pieces().eraseUnused(imageId);
            return true;
        });
    }
}
