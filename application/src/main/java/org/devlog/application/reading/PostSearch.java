package org.devlog.application.reading;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.devlog.application.search.ExactWords;
import org.devlog.application.search.SearchText;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;

/** Finds an edition's posts and pages by their words, the best first. */
record PostSearch(SearchIndex index) {
    /** The index does not know the order of words. To check a phrase, the texts of this many top results are read. */
    private static final int MOST_READ = 500;

    List<Post> find(Edition edition, SearchText search) {
        if (search.terms().isEmpty()) {
            return List.of();
        }
        List<Post> found = new ArrayList<>();
        for (long id : index.search(search.terms())) {
            edition.post(id).ifPresent(found::add);
        }
        return search.exact().isEmpty() ? found : exactFirst(found, search.exact());
    }

    private List<Post> exactFirst(List<Post> found, ExactWords exact) {
        int read = Math.min(found.size(), MOST_READ);
        List<Post> best = new ArrayList<>();
        List<Post> others = new ArrayList<>();
        for (List<Post> group : ContentReader.groups(found.subList(0, read))) {
            Map<Long, String> texts = index.texts(group.stream().map(Post::id).toList());
            for (Post post : group) {
                String text = searchedText(post, texts.getOrDefault(post.id(), ""));
                if (!exact.phrasesAreIn(text)) {
                    continue;
                }
                if (exact.namesAreIn(text)) {
                    best.add(post);
                } else {
                    others.add(post);
                }
            }
        }
        best.addAll(others);
        if (!exact.hasPhrases()) {
            best.addAll(found.subList(read, found.size()));
        }
        return best;
    }

    private static String searchedText(Post post, String body) {
        String subtitle = requireNonNullElse(post.details().subtitle(), "");
        return String.join(" ", post.title(), subtitle, Tag.join(post.tags()), body);
    }
}
