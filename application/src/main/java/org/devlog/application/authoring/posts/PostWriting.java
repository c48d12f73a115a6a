package org.devlog.application.authoring.posts;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Creates, changes and deletes one post. */
public final class PostWriting {
    private final Transactions transactions;
    private final BlogWriter store;
    private final LinkCheck links;

    private final Supplier<Site> site;

    public PostWriting(Transactions transactions, BlogWriter store, LinkCheck links, Supplier<Site> site) {
        this.site = site;
        this.transactions = transactions;
        this.store = store;
        this.links = links;
    }

    /** A caller's name for a request, so that sending it twice makes one post. */
    public record IdempotencyKey(String key, String requestDigest) {}

    public WrittenPost create(String author, PostInput input, @Nullable IdempotencyKey key) {
        WrittenPost written = transactions.write(
                author,
                transaction ->
                        key == null ? new PostReviser(transaction).create(input) : createOnce(transaction, input, key));
        return withContentWarnings(input, written);
    }

    /** Changes a post, provided that {@code expected} holds for its present version. */
    public WrittenPost change(String author, String idOrSlug, PostInput input, Predicate<Post> expected) {
        WrittenPost written = transactions.write(author, transaction -> {
            Post post = requireExpectedVersion(Lookup.post(transaction.edition(), idOrSlug), expected);
            return new PostReviser(transaction).revise(post, input, "edited");
        });
        return withContentWarnings(input, written);
    }

    public Post delete(String author, String idOrSlug, Predicate<Post> expected) {
        return transactions.write(author, transaction -> {
            Post post = requireExpectedVersion(Lookup.postToRemove(transaction.edition(), idOrSlug), expected);
            new PostReviser(transaction).delete(post);
            return post;
        });
    }

    private WrittenPost createOnce(Transaction transaction, PostInput input, IdempotencyKey key) {
        BlogWriter.Receipt receipt = store.receipt(key.key()).orElse(null);
        if (receipt == null) {
            WrittenPost written = new PostReviser(transaction).create(input);
            transaction.remember(new BlogWriter.Receipt(
                    key.key(), key.requestDigest(), written.post().id()));
            return written;
        }
        if (!receipt.requestDigest().equals(key.requestDigest())) {
            throw new Failure.Invalid("Idempotency-Key", "was already used for a different request");
        }
        Post post = transaction
                .catalog()
                .postEvenIfDeleted(receipt.postId())
                .orElseThrow(() ->
                        new Failure.Unavailable("The same request is being stored by another instance. Try again."));
        return new WrittenPost(post, false, List.of());
    }

    private static Post requireExpectedVersion(Post post, Predicate<Post> expected) {
        if (!expected.test(post)) {
            throw new Failure.Stale("The post has changed since that version, and is now at revision "
                    + post.stamp().revision() + ". Nothing was stored.");
        }
        return post;
    }

    private WrittenPost withContentWarnings(PostInput input, WrittenPost written) {
        PostText content = input.content().value();
        if (content == null) {
            return written;
        }
        return written.withWarnings(DisplayCheck.warnings(written.post(), content.outline(), line -> line, site.get()))
                .withWarnings(links.start().warnings(written.post(), content.outline()));
    }
}
