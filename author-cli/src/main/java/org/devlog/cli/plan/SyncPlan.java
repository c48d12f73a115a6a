package org.devlog.cli.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.Git;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.checkout.Source;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.format.postfile.PostFile;
import org.jspecify.annotations.Nullable;

/**
 * Compares a folder with what the blog has of it: which files to send, which have gone, and whether sending them would
 * undo work that this checkout has not seen.
 */
public final class SyncPlan {
    private static final int MOST_NAMED = 5;

    /** Time zones lie between 12 hours behind UTC and 14 hours ahead of it. */
    private static final Duration WIDEST_ZONE_GAP = Duration.ofHours(26);

    private final Checkout checkout;
    private final Staleness staleness;
    private final Map<String, KnownFileJson> known;
    private final FolderContents contents;
    private final List<LocalPost> posts;
    private final List<String> gone;
    private final List<LocalPost> added;

    /** The new files that take over a post although this checkout has only probably seen that post's last version. */
    private final Set<String> presumedRenames = new HashSet<>();

    /** Finds the renames among new files, by a dry run on the server. */
    public interface RenameFinder {
        /** Returns the path of each new file that would take over a stored post, by the post's id. */
        Map<Long, String> pathsByPostId(List<LocalPost> newFiles);
    }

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
        return known.values().stream().filter(KnownFiles::isLive).count();
    }

    /** Says why a file that is still in the folder no longer counts as a post. */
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
    public boolean needsSending(LocalPost post) {
        return !isAsLastSent(post)
                || file(post.path()).edited()
                || file(post.path()).resend()
                || post.needsGateReport();
    }

    /** Tells whether a file gives other dates than its post has, because the site's time zone has changed. */
    public boolean hasOtherDates(LocalPost post, ZoneId zone) {
        KnownFileJson stored = known.get(post.path());
        PostFile header = post.header(zone).orElse(null);
        return stored != null
                && header != null
                && (differByZone(header.date(), stored.publishedAt())
                        || differByZone(header.expiresAt().orElse(null), stored.expiresAt()));
    }

    /** A larger difference has another cause, such as a release that read the date from another key. */
    private static boolean differByZone(@Nullable Instant inFile, @Nullable Instant stored) {
        return inFile != null
                && stored != null
                && !inFile.equals(stored)
                && Duration.between(inFile, stored).abs().compareTo(WIDEST_ZONE_GAP) <= 0;
    }

    /** Files that look renamed go first, so that a merely similar file in an earlier batch cannot take their posts. */
    public Comparator<LocalPost> sendingOrder() {
        Set<String> goneFingerprints =
                gone.stream().map(path -> file(path).fingerprint()).collect(Collectors.toSet());
        Set<Slug> goneNames =
                gone.stream().map(path -> FileName.of(path).slug()).collect(Collectors.toSet());
        Predicate<LocalPost> looksRenamed = post -> !gone.isEmpty()
                && isNew(post.path())
                && (goneFingerprints.contains(post.fingerprint())
                        || goneNames.contains(FileName.of(post.path()).slug()));
        return Comparator.comparingInt(post -> looksRenamed.test(post) ? 0 : 1);
    }

    /** Tells whether the file holds the edits that the last pull brought from the server. */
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
        return presumedRenames.contains(post.path())
                || (wouldReplace(post) && verdictOn(post) == Staleness.Verdict.PROBABLY_SEEN);
    }

    /**
     * Stops a sync that would replace newer text with older text, before it stores anything.
     *
     * @param moving whether every file would move to this folder, so that the unchanged files are judged too
     * @throws Failure.Conflict naming the files and the cause
     */
    public void refuseIfBehind(boolean prune, boolean moving, RenameFinder renames) {
        Map<String, Staleness.Verdict> unseen = new TreeMap<>();
        for (LocalPost post : posts) {
            if (wouldReplace(post) || (moving && isAsLastSent(post))) {
                unseen.put(post.path(), verdictOn(post));
            }
        }
        unseen.putAll(unseenGoneFiles(prune, renames));
        unseen.values().removeIf(Staleness.Verdict::allowsReplacing);
        if (unseen.isEmpty()) {
            return;
        }
        String named = unseen.entrySet().stream()
                .limit(MOST_NAMED)
                .map(file -> "\n  " + file.getKey() + " " + cause(file.getKey(), file.getValue()))
                .collect(Collectors.joining());
        throw new Failure.Conflict("This folder is behind the blog, so nothing was stored:" + named
                + (unseen.size() > MOST_NAMED ? "\n  and " + (unseen.size() - MOST_NAMED) + " more" : "")
                + "\n" + adviceFor(unseen.values()) + " To go back to these files on purpose, add --force.");
    }

    /** Stops a sync that would publish a whole vault, because its last {@code publish: true} was removed. */
    public void refuseIfVaultLostItsMarks() {
        if (checkout.site().isVault() && !known.isEmpty()) {
            List<LocalPost> unchanged =
                    posts.stream().filter(this::isAsLastSent).toList();
            VaultMarks.refuseIfLost(checkout, known.values(), unchanged, added);
        }
    }

    /** Tells whether a new file is the unchanged file of a deleted post, which has moved. */
    public boolean isFileOfDeletedPost(LocalPost post) {
        return isNew(post.path())
                && gone.stream()
                        .map(this::file)
                        .anyMatch(file -> file.deleted() && file.fingerprint().equals(post.fingerprint()));
    }

    public boolean isPublished(String path) {
        return !isNew(path) && file(path).published();
    }

    private String adviceFor(Collection<Staleness.Verdict> verdicts) {
        if (!verdicts.contains(Staleness.Verdict.BEHIND)) {
            return "Commit and push in that checkout, and then \"git pull\" here.";
        }
        String advice = "Bring it up to date, with \"git pull\" or by switching branch.";
        if (checkout.history().map(Git::isShallow).orElse(false)) {
            return advice + " If it is up to date, this clone is too shallow to show that. Run: git fetch --unshallow";
        }
        return advice;
    }

    /**
     * Judges the files that have gone, if their posts could be pruned or taken over by a renamed file. A file that
     * another checkout has not committed yet does not stop the sync just by being missing, because a prune leaves it.
     */
    private Map<String, Staleness.Verdict> unseenGoneFiles(boolean prune, RenameFinder renames) {
        Map<String, Staleness.Verdict> verdicts = new TreeMap<>();
        for (String path : gone) {
            boolean couldChange = !added.isEmpty() || (prune && file(path).published());
            if (couldChange && KnownFiles.isLive(file(path))) {
                verdicts.put(path, verdictOnRemoving(path));
            }
        }
        verdicts.values().removeIf(Staleness.Verdict.SEEN::equals);
        Map<Long, String> newPaths = verdicts.isEmpty() || added.isEmpty() ? Map.of() : renames.pathsByPostId(added);
        verdicts.entrySet().removeIf(entry -> isHarmless(file(entry.getKey()), entry.getValue(), newPaths));
        return verdicts;
    }

    /** Tells whether the sync may go on although this file has gone. It notes a new file that takes over the post. */
    private boolean isHarmless(KnownFileJson goneFile, Staleness.Verdict verdict, Map<Long, String> newPaths) {
        if (verdict == Staleness.Verdict.BEHIND) {
            return false;
        }
        String newPath = newPaths.get(goneFile.id());
        if (newPath == null) {
            return true;
        }
        presumedRenames.add(newPath);
        return verdict.allowsReplacing()
                || staleness.wasCommittedSince(
                        newPath, Source.parse(goneFile.source()).orElseThrow());
    }

    /** A post that was edited on the server is left to the server, which reports a conflict for that file alone. */
    private boolean wouldReplace(LocalPost post) {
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
