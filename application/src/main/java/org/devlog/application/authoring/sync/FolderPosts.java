package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostReviser;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.Text;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.text.LineMap;

/** Keeps track of which folder each post came from, and unpublishes those whose files have left it. */
public final class FolderPosts {
    private static final int POSTS_PER_COMMIT = 200;

    private final Transactions transactions;

    public FolderPosts(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Lists the posts, deleted ones too, whose files are or were in a folder. */
    public List<Post> inFolder(String author, String folder) {
        return withFiles(transactions.begin(author).catalog())
                .filter(post -> Names.location(post).startsWith(folder))
                .toList();
    }

    /** Lists the digests by which a command knows the files of purged posts. */
    public List<String> purgedDigests(String author) {
        return new PurgedFiles(transactions.begin(author).catalog()).digests();
    }

    /**
     * Lists the posts of other folders whose files have one of these names or digests, as they do when a folder is
     * moved or copied.
     */
    public List<Post> similarInOtherFolders(String author, String folder, Set<String> fileNames, Set<String> digests) {
        return withFiles(transactions.begin(author).catalog())
                .filter(post -> !Names.location(post).startsWith(folder))
                .filter(post -> fileNames.contains(fileNameOf(post))
                        || digests.contains(
                                SyncMark.of(requireNonNull(post.origin())).digest()))
                .toList();
    }

    /**
     * The checkout that moves a folder. It becomes the source of the files that it has unchanged, so that an older
     * checkout cannot move them back.
     *
     * @param unchanged the paths of those files
     */
    public record Mover(String source, Set<String> unchanged) {}

    /** Records that these files have moved with their folder. It can be run again after an interruption. */
    public void move(String author, String from, String to, List<String> paths, Mover mover) {
        Text.check("to", to, SentFile.PATH_LIMIT);
        Text.check("source", mover.source(), SentFile.SOURCE_LIMIT);
        for (int start = 0; start < paths.size(); start += POSTS_PER_COMMIT) {
            Set<String> moved = paths.stream()
                    .skip(start)
                    .limit(POSTS_PER_COMMIT)
                    .map(path -> from + path)
                    .collect(Collectors.toSet());
            transactions.write(author, transaction -> {
                List<Post> posts = withFiles(transaction.catalog())
                        .filter(post -> moved.contains(Names.location(post)))
                        .toList();
                posts.forEach(post ->
                        relocate(transaction, post, to, Names.location(post).substring(from.length()), mover));
                return posts;
            });
        }
    }

    /** Unpublishes the posts of files that are gone. Nothing is deleted, and a file that comes back publishes again. */
    public List<FileOutcome> prune(String author, Set<String> gone, String source, boolean force, boolean dryRun) {
        Text.check("source", source, SentFile.SOURCE_LIMIT);
        return transactions.writeUnless(
                dryRun,
                author,
                transaction -> transaction.edition().posts().stream()
                        .filter(post -> post.publication().published()
                                && post.origin() != null
                                && gone.contains(Names.location(post)))
                        .map(post -> prune(transaction, post, source, force))
                        .toList());
    }

    private static String fileNameOf(Post post) {
        String location = Names.location(post);
        return location.substring(location.lastIndexOf('/') + 1);
    }

    private static Stream<Post> withFiles(Catalog catalog) {
        return Stream.concat(catalog.deletedPosts(), catalog.posts()).filter(post -> post.origin() != null);
    }

    private static void relocate(Transaction transaction, Post post, String folder, String path, Mover mover) {
        Origin old = requireNonNull(post.origin());
        SyncMark mark = SyncMark.of(old);
        String source = mover.unchanged().contains(path) ? mover.source() : mark.source();
        String fingerprint = mark.withSource(source).fingerprint();
        Origin origin = new Origin(folder + path, path, fingerprint, old.firstLine(), old.namesSeries(), old.edited());
        transaction.save(
                post.with(post.stamp().next(transaction.now(), post.stamp().deleted()), origin),
                null,
                "moved with its folder");
    }

    private static FileOutcome prune(Transaction transaction, Post post, String source, boolean force) {
        Origin origin = requireNonNull(post.origin());
        if (origin.edited() && !force) {
            return FileOutcome.conflict(
                    origin.path(),
                    post,
                    "The file is gone, but " + post.slug()
                            + " was edited elsewhere, so it stays published. Unpublish it with --force.");
        }
        // Without a digest, the file counts as changed when it comes back.
        String withoutDigest =
                new SyncMark("", SyncMark.of(origin).dated(), false, 0, source, LineMap.IDENTITY, false).fingerprint();
        Origin pruned = new Origin(
                origin.location(), origin.path(), withoutDigest, origin.firstLine(), origin.namesSeries(), false);
        PostInput input = PostInput.builder().published(false).origin(pruned).build();
        return FileOutcome.of(
                origin.path(), FileOutcome.Kind.UPDATED, new PostReviser(transaction).revise(post, input, "pruned"));
    }
}
