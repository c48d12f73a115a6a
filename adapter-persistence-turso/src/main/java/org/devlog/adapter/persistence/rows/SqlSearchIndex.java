package org.devlog.adapter.persistence.rows;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.storage.SearchIndex;

/** Searches with FTS5. */
final class SqlSearchIndex implements SearchIndex {
    /**
     * Finds the matching posts, with matches in the title first. All ids come in one row, which is much cheaper to
     * transfer than a row for each.
     */
    private static final String BEST_FIRST = """
            SELECT coalesce(group_concat(id), '') FROM (
              SELECT rowid AS id FROM devlog_search WHERE devlog_search MATCH ?
              ORDER BY rowid IN (SELECT rowid FROM devlog_search WHERE devlog_search MATCH ?) DESC,
                bm25(devlog_search, 0, 10, 4, 1))""";

    private final Database database;

    SqlSearchIndex(Database database) {
        this.database = database;
    }

    @Override
    public List<Long> search(List<Term> terms) {
        String query = terms.stream().map(SqlSearchIndex::expression).collect(Collectors.joining(" AND "));
        String ids = database.withConnection(
                        jdbc -> jdbc.list(BEST_FIRST, row -> row.getString(1), query, "title : (" + query + ")"))
                .get(0);
        return ids.isEmpty()
                ? List.of()
                : Arrays.stream(ids.split(",")).map(Long::valueOf).toList();
    }

    @Override
    public Map<Long, String> texts(Collection<Long> postIds) {
        return database.withConnection(jdbc -> jdbc.textsByKey(
                "SELECT rowid, coalesce(plain, '') FROM devlog_search WHERE rowid IN", postIds, row -> row.getLong(1)));
    }

    private static String expression(Term term) {
        String prefix = term.prefix();
        if (prefix == null) {
            return quoted(term.word());
        }
        return term.word().startsWith(prefix)
                ? quoted(prefix) + "*"
                : "(" + quoted(term.word()) + " OR " + quoted(prefix) + "*)";
    }

    private static String quoted(String word) {
        return '"' + word.replace("\"", "\"\"") + '"';
    }
}
