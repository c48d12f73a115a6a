package org.devlog.application.authoring.sync;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.SyncMark;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.export.Export;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.reading.Lookup;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Gives {@code pull} the edits that were made outside any file, and records which of them a file has received. */
public final class Pulling {
    private final Transactions transactions;
    private final AuthorView view;
    private final History history;
    private final Export export;

    public Pulling(Transactions transactions, AuthorView view, History history, Export export) {
        this.transactions = transactions;
        this.view = view;
        this.history = history;
        this.export = export;
    }

    /**
     * A post as a file, in the two versions that a merge needs.
     *
     * @param base the version that the post's file last matched; null if the post never came from a file
     */
    public record Versions(Post post, Export.OneFile current, Export.@Nullable OneFile base) {}

    /**
     * Lists the folder's posts that were edited or deleted elsewhere, and the posts that have no file in any folder.
     */
    public List<Post> pending(String author, String folder) {
        Catalog catalog = transactions.begin(author).catalog();
        return Stream.concat(catalog.posts(), catalog.deletedPosts())
                .filter(post -> isPending(post, folder))
                .toList();
    }

    private static boolean isPending(Post post, String folder) {
        Origin origin = post.origin();
        if (origin == null) {
            return !post.stamp().deleted();
        }
        return origin.edited() && origin.location().startsWith(folder);
    }

    /**
     * Writes a post out for the file at {@code path}.
     *
     * @param hasPulled whether that file holds what was last pulled, which then is the base
     */
    public Versions versions(long postId, String path, boolean hasPulled) {
        Edition edition = view.latest();
        Post post = edition.post(postId).orElseThrow(() -> Lookup.missing("post", String.valueOf(postId)));
        Optional<Edition.Place> place = edition.placeOf(post);
        Revision current = new Revision(
                post,
                place.map(found -> found.series().id()).orElse(null),
                place.map(Edition.Place::position).orElse(null),
                "",
                "");
        Optional<Revision> base = history.of(String.valueOf(postId)).stream()
                .filter(revision -> matchedTheFile(revision.post(), hasPulled))
                .reduce((earlier, later) -> later);
        return new Versions(
                post,
                export.revisionFile(edition, current, path),
                base.map(revision -> export.revisionFile(edition, revision, path))
                        .orElse(null));
    }

    /** Notes that a file now holds this version of a post, so that a sync of the file may overwrite it. */
    public void markPulled(String author, long postId, String version, String location, String path, String source) {
        Text.check("location", location, SentFile.PATH_LIMIT);
        Text.check("path", path, SentFile.PATH_LIMIT);
        Text.check("source", source, SentFile.SOURCE_LIMIT);
        transactions.write(author, transaction -> {
            Post post = Lookup.post(transaction.edition(), String.valueOf(postId));
            if (!post.version().equals(version)) {
                throw new Failure.Stale("The post changed again while it was being pulled. Pull once more.");
            }
            Origin old = SyncMark.originOf(post);
            SyncMark before = SyncMark.of(old);
            SyncMark mark = new SyncMark(
                    before.digest(),
                    before.dated() || post.date().isAfter(transaction.now()),
                    before.positioned(),
                    post.stamp().revision() + 1,
                    source,
                    before.lines(),
                    false);
            Origin origin = new Origin(
                    location,
                    path,
                    mark.fingerprint(),
                    old.firstLine(),
                    transaction.catalog().seriesOf(postId).isPresent(),
                    true);
            transaction.save(
                    post.with(post.stamp().next(transaction.now(), false), origin), null, "pulled into its file");
            return post;
        });
    }

    private static boolean matchedTheFile(Post revision, boolean hasPulled) {
        Origin origin = revision.origin();
        return origin != null && (!origin.edited() || (hasPulled && SyncMark.isPulled(revision)));
    }
}
