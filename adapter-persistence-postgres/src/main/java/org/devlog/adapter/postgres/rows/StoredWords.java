package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.DataTransformer;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.Text;

/** A row of {@code devlog_words}. Words arrive folded and stemmed, so they are written as a {@code tsvector} and never parsed. */
@MappedEntity("devlog_words")
record StoredWords(
        @Id long postId,
        int part,
        @DataTransformer(write = "CAST(? AS tsvector)") String words) {
    static final int FIRST_OF_BODY = 2;

    private static final int WORDS_A_PART = 10_000;
    private static final int CHARS_A_PART = 200_000;

    /** A lexeme holds less than 2 KB. */
    private static final int LONGEST = 400;

    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredWords, Long> {
        /** Takes a {@code tsquery} for each term, one to a line. */
        @Query("""
                SELECT post_id FROM unnest(CAST(string_to_array(:terms, chr(10)) AS tsquery[])) WITH ORDINALITY term (query, number)
                JOIN devlog_words ON words @@ query
                GROUP BY post_id HAVING count(DISTINCT number) = :count
                ORDER BY count(*) FILTER (WHERE part = 0) = :count DESC,
                  sum(ts_rank(words, query, 1) * CASE part WHEN 0 THEN 10 WHEN 1 THEN 4 ELSE 1 END) DESC, post_id""")
        List<Long> search(String terms, int count);

        void deleteByPostIdInAndPartLessThan(Collection<Long> postIds, int part);

        void saveAll(Iterable<StoredWords> rows);
    }

    static List<StoredWords> of(SearchEntry entry) {
        List<String> parts = new ArrayList<>(List.of(entry.titleWords(), entry.labelWords()));
        if (entry.body() != null) {
            parts.addAll(split(entry.body().words()));
        }
        return IntStream.range(0, parts.size())
                .mapToObj(part -> new StoredWords(entry.postId(), part, vectorOf(parts.get(part))))
                .toList();
    }

    static String queryOf(SearchIndex.Term term) {
        return lexeme(term.word()) + (term.prefix() == null ? "" : " | " + lexeme(term.prefix()) + ":*");
    }

    private static List<String> split(String words) {
        List<String> parts = new ArrayList<>();
        for (int start = 0, count = 0, at = 0; start < words.length(); ) {
            int space = words.indexOf(' ', at);
            at = space < 0 ? words.length() : space + 1;
            if (++count == WORDS_A_PART || at - start > CHARS_A_PART || at == words.length()) {
                parts.add(words.substring(start, at));
                start = at;
                count = 0;
            }
        }
        return parts;
    }

    /** Each use of a word gets a position, since the rank counts those. */
    private static String vectorOf(String words) {
        List<String> all =
                Stream.of(words.split(" ")).filter(word -> !word.isEmpty()).toList();
        return IntStream.range(0, all.size())
                .mapToObj(at -> lexeme(all.get(at)) + ":" + (at + 1))
                .collect(Collectors.joining(" "));
    }

    /** No word is a hyphen, so that stands for the empty one, which PostgreSQL refuses. */
    private static String lexeme(String word) {
        return "'" + (word.isEmpty() ? "-" : Text.cut(word, LONGEST).replaceAll("['\\\\\\p{Cc}]", "-")) + "'";
    }
}
