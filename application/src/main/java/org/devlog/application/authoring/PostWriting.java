package org.devlog.application.authoring;

import java.util.List;
import java.util.function.Predicate;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.reading.Find;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Creating, changing and deleting one post. */
public final class PostWriting {
    private final Transactions transactions;
    private final BlogWriter store;
    private final LinkCheck links;

    public PostWriting(Transactions transactions, BlogWriter store, LinkCheck links) {
        this.transactions = transactions;
        this.store = store;
        this.links = links;
    }

    /** A caller's name for a request, so that sending it twice makes one post. */
    public record Once(String key, String requestDigest) {}

    public Written create(String author, PostInput input, @Nullable Once once) {
        return checked(input, transactions.write(author, edit -> {
            if (once == null) {
                return PostRules.create(edit, input);
            }
            return store.receipt(once.key())
                    .map(receipt -> replay(edit, receipt, once))
                    .orElseGet(() -> {
                        Written written = PostRules.create(edit, input);
                        edit.remember(new BlogWriter.Receipt(
                                once.key(), once.requestDigest(), written.post().id()));
                        return written;
                    });
        }));
    }

    /** Changes a post, provided that {@code expected} holds for its present version. */
    public Written change(String author, String idOrSlug, PostInput input, Predicate<Post> expected) {
        return checked(
                input,
                transactions.write(
                        author, edit -> PostRules.revise(edit, current(edit, idOrSlug, expected), input, "edited")));
    }

    public Post delete(String author, String idOrSlug, Predicate<Post> expected) {
        return transactions.write(author, edit -> {
            Post post = current(edit, idOrSlug, expected);
            PostRules.delete(edit, post);
            return post;
        });
    }

    private static Written replay(Edit edit, BlogWriter.Receipt receipt, Once once) {
        if (!receipt.requestDigest().equals(once.requestDigest())) {
            throw new Failure.Invalid("Idempotency-Key", "was already used for a different request");
        }
        Post post = edit.catalog()
                .postEvenIfDeleted(receipt.postId())
                .orElseThrow(() ->
                        new Failure.Unavailable("The same request is being stored by another instance. Try again."));
        return new Written(post, false, List.of());
    }

    private static Post current(Edit edit, String idOrSlug, Predicate<Post> expected) {
        Post post = Find.post(edit.edition(), idOrSlug);
        if (!expected.test(post)) {
            throw new Failure.Stale("The post has changed since that version, and is now at revision "
                    + post.stamp().revision() + ". Nothing was stored.");
        }
        return post;
    }

    private Written checked(PostInput input, Written written) {
        return input.get(PostInput.CONTENT)
                .map(content -> written.warning(links.start().warnings(written.post(), content.outline())))
                .orElse(written);
    }
}
