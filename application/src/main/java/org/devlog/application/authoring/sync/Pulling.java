package org.devlog.application.authoring.sync;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.export.Export;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.origin.SyncMark;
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
                export.revisionFile(edition, withRank(current, place), path),
                base.map(revision -> export.revisionFile(edition, withRank(revision, place), path))
                        .orElse(null));
    }

    /**
     * A file may ask for position 5 while the series has two parts. For a revision that is where the post is now, this
     * gives the position that was asked for, so that a pull does not write 2 into that file.
     */
    private static Revision withRank(Revision revision, Optional<Edition.Place> now) {
        if (now.isEmpty()
                || !Objects.equals(revision.seriesId(), now.get().series().id())
                || !Objects.equals(revision.seriesPosition(), now.get().position())) {
            return revision;
        }
        int rank = now.get().series().parts().stream()
                .filter(part -> part.postId() == revision.post().id())
                .findFirst()
                .orElseThrow()
                .rank();
        return new Revision(revision.post(), revision.seriesId(), rank, "", "");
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
            // The pull may have written the series and the position. The next sync shows what the file really has.
            boolean inSeries = transaction.catalog().seriesOf(postId).isPresent();
            SyncMark mark = new SyncMark(
                    before.digest(),
                    before.dated() || post.date().isAfter(transaction.now()),
                    inSeries,
                    post.stamp().revision() + 1,
                    source,
                    before.lines(),
                    false);
            Origin origin = new Origin(location, path, mark.fingerprint(), old.firstLine(), inSeries, true);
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
