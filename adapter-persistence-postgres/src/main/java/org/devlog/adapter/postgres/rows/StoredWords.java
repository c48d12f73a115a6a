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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.Text;

/**
 * A row of {@code devlog_words}. Part 0 holds the words of a post's title, part 1 those of its labels, and the other
 * parts those of its body. The application has already normalised and stemmed the words, so they are written as a
 * {@code tsvector} and PostgreSQL does not parse them.
 */
@MappedEntity("devlog_words")
record StoredWords(
        @Id long postId,
        int part,
        @DataTransformer(write = "CAST(? AS tsvector)") String words) {
    static final int FIRST_OF_BODY = 2;

    private static final int WORDS_PER_PART = 10_000;
    private static final int CHARS_PER_PART = 200_000;

    /** PostgreSQL limits a word (a lexeme) to 2 KB. */
    private static final int MAX_WORD_LENGTH = 400;

    /**
     * A character that would break a quoted lexeme: a single quote, a backslash, or a control character such as a tab.
     */
    private static final Pattern UNSAFE_CHARACTER = Pattern.compile("['\\\\\\p{Cc}]");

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

    /** Splits a long body at spaces, because a {@code tsvector} is limited in size and in word positions. */
    private static List<String> split(String words) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int end = 0;
        int wordCount = 0;
        while (start < words.length()) {
            int space = words.indexOf(' ', end);
            end = space < 0 ? words.length() : space + 1;
            wordCount++;
            if (wordCount == WORDS_PER_PART || end - start > CHARS_PER_PART || end == words.length()) {
                parts.add(words.substring(start, end));
                start = end;
                wordCount = 0;
            }
        }
        return parts;
    }

    /** Each occurrence of a word gets a position, because the ranking counts positions. */
    private static String vectorOf(String words) {
        List<String> all =
                Stream.of(words.split(" ")).filter(word -> !word.isEmpty()).toList();
        return IntStream.range(0, all.size())
                .mapToObj(position -> lexeme(all.get(position)) + ":" + (position + 1))
                .collect(Collectors.joining(" "));
    }

    /** Quotes a word. PostgreSQL refuses an empty word, so a hyphen replaces it. No real word is a hyphen. */
    private static String lexeme(String word) {
        if (word.isEmpty()) {
            return "'-'";
        }
        return "'" + UNSAFE_CHARACTER.matcher(Text.cut(word, MAX_WORD_LENGTH)).replaceAll("-") + "'";
    }
}
