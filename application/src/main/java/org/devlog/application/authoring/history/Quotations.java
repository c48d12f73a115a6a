package org.devlog.application.authoring.history;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.format.frontmatter.Fields;

/**
 * Finds the other posts that quote a post: they link to it, name it, or list its values. A vault's table and a
 * generator's list of posts do that, and a purge cannot change them.
 */
final class Quotations {
    /** A shorter text counts only as a whole link or a whole cell, because it may be a usual word. */
    private static final int LONG_TEXT = 12;

    private final Set<String> names = new HashSet<>();
    private final Set<String> values = new HashSet<>();
    private final Set<String> linkEndings = new HashSet<>();

    /** Takes the revisions whose words are erased. What the {@code remaining} post still says is not looked for. */
    Quotations(List<Post> erased, Optional<Post> remaining) {
        erased.forEach(this::add);
        if (remaining.isPresent()) {
            Quotations kept = new Quotations(List.of(remaining.get()), Optional.empty());
            names.removeAll(kept.names);
            values.removeAll(kept.values);
            linkEndings.clear();
        }
    }

    /** Returns a phrase for each post that quotes the post with this id. It reads the Markdown of every post. */
    List<String> find(Transaction transaction, long postId) {
        List<Post> others = transaction
                .catalog()
                .posts()
                .filter(post -> post.id() != postId)
                .toList();
        List<String> places = new ArrayList<>();
        transaction.readEach(others, (post, markdown) -> {
            if (isQuotedIn(markdown.replace("\\", ""))) {
                places.add("the " + (post.presentation().isPage() ? "page " : "post ") + post.slug()
                        + ", which quotes it or links to it");
            }
        });
        return places;
    }

    private boolean isQuotedIn(String markdown) {
        if (linkEndings.stream().anyMatch(markdown::contains)
                || names.stream().anyMatch(name -> holds(markdown, name))) {
            return true;
        }
        // Many posts share values such as an author's name, so a value counts only in a table or a list.
        return markdown.lines()
                .map(String::stripLeading)
                .filter(line -> line.startsWith("|") || line.startsWith("- "))
                .anyMatch(line -> values.stream().anyMatch(value -> holds(line, value)));
    }

    private static boolean holds(String markdown, String text) {
        if (text.length() >= LONG_TEXT) {
            return markdown.contains(text);
        }
        return markdown.contains("[" + text + "]") || markdown.contains("| " + text + " |");
    }

    private void add(Post post) {
        if (post.isErased()) {
            return;
        }
        names.add(post.title());
        linkEndings.add(post.path() + ")");
        String path = SyncMark.originOf(post).path();
        String fileName = PostImage.filenameOf(path);
        if (fileName.contains(".") && !fileName.startsWith("index.")) {
            names.add(fileName.substring(0, fileName.lastIndexOf('.')));
            linkEndings.add("(" + SitePath.encode(fileName) + ")");
            linkEndings.add("/" + SitePath.encode(fileName) + ")");
        }
        values.add(requireNonNullElse(post.details().excerpt(), ""));
        values.add(requireNonNullElse(post.details().subtitle(), ""));
        Fields keys = Fields.ofConfiguration(".yml", post.extraFrontMatter());
        keys.names().forEach(name -> values.addAll(keys.texts(name)));
        values.removeAll(Set.of("", "true", "false"));
    }
}
