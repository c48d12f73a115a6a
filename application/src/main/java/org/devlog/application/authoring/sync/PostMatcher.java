package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.address.FileName;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.format.text.WordProfile;

/**
 * The second step of a publish: it finds the post of each file, and changes nothing. No post goes to two files. In this
 * order, a file takes the post that it made itself, the post of an identical file that has gone, and the post that has
 * its slug. In a sync, it then takes a deleted post that it made or that has its text, and last the post of a similar
 * file that has gone. A deleted post thus stays deleted when its file moves.
 */
final class PostMatcher {
    /** Only so many posts of files that have gone are read and compared, the newest first. */
    private static final int MOST_COMPARED = 500;

    private final Transaction transaction;
    private final Catalog catalog;
    private final List<Post> postsOfGoneFiles;
    private final List<ParsedFile> unmatched;
    private final IdentityHashMap<ParsedFile, Long> matches = new IdentityHashMap<>();

    private record Pair(ParsedFile file, Post post, double likeness) {}

    PostMatcher(FileBatch batch, Transaction transaction, List<ParsedFile> files) {

        this.transaction = transaction;
        catalog = transaction.catalog();
        unmatched = new ArrayList<>(files);
        postsOfGoneFiles = batch.gone().isEmpty()
                ? List.of()
                : catalog.posts().filter(batch::hasGoneFile).toList();
        // A slug that is given as a flag names the post outright.
        if (batch.overrides().slug().newValue().isEmpty()) {
            matchBy(this::ownPosts);
            matchBy(file -> postsOfGoneFiles.stream()
                    .filter(post -> isIdentical(file, post))
                    .sorted(Comparator.comparing(post -> !post.slug().equals(file.wantedSlug()))));
        }
        matchBy(file -> catalog.postWithSlug(file.wantedSlug().value()).stream()
                .filter(post -> !batch.belongsToAnotherFile(post, file.sent())));
        if (batch.isSync() && !unmatched.isEmpty()) {
            List<Post> deleted = catalog.deletedPosts().toList();
            matchBy(file -> deleted.stream().filter(file::isFileOf));
            matchBy(file -> deleted.stream().filter(post -> isIdentical(file, post) || hasSameText(file, post)));
            matchByLikeness(postsOfGoneFiles);
            matchByLikeness(deleted.stream().filter(batch::hasGoneFile).toList());
        }
    }

    /** Returns the file's post as it is now in the transaction. */
    Optional<Post> postOf(ParsedFile file) {
        return Optional.ofNullable(matches.get(file)).flatMap(catalog::postEvenIfDeleted);
    }

    private Stream<Post> ownPosts(ParsedFile file) {
        return Stream.concat(
                        catalog.postWithSlug(file.wantedSlug().value()).stream(),
                        catalog.named(
                                Names.ofFile(FileName.of(file.sent().location()).slug())))
                .filter(file::isFileOf);
    }

    private void matchBy(Function<ParsedFile, Stream<Post>> candidates) {
        for (ParsedFile file : List.copyOf(unmatched)) {
            candidates.apply(file).filter(this::isFree).findFirst().ifPresent(post -> pair(file, post));
        }
    }

    private void matchByLikeness(List<Post> posts) {
        if (unmatched.isEmpty()) {
            return;
        }
        List<Post> candidates =
                posts.stream().filter(this::isFree).limit(MOST_COMPARED).toList();
        if (candidates.isEmpty()) {
            return;
        }
        List<WordProfile> files = unmatched.stream().map(ParsedFile::likeness).toList();
        List<Pair> pairs = new ArrayList<>();
        transaction.readEach(candidates, (post, markdown) -> {
            WordProfile old = new WordProfile(post.title(), markdown);
            for (int i = 0; i < unmatched.size(); i++) {
                ParsedFile file = unmatched.get(i);
                double likeness = isAnotherPost(file, post) ? 0 : files.get(i).similarityTo(old);
                if (likeness > 0) {
                    pairs.add(new Pair(file, post, likeness));
                }
            }
        });
        pairs.sort(Comparator.comparing(Pair::likeness).reversed());
        for (Pair pair : pairs) {
            if (isFree(pair.post()) && !matches.containsKey(pair.file())) {
                pair(pair.file(), pair.post());
            }
        }
    }

    /** Posts that are written from one template are much alike, but each has its own title and date. */
    private static boolean isAnotherPost(ParsedFile file, Post post) {
        String title = file.input().title().value();
        Instant date = file.input().publishedAt().value();
        boolean otherTitle = title != null && !title.equals(post.title());
        boolean otherDate = date != null && !date.equals(post.date());
        return otherTitle
                && otherDate
                && SyncMark.of(requireNonNull(post.origin())).dated();
    }

    private boolean isFree(Post post) {
        return !matches.containsValue(post.id());
    }

    private void pair(ParsedFile file, Post post) {
        matches.put(file, post.id());
        unmatched.removeIf(matches::containsKey);
    }

    /** A move can change what a command sends for a file, such as its old address or its images, but not its text. */
    private static boolean hasSameText(ParsedFile file, Post post) {
        return post.origin() != null
                && post.body().digest().equals(file.content().body().digest())
                && (post.title().equals(file.input().title().value())
                        || post.slug().equals(file.wantedSlug()));
    }

    private static boolean isIdentical(ParsedFile file, Post post) {
        return !file.sent().fingerprint().isEmpty() && post.origin() != null && file.hasDigestOf(post.origin());
    }
}
