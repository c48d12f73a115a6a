package org.devlog.application.authoring.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.origin.SyncMark;
import org.devlog.application.search.SearchSpelling;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Stamp;

/**
 * Parses every post again after an upgrade, to update what is derived from its Markdown: its first words, links and
 * search words. It uses only the ports, so it works with every storage adapter. It can be interrupted and run again.
 */
public final class Rereading {
    /**
     * The shared record that holds the format in which the blog's texts were last read. Without it, that is format 1.
     */
    public static final String RECORD = "text-format";

    public static final String FORMAT = "3";

    private static final Set<String> FORMATS_WITH_OTHER_WORDS = Set.of("1", "2");
    private static final String ACTION = "read again after an upgrade";

    private final Transactions transactions;
    private final SharedRecords records;
    private final SearchIndex index;

    public Rereading(Transactions transactions, SharedRecords records, SearchIndex index) {
        this.transactions = transactions;
        this.records = records;
        this.index = index;
    }

    /**
     * Returns how many posts read differently now. Each gets a revision that changes neither its text nor its dates.
     */
    public int run() {
        String stored = records.get(RECORD).orElse("1");
        if (stored.equals(FORMAT)) {
            return 0;
        }
        int changed = 0;
        for (List<Post> group : ContentReader.groups(
                transactions.begin("devlog").catalog().posts().toList())) {
            changed += transactions.write("devlog", transaction -> reread(transaction, group, stored));
        }
        records.update(RECORD, old -> FORMAT);
        return changed;
    }

    private int reread(Transaction transaction, List<Post> group, String storedFormat) {
        Map<Long, String> indexed = index.texts(group.stream().map(Post::id).toList());
        List<Post> current = group.stream()
                .flatMap(post -> transaction.catalog().post(post.id()).stream())
                .toList();
        List<Post> changed = new ArrayList<>();
        transaction.readEach(current, (post, markdown) -> {
            PostText text = PostText.ofStored(markdown);
            if (!text.body().equals(post.body())
                    || !text.search().text().equals(indexed.get(post.id()))
                    || hasOtherWords(post, text, storedFormat)) {
                transaction.save(nextRevision(post).rewrite(text.body(), post.extraFrontMatter()), text, ACTION);
                changed.add(post);
            }
        });
        return changed.size();
    }

    /** No port returns the indexed words, so only the text can show that they are out of date. */
    private static boolean hasOtherWords(Post post, PostText text, String storedFormat) {
        return FORMATS_WITH_OTHER_WORDS.contains(storedFormat)
                && Stream.of(
                                post.title(),
                                PostText.labelsOf(post),
                                text.outline().text())
                        .anyMatch(SearchSpelling::differsFromFormat2);
    }

    /** If the post's edits were pulled into its file, the new revision still counts as pulled. */
    private static Post nextRevision(Post post) {
        Stamp stamp = post.stamp().next(post.stamp().updatedAt(), false);
        Origin origin = post.origin();
        if (origin == null || !SyncMark.isPulled(post)) {
            return post.with(stamp, origin);
        }
        return post.with(
                stamp, SyncMark.of(origin).withPulledRevision(stamp.revision()).in(origin));
    }
}
