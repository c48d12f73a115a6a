package org.devlog.adapter.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.context.ApplicationContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.application.storage.SearchIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The index ranks each term by itself and keeps some. That must give what FTS5 gives for the whole query, also after writes. */
class RankingTest {
    private static final List<String> WORDS = List.of("ant", "bee", "cat", "cattle", "dog", "eel");

    private final Random random = new Random(5);

    @Test
    void termsRankedApartGiveTheOrderOfTheWholeQuery(@TempDir Path folder) {
        try (Database database = Database.file(folder.resolve("blog.db"));
                ApplicationContext context = database.startContext()) {
            context.getBean(Migrations.class).run(database);
            SearchIndex index = Stores.ports(context).search();
            for (int round = 0; round < 4; round++) {
                write(database);
                for (int search = 0; search < 30; search++) {
                    List<String> words = words(1 + random.nextInt(3)).distinct().toList();
                    String query = words.stream().map(word -> word + "*").collect(Collectors.joining(" AND "));
                    Map<Long, Double> weights = wholeQuery(database, query);
                    List<Long> found = index.search(words.stream()
                            .map(word -> new SearchIndex.Term(word, word))
                            .toList());
                    assertThat(found).isNotEmpty().containsExactlyInAnyOrderElementsOf(weights.keySet());
                    for (int at = 1; at < found.size(); at++) {
                        assertThat(weights.get(found.get(at)))
                                .as(query)
                                .isLessThanOrEqualTo(weights.get(found.get(at - 1)) * 1.000_01);
                    }
                }
            }
        }
    }

    private void write(Database database) {
        database.with(jdbc -> jdbc.inTransaction(same -> {
            for (int id = 1; id <= 150; id++) {
                jdbc.execute(
                        "INSERT OR REPLACE INTO devlog_search (rowid, title, labels, body) VALUES (?, ?, '', ?)",
                        id,
                        words(2).collect(Collectors.joining(" ")),
                        words(8).collect(Collectors.joining(" ")) + " filler".repeat(id));
            }
            jdbc.execute("UPDATE devlog_head SET version = version + 1");
            return true;
        }));
    }

    /** A match in the title outweighs any score. */
    private static Map<Long, Double> wholeQuery(Database database, String query) {
        return database
                .with(jdbc -> jdbc.list(
                        """
SELECT rowid, -bm25(devlog_search, 0, 10, 4, 1) * (1 + 1e12 * (rowid IN (SELECT rowid FROM devlog_search WHERE devlog_search MATCH ?)))
FROM devlog_search WHERE devlog_search MATCH ?""", row -> Map.entry(row.getLong(1), row.getDouble(2)), "title : (" + query + ")", query))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Stream<String> words(int count) {
        return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get);
    }
}
