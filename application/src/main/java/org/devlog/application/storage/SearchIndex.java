package org.devlog.application.storage;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The full-text search port. It knows nothing of language or visibility: it matches the words that it was given. */
public interface SearchIndex {
    /**
     * Returns the ids of the posts that match every term: first those whose titles match them all, then by relevance.
     *
     * @param terms holds at least one term
     */
    List<Long> search(List<Term> terms);

    /** Returns the plain text of these posts, for snippets. */
    Map<Long, String> texts(Collection<Long> postIds);

    /** Matches a word equal to {@code word}, or one that starts with {@code prefix}. */
    record Term(String word, @Nullable String prefix) {
        public boolean matches(String indexed) {
            return indexed.equals(word) || (prefix != null && indexed.startsWith(prefix));
        }
    }
}
