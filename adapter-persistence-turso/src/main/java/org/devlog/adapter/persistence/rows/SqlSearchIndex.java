package org.devlog.adapter.persistence.rows;

import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.storage.SearchIndex;

/** Searches with FTS5. Ranking a common word is most of a search's cost, so each term is ranked by itself, and kept until the next write. */
final class SqlSearchIndex implements SearchIndex {
    /** One row holds all of a term's matches, which is much cheaper to carry than a row for each. Whole numbers are quicker to print. */
    private static final String ONE_TERM = """
            SELECT ?, (SELECT version FROM devlog_head),
              (SELECT coalesce(group_concat(rowid || ',' || CAST(-1e12 * rank AS INTEGER)), '') FROM devlog_search
                WHERE devlog_search MATCH ? AND rank MATCH 'bm25(0, 10, 4, 1)'),
              (SELECT coalesce(group_concat(rowid), '') FROM devlog_search WHERE devlog_search MATCH ?)""";

    private static final int FEWEST_WORTH_KEEPING = 100;

    /** Each takes 12 bytes. */
    private static final int MOST_MATCHES_KEPT = 400_000;

    private final Database database;
    private final Map<String, Ranked> kept = new LinkedHashMap<>(16, 0.75f, true);
    private int matchesKept;

    /** A term's matches at one version of the blog. */
    private record Ranked(String expression, long version, Matches matches) {}

    SqlSearchIndex(Database database) {
        this.database = database;
    }

    @Override
    public List<Long> search(List<Term> terms) {
        List<String> expressions =
                terms.stream().map(SqlSearchIndex::expression).toList();
        List<Ranked> known = kept(expressions);
        List<Ranked> fresh = rank(expressions.stream()
                .filter(one -> known.stream().noneMatch(old -> old.expression().equals(one)))
                .toList());
        long version = fresh.isEmpty()
                ? database.with(HeadRow::read).version()
                : fresh.get(0).version();
        Stream<Ranked> all = known.stream().allMatch(old -> old.version() == version)
                ? Stream.concat(known.stream(), fresh.stream())
                : rank(expressions).stream();
        return all.map(Ranked::matches).reduce(Matches::and).orElseThrow().bestFirst();
    }

    @Override
    public Map<Long, String> texts(Collection<Long> postIds) {
        return database.with(jdbc -> jdbc.textsByKey(
                "SELECT rowid, coalesce(plain, '') FROM devlog_search WHERE rowid IN", postIds, row -> row.getLong(1)));
    }

    private List<Ranked> rank(List<String> expressions) {
        if (expressions.isEmpty()) {
            return List.of();
        }
        List<Ranked> ranked = database.with(jdbc -> jdbc.list(
                String.join(" UNION ALL ", Collections.nCopies(expressions.size(), ONE_TERM)),
                row -> new Ranked(row.getString(1), row.getLong(2), Matches.parse(row.getString(3), row.getString(4))),
                expressions.stream()
                        .flatMap(one -> Stream.of(one, one, "title : (" + one + ")"))
                        .toArray()));
        ranked.forEach(this::keep);
        return ranked;
    }

    private synchronized List<Ranked> kept(List<String> expressions) {
        return expressions.stream()
                .flatMap(one -> Stream.ofNullable(kept.get(one)))
                .toList();
    }

    /** All that is kept is of one version, and the least recently used term goes first. */
    private synchronized void keep(Ranked term) {
        if (kept.values().stream().limit(1).anyMatch(old -> old.version() != term.version())) {
            kept.clear();
            matchesKept = 0;
        }
        if (term.matches().size() >= FEWEST_WORTH_KEEPING && kept.putIfAbsent(term.expression(), term) == null) {
            matchesKept += term.matches().size();
        }
        for (Iterator<Ranked> oldest = kept.values().iterator(); matchesKept > MOST_MATCHES_KEPT; oldest.remove()) {
            matchesKept -= oldest.next().matches().size();
        }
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
