package org.devlog.adapter.persistence.rows;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.application.storage.SearchIndex;

/** Searches with FTS5. */
final class SqlSearchIndex implements SearchIndex {
    private final SearchRow.Table table;

    SqlSearchIndex(SearchRow.Table table) {
        this.table = table;
    }

    @Override
    public List<Long> search(List<Term> terms) {
        String query = terms.stream().map(SqlSearchIndex::expression).collect(Collectors.joining(" AND "));
        String ids = SqlFailures.guard(() -> table.search(query, "title : (" + query + ")"));
        return ids.isEmpty()
                ? List.of()
                : Arrays.stream(ids.split(",")).map(Long::valueOf).toList();
    }

    @Override
    public Map<Long, String> texts(Collection<Long> postIds) {
        return SqlFailures.guard(() -> table.texts(postIds)).stream()
                .collect(Collectors.toMap(SearchRow::rowid, row -> requireNonNullElse(row.plain(), "")));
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
