package org.devlog.application.authoring.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.BlogEraser;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.reading.Lookup;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Ids;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;

/** Erases a post, or its earlier revisions, for good. It is for a secret that was published by mistake. */
public final class Purging {
    private static final String ALWAYS_OUT_OF_REACH =
            "backups and exports made before now (the server's daily ones in DEVLOG_DATA/backups too), its slug in the server's log, and whatever readers, feed readers, proxies and search engines have kept";

    private final Transactions transactions;
    private final BlogWriter store;

    public Purging(Transactions transactions, BlogWriter store) {
        this.transactions = transactions;
        this.store = store;
    }

    /**
     * What a purge removed, or would.
     *
     * @param post as it was before
     * @param outOfReach the places where its words or images may still be
     */
    public record Purged(Post post, int revisions, int images, List<String> outOfReach) {}

    public Purged purge(String author, String idOrSlug, boolean historyOnly, boolean dryRun) {
        BlogEraser eraser = store.eraser()
                .orElseThrow(
                        () -> new Failure.Unsupported(
                                "This storage adapter cannot erase anything, so nothing was changed. \"devlog delete\" hides a post and keeps its history."));
        Purged purged = transactions.writeUnless(
                dryRun,
                author,
                transaction -> erase(transaction, eraser, find(transaction, idOrSlug, historyOnly), historyOnly));
        List<String> outOfReach = new ArrayList<>(purged.outOfReach());
        if (!dryRun) {
            outOfReach.addAll(scrub(eraser, purged.post(), historyOnly));
        }
        outOfReach.add(ALWAYS_OUT_OF_REACH);
        return new Purged(purged.post(), purged.revisions(), purged.images(), outOfReach);
    }

    private Purged erase(Transaction transaction, BlogEraser eraser, Post post, boolean historyOnly) {
        List<Post> revisions =
                store.revisions(post.id()).stream().map(Revision::post).toList();
        Post remaining = historyOnly
                ? post.with(post.stamp().next(transaction.now(), false), post.origin())
                : PurgedFiles.remains(post, revisions, transaction.now());
        Set<String> digests = revisions.stream()
                .map(revision -> revision.body().digest())
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> images = revisions.stream()
                .flatMap(revision -> revision.imageIds().stream())
                .filter(id -> transaction.catalog().image(id).isPresent())
                .collect(Collectors.toCollection(HashSet::new));
        digests.removeAll(List.of("", remaining.body().digest()));
        remaining.imageIds().forEach(images::remove);

        Map<String, List<Long>> shared = eraser.otherUsers(
                post.id(), Stream.concat(digests.stream(), images.stream()).collect(Collectors.toSet()));
        List<String> outOfReach = new ArrayList<>(sharedWithOthers(shared, images));
        outOfReach.addAll(otherTraces(transaction.catalog(), post, historyOnly));
        outOfReach.addAll(new Quotations(revisions, historyOnly ? Optional.of(post) : Optional.empty())
                .find(transaction, post.id()));
        digests.removeAll(shared.keySet());
        images.removeAll(shared.keySet());

        if (historyOnly) {
            transaction.save(remaining, PostText.ofStored(transaction.markdown(post)), "purged of its history");
        } else {
            transaction
                    .catalog()
                    .membership()
                    .leave(post.id(), transaction.now())
                    .forEach(transaction::save);
            transaction.save(remaining, PostText.of(""), "purged");
        }
        transaction.erase(post.id(), digests, images);
        int keptRevisions = historyOnly || post.isErased() ? 1 : 0;
        return new Purged(post, revisions.size() - keptRevisions, images.size(), outOfReach);
    }

    private static List<String> sharedWithOthers(Map<String, List<Long>> shared, Set<String> images) {
        List<String> places = new ArrayList<>();
        new TreeMap<>(shared).forEach((id, postIds) -> {
            String what = images.contains(id) ? "the image " + id : "the text of one revision";
            String posts = postIds.stream().map(String::valueOf).collect(Collectors.joining(", "));
            places.add(what + ", which is also in post " + posts + " or its history");
        });
        return places.stream().distinct().toList();
    }

    private static List<String> otherTraces(Catalog catalog, Post post, boolean historyOnly) {
        List<String> places = new ArrayList<>();
        Origin origin = post.origin();
        if (origin != null && !post.isErased()) {
            places.add("its file, " + origin.path() + ", and that file's Git history");
        }
        if (historyOnly && !post.addresses().formerSlugs().isEmpty()) {
            places.add("its former slugs, which still redirect: "
                    + String.join(", ", post.addresses().formerSlugs()));
        }
        catalog.seriesOf(post.id())
                .filter(series -> !historyOnly && series.parts().size() == 1)
                .ifPresent(series -> places.add("the title of its series, " + series.slug() + ", which is now empty"));
        return places;
    }

    /**
     * The erasure is already committed, so a failure here is no error. It is listed among the places that were not
     * cleared, with the command that tries again.
     */
    private static List<String> scrub(BlogEraser eraser, Post post, boolean historyOnly) {
        try {
            return eraser.scrub();
        } catch (Failure.Unavailable e) {
            return List.of("the database's free space, which could not be cleared (" + e.reason()
                    + ") Try again with: devlog purge " + post.id() + (historyOnly ? " --history" : ""));
        }
    }

    /** A post that is purged already is found by its id, so that clearing the database can be tried again. */
    private static Post find(Transaction transaction, String idOrSlug, boolean historyOnly) {
        Catalog catalog = transaction.catalog();
        Optional<Post> byId = Ids.parse(idOrSlug)
                .flatMap(catalog::postEvenIfDeleted)
                .filter(post ->
                        !post.isErased() || catalog.postWithSlug(idOrSlug).isEmpty());
        List<Post> deleted = catalog.deletedPosts()
                .filter(post -> post.slug().value().equals(idOrSlug))
                .toList();
        Optional<Post> named = byId.or(() -> catalog.postWithSlug(idOrSlug));
        if (named.isEmpty() && deleted.size() > 1) {
            throw new Failure.Conflict("Several deleted posts had the slug " + idOrSlug + ". Name one by its id: "
                    + deleted.stream()
                            .map(post -> String.valueOf(post.id()))
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        Post post = named.or(() -> deleted.stream().findFirst())
                .orElseGet(() -> Lookup.postToRemove(transaction.edition(), idOrSlug));
        if (historyOnly && post.stamp().deleted()) {
            throw new Failure.Conflict("Post " + post.id()
                    + " is deleted, so it has no present text to keep. Purge all of it, without --history.");
        }
        return post;
    }
}
