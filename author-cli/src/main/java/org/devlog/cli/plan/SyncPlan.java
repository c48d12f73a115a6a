package org.devlog.cli.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.Git;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.checkout.Source;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.format.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Compares a folder with what the blog has of it: which files to send, which have gone, and whether sending them would
 * undo work that this checkout has not seen.
 */
public final class SyncPlan {
    private static final int MOST_NAMED = 5;

    private final Checkout checkout;
    private final Staleness staleness;
    private final Map<String, KnownFileJson> known;
    private final FolderContents contents;
    private final List<LocalPost> posts;
    private final List<String> gone;
    private final List<LocalPost> added;
    private final Set<String> presumingTakers = new HashSet<>();

    public SyncPlan(Checkout checkout, Map<String, KnownFileJson> known, FolderContents contents) {
        this.contents = contents;
        this.checkout = checkout;
        this.staleness = new Staleness(checkout);
        this.known = known;
        posts = contents.posts();
        gone = known.keySet().stream().filter(this::hasGone).toList();
        added = posts.stream().filter(post -> isNew(post.path())).toList();
    }

    /** Lists the paths of the files that the blog has and the folder does not, that Git now ignores, or that no longer count as posts. */
    public List<String> gone() {
        return gone;
    }

    public List<String> goneButPublished() {
        return gone.stream().filter(path -> file(path).published()).toList();
    }

    /** Counts the posts that this folder's files have made, and that were neither pruned nor deleted. */
    public long livePosts() {
        return known.values().stream().filter(SyncPlan::isLive).count();
    }

    /** Says why a file that has gone for the blog, and is still there, no longer counts as a post. */
    public Optional<String> reasonForLeavingOut(String path) {
        return contents.reasonForLeavingOut(path);
    }

    public Optional<String> storedSlug(String path) {
        return Optional.ofNullable(known.get(path)).map(KnownFileJson::slug);
    }

    public long postId(String path) {
        return file(path).id();
    }

    public boolean isNew(String path) {
        return !known.containsKey(path);
    }

    public boolean isAsLastSent(LocalPost post) {
        return !isNew(post.path()) && file(post.path()).fingerprint().equals(post.fingerprint());
    }

    /** Tells whether the server needs to see this file. It also has to see an unchanged one whose post was edited elsewhere. */
    public boolean isDue(LocalPost post) {
        return !isAsLastSent(post)
                || file(post.path()).edited()
                || file(post.path()).resend();
    }

    /** Files that look moved go first, so that a file in an earlier batch cannot take their posts by being merely alike. */
    public Comparator<LocalPost> sendingOrder() {
        Set<String> digests =
                gone.stream().map(path -> file(path).fingerprint()).collect(Collectors.toSet());
        Set<Slug> names = gone.stream().map(path -> FileName.of(path).slug()).collect(Collectors.toSet());
        return Comparator.comparing((LocalPost post) -> !(!gone.isEmpty()
                && isNew(post.path())
                && (digests.contains(post.fingerprint())
                        || names.contains(FileName.of(post.path()).slug()))));
    }

    /** Tells whether a file has taken in the edits that were last pulled for its post. */
    public boolean hasPulled(LocalPost post) {
        return !isNew(post.path())
                && file(post.path()).pulled()
                && !isAsLastSent(post)
                && verdictOn(post).allowsReplacing();
    }

    public Staleness.Verdict verdictOnRemoving(String path) {
        return staleness.of(file(path), path, Optional.empty());
    }

    public String cause(String path, Staleness.Verdict verdict) {
        return Staleness.cause(file(path), verdict);
    }

    /** Tells whether the file replaces a version that this checkout can only be presumed to have seen. */
    public boolean replacesUnprovenVersion(LocalPost post) {
        return presumingTakers.contains(post.path())
                || (differs(post) && verdictOn(post) == Staleness.Verdict.PROBABLY_SEEN);
    }

    /**
     * Stops a sync, before it stores anything, that would put older text in the place of newer.
     *
     * @param moving whether every file would move to this folder, so that the unchanged ones are judged too
     * @param takers asks the server which posts these new files would take over, and gives each file's path by the post's id
     * @throws Failure.Conflict naming the files and the cause
     */
    public void refuseIfBehind(boolean prune, boolean moving, Function<List<LocalPost>, Map<Long, String>> takers) {
        Map<String, Staleness.Verdict> unseen = new TreeMap<>();
        posts.stream()
                .filter(post -> differs(post) || (moving && isAsLastSent(post)))
                .forEach(post -> unseen.put(post.path(), verdictOn(post)));
        unseen.putAll(endangered(prune, takers));
        unseen.values().removeIf(Staleness.Verdict::allowsReplacing);
        if (!unseen.isEmpty()) {
            String named = unseen.entrySet().stream()
                    .limit(MOST_NAMED)
                    .map(file -> "\n  " + file.getKey() + " " + cause(file.getKey(), file.getValue()))
                    .collect(Collectors.joining());
            throw new Failure.Conflict("This folder is behind the blog, so nothing was stored:" + named
                    + (unseen.size() > MOST_NAMED ? "\n  and " + (unseen.size() - MOST_NAMED) + " more" : "")
                    + "\n" + cure(unseen.values()) + " To go back to these files on purpose, add --force.");
        }
    }

