package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostReviser;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;

/** Tells a sync which posts came from its folder, and unpublishes those whose files have left it. */
public final class FolderPosts {
    private final Transactions transactions;

    public FolderPosts(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Lists the posts, deleted ones too, whose files are or were in a folder. */
    public List<Post> from(String author, String folder) {
        Catalog catalog = transactions.begin(author).catalog();
        return Stream.concat(catalog.deletedPosts(), catalog.posts())
                .filter(post -> post.origin() != null && Names.location(post).startsWith(folder))
                .toList();
    }

    /** Unpublishes the posts of files that are gone. Nothing is deleted, and a file that comes back publishes again. */
    public List<FileOutcome> prune(String author, Set<String> gone, boolean force, boolean dryRun) {
        return transactions.writeUnless(
                dryRun,
                author,
                transaction -> transaction.edition().posts().stream()
                        .filter(post -> post.publication().published()
                                && post.origin() != null
                                && gone.contains(Names.location(post)))
                        .map(post -> prune(transaction, post, force))
                        .toList());
    }

    private static FileOutcome prune(Transaction transaction, Post post, boolean force) {
        Origin origin = requireNonNull(post.origin());
        if (origin.edited() && !force) {
            return FileOutcome.conflict(
                    origin.path(),
                    post,
                    "The file is gone, but " + post.slug()
                            + " was edited elsewhere, so it stays published. Unpublish it with --force.");
        }
        Origin forgotten =
                new Origin(origin.location(), origin.path(), "", origin.firstLine(), origin.namesSeries(), false);
        PostInput input = PostInput.builder().published(false).origin(forgotten).build();
        return FileOutcome.of(
                origin.path(), FileOutcome.Kind.UPDATED, new PostReviser(transaction).revise(post, input, "pruned"));
    }
}
