package org.devlog.application.authoring.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.SyncMark;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Stamp;

/**
 * Brings what is derived from the posts' Markdown, their first words, links and search words, up to this release's way of
 * reading it. It goes through the ports, so it serves every storage adapter, and it can be interrupted and run again.
 */
public final class Rereading {
    /** The shared record that holds the format in which the blog's texts were last read. Without it, that is format 1. */
    public static final String RECORD = "text-format";

    public static final String FORMAT = "2";
    private static final String ACTION = "read again after an upgrade";

    private final Transactions transactions;
    private final SharedRecords records;
    private final SearchIndex index;

    public Rereading(Transactions transactions, SharedRecords records, SearchIndex index) {
        this.transactions = transactions;
        this.records = records;
        this.index = index;
    }

    /** Returns how many posts read differently now. Each gets a revision that changes neither its text nor its dates. */
    public int run() {
        if (records.get(RECORD).filter(FORMAT::equals).isPresent()) {
            return 0;
        }
        int changed = 0;
        for (List<Post> group : ContentReader.groups(
                transactions.begin("devlog").catalog().posts().toList())) {
            changed += transactions.write("devlog", transaction -> reread(transaction, group));
        }
        records.update(RECORD, old -> FORMAT);
        return changed;
    }

    private int reread(Transaction transaction, List<Post> group) {
        Map<Long, String> indexed = index.texts(group.stream().map(Post::id).toList());
        List<Post> changed = new ArrayList<>();
        transaction.readEach(
                group.stream()
                        .flatMap(post -> transaction.catalog().post(post.id()).stream())
                        .toList(),
                (post, markdown) -> {
                    PostText text = PostText.ofStored(markdown);
                    if (!text.body().equals(post.body())
                            || !text.search().text().equals(indexed.get(post.id()))) {
                        transaction.save(next(post).rewrite(text.body(), post.extraFrontMatter()), text, ACTION);
                        changed.add(post);
                    }
                });
        return changed.size();
    }

    /** A post whose edits were pulled into its file stays so. */
    private static Post next(Post post) {
        Stamp stamp = post.stamp().next(post.stamp().updatedAt(), false);
        Origin origin = post.origin();
        if (origin == null || !SyncMark.isPulled(post)) {
            return post.with(stamp, origin);
        }
        SyncMark mark = SyncMark.of(origin);
        return post.with(
                stamp,
                new SyncMark(
                                mark.digest(),
                                mark.dated(),
                                mark.positioned(),
                                stamp.revision(),
                                mark.source(),
                                mark.lines())
                        .in(origin));
    }
}