    /**
     * A vault in which no note says "publish: true" any more is read whole. That is refused if the blog has only notes that may
     * have been chosen so, and there are others which were passed over before.
     */
    public void refuseIfNoLongerChosen() {
        if (!checkout.site().isVault()
                || known.isEmpty()
                || posts.stream().anyMatch(post -> isAsLastSent(post) && !saysWhetherToPublish(post))) {
            return;
        }
        Instant lastSync = known.values().stream()
                .flatMap(file -> Stream.ofNullable(file.updatedAt()))
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        List<LocalPost> unchosen =
                added.stream().filter(post -> !saysWhetherToPublish(post)).toList();
        if (unchosen.stream()
                .limit(MOST_NAMED * 10L)
                .anyMatch(post -> checkout.changedAt(post.path()).isBefore(lastSync))) {
            throw new Failure.Conflict(
                    "No note says \"publish: true\", so the whole vault would be published, with "
                            + Phrases.count(unchosen.size(), "note") + " that the blog does not have: "
                            + Phrases.firstFew(
                                    unchosen.stream().map(LocalPost::path).toList(), MOST_NAMED)
                            + ". Nothing was stored. To publish them, add --force. To unpublish a post: devlog update SLUG --unpublish");
        }
    }

    private static boolean saysWhetherToPublish(LocalPost post) {
        return Stream.of("publish", "dg-publish").anyMatch(post.said()::has);
    }

    private String cure(Collection<Staleness.Verdict> verdicts) {
        if (!verdicts.contains(Staleness.Verdict.BEHIND)) {
            return "Commit and push in that checkout, and then \"git pull\" here.";
        }
        return "Bring it up to date, with \"git pull\" or by switching branch."
                + (checkout.history().filter(Git::isShallow).isPresent()
                        ? " If it is, this clone is too shallow to show that: \"git fetch --unshallow\"."
                        : "");
    }

    /**
     * Judges the files that have gone and whose posts would be pruned, or taken over as if renamed. One that another
     * checkout has not committed yet does not stop the sync merely by being missing, since a prune leaves it alone.
     */
    private Map<String, Staleness.Verdict> endangered(
            boolean prune, Function<List<LocalPost>, Map<Long, String>> takers) {
        Map<String, Staleness.Verdict> verdicts = new TreeMap<>();
        gone.stream()
                .filter(path -> isLive(file(path))
                        && (!added.isEmpty() || (prune && file(path).published())))
                .forEach(path -> verdicts.put(path, verdictOnRemoving(path)));
        verdicts.values().removeIf(Staleness.Verdict.SEEN::equals);
        Map<Long, String> taken = verdicts.isEmpty() || added.isEmpty() ? Map.of() : takers.apply(added);
        verdicts.entrySet()
                .removeIf(entry -> entry.getValue() != Staleness.Verdict.BEHIND
                        && mayBeTaken(
                                file(entry.getKey()),
                                entry.getValue(),
                                taken.get(file(entry.getKey()).id())));
        return verdicts;
    }

    private boolean mayBeTaken(KnownFileJson file, Staleness.Verdict verdict, @Nullable String taker) {
        if (taker != null) {
            presumingTakers.add(taker);
        }
        return taker == null
                || verdict.allowsReplacing()
                || staleness.wasCommittedSince(
                        taker, Source.parse(file.source()).orElseThrow());
    }

    private static boolean isLive(KnownFileJson file) {
        return !file.deleted() && !file.fingerprint().isEmpty();
    }

    /** A post that was edited elsewhere is guarded by the server, which reports a conflict for its file alone. */
    private boolean differs(LocalPost post) {
        return !isNew(post.path())
                && !isAsLastSent(post)
                && (!file(post.path()).edited() || file(post.path()).pulled());
    }

    private Staleness.Verdict verdictOn(LocalPost post) {
        return staleness.of(file(post.path()), post.path(), Optional.of(post));
    }

    /** A post that was pulled into a new file, and never synced, has no file that could have gone. */
    private boolean hasGone(String path) {
        boolean onlyPulled = file(path).pulled() && file(path).fingerprint().isEmpty();
        return !onlyPulled
                && (Files.notExists(checkout.folder().root().resolve(path))
                        || checkout.ignores(path)
                        || reasonForLeavingOut(path).isPresent());
    }

    private KnownFileJson file(String path) {
        return requireNonNull(known.get(path));
    }
}
