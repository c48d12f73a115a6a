package org.devlog.application.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.Text;

/** What a reader typed. A post must have every word, by its stem or as a prefix. See also {@link ExactWords}. */
public final class SearchText {
    public static final int LIMIT = 200;

    private static final int SHORTEST_PREFIX = 3;
    private static final int MOST_TERMS = 24;
    private static final int BEFORE_HIT = 60;
    private static final int SNIPPET_CHARS = 220;

    private final List<SearchIndex.Term> terms;

    private final ExactWords exact;

    public SearchText(String typed) {
        exact = new ExactWords(typed);
        Set<SearchIndex.Term> found = new LinkedHashSet<>();
        Words words = new Words(typed);
        int covered = 0;
        while (found.size() < MOST_TERMS && words.advance()) {
            String word = words.word();
            // In a script without spaces, the last character comes again alone. Skip it: a pair has covered it.
            if (words.end() > covered && !word.isEmpty()) {
                boolean prefix = word.length() >= SHORTEST_PREFIX || Words.isUnspaced(word.codePointAt(0));
                found.add(new SearchIndex.Term(Words.stem(word), prefix ? word : null));
            }
            covered = words.end();
        }
        terms = List.copyOf(found);
    }

    /** A stretch of text that is, or is not, one of the words searched for. */
    public record Piece(String text, boolean hit) {}

    public List<SearchIndex.Term> terms() {
        return terms;
    }

    public ExactWords exact() {
        return exact;
    }

    /** Returns the whole text, with the words that match marked. */
    public List<Piece> highlight(String text) {
        List<Piece> pieces = new ArrayList<>();
        Words words = new Words(text);
        int done = 0;
        while (words.advance()) {
            if (words.end() > done && matches(text, words)) {
                int start = Math.max(done, words.start());
                pieces.add(new Piece(text.substring(done, start), false));
                pieces.add(new Piece(text.substring(start, words.end()), true));
                done = words.end();
            }
        }
        pieces.add(new Piece(text.substring(done), false));
        return pieces.stream().filter(piece -> !piece.text().isEmpty()).toList();
    }

    /** Returns the text around the first match, or its start when there is none. */
    public List<Piece> snippet(String text) {
        OptionalInt exactly = exact.firstIn(text);
        if (exactly.isPresent()) {
            return highlight(around(text, exactly.getAsInt()));
        }
        Words words = new Words(text);
        while (words.advance()) {
            if (matches(text, words)) {
                return highlight(around(text, words.start()));
            }
        }
        return List.of(new Piece(Text.shorten(text, SNIPPET_CHARS), false));
    }

    private static String around(String text, int hit) {
        if (hit <= BEFORE_HIT) {
            return Text.shorten(text, SNIPPET_CHARS);
        }
        int space = text.indexOf(' ', hit - BEFORE_HIT);
        int from = space >= 0 && space < hit ? space + 1 : text.offsetByCodePoints(hit, -BEFORE_HIT / 4);
        return "…"
                + Text.shorten(text.substring(from, Math.min(text.length(), from + 2 * SNIPPET_CHARS)), SNIPPET_CHARS);
    }

    /**
     * Compares first letters first, because folding and stemming every word of ten posts would cost more than the
     * search.
     */
    private boolean matches(String text, Words words) {
        char first = Character.toLowerCase(text.charAt(words.start()));
        for (SearchIndex.Term term : terms) {
            if ((first > 127 || first == term.word().charAt(0)) && matches(term, words.word())) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(SearchIndex.Term term, String word) {
        boolean alike =
                word.regionMatches(0, term.word(), 0, Math.max(1, term.word().length() - 2));
        return term.matches(word) || (alike && Words.stem(word).equals(term.word()));
    }
}
