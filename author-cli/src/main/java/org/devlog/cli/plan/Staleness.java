package org.devlog.cli.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Predicate;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Git;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.checkout.Source;
import org.devlog.siteimport.reader.SiteReader;

/**
 * Answers one question: has this checkout seen the version of a file that the blog has? Only then may it replace that
 * version. Git's history decides wherever it can, and times decide the rest.
 */
public record Staleness(Checkout checkout) {
    /** How a checkout stands to the blog's version of one file. */
    public enum Verdict {
        /** It sent that version, or its history holds it. */
        SEEN,
        /** Its history cannot tell, but its own change to the file is the later one. */
        PROBABLY_SEEN,
        /** That version was sent from another checkout before it was committed, and has not arrived here. */
        UNCOMMITTED_ELSEWHERE,
        /** That version comes from a commit, or a later copy of the folder, that this checkout lacks. */
        BEHIND;

        public boolean allowsReplacing() {
            return this == SEEN || this == PROBABLY_SEEN;
        }
    }

    /** Judges one file. {@code local} is the file as it is here, and is empty when it is gone. */
    public Verdict of(KnownFileJson known, String path, Optional<LocalPost> local) {
        Optional<Source> source = Source.parse(known.source());
        Optional<Git> git = checkout.history();
        if (source.isEmpty()) {
            return git.map(history -> ofUnknownSource(history, known, path, local))
                    .orElse(Verdict.SEEN);
        }
        return git.map(history -> byHistory(history, source.get(), new Version(known, path, local, checkout.site())))
                .orElseGet(() -> byTime(source.get(), path));
    }

    /** Says why a file may not be replaced, as the end of a sentence about it. */
    public static String cause(KnownFileJson known, Verdict verdict) {
        Optional<Source> source = Source.parse(known.source());
        String when = " on "
                + source.map(Source::sentAt)
                        .orElse(requireNonNullElse(known.updatedAt(), Instant.EPOCH))
                        .truncatedTo(ChronoUnit.SECONDS);
        if (verdict == Verdict.UNCOMMITTED_ELSEWHERE) {
            return "was synced" + when + " from another checkout, before it was committed there";
        }
        return source.flatMap(Source::head)
                .map(commit -> "was synced" + when + " from commit "
                        + commit.id().substring(0, 7) + ", which this checkout does not have in its history")
                .orElse("was synced" + when + " from a newer copy of this folder");
    }

    private record Version(KnownFileJson known, String path, Optional<LocalPost> local, SiteReader site) {
        boolean isIn(Git git, Predicate<Git.Commit> counts) {
            return git.changesTo(path).stream()
                    .filter(counts)
                    .anyMatch(commit -> git.fileAt(commit, path)
                            .map(bytes -> LocalPost.fingerprints(
                                            bytes,
                                            text -> site.translate(path, text).text(),
                                            local)
                                    .contains(known.fingerprint()))
                            .orElse(known.fingerprint().isEmpty()));
        }
    }

    private Verdict byTime(Source source, String path) {
        if (checkout.isSameAs(source)) {
            return Verdict.SEEN;
        }
        return checkout.changedAt(path).isBefore(source.sentAt()) ? Verdict.BEHIND : Verdict.PROBABLY_SEEN;
    }

    private Verdict byHistory(Git git, Source source, Version version) {
        boolean hasCommit =
                source.head().map(commit -> hasCommit(git, source, commit)).orElse(true);
        if (hasCommit && (!source.uncommitted() || checkout.isSameAs(source))) {
            return Verdict.SEEN;
        }
        // An earlier commit with the same text proves nothing, since the blog's version may be a revert to it.
        Instant after = source.earliestSuccessor().minusMillis(source.uncommitted() ? 1 : 0);
        if (version.isIn(git, commit -> commit.time().isAfter(after))) {
            return Verdict.SEEN;
        }
        if (git.isShallow()) {
            return ofShallowClone(git, source, hasCommit);
        }
        if (!hasCommit) {
            return Verdict.BEHIND;
        }
        return wasCommittedSince(version.path(), source) ? Verdict.PROBABLY_SEEN : Verdict.UNCOMMITTED_ELSEWHERE;
    }

    boolean wasCommittedSince(String path, Source source) {
        return !checkout.isUncommitted(path) && !checkout.changedAt(path).isBefore(source.earliestSuccessor());
    }

    /** A commit counts as there when it was rebased, or when this same branch was rewritten into something that is not older. */
    private boolean hasCommit(Git git, Source source, Git.Commit commit) {
        boolean sameBranch = checkout.isSameAs(source)
                && !source.branch().equals(Source.NONE)
                && source.branch().equals(checkout.branch());
        return git.isAncestor(commit.id(), "HEAD")
                || (!git.isAncestor("HEAD", commit.id())
                        && (sameBranch || git.hasChange(commit.change(), commit.time())));
    }

    /**
     * A shallow clone has no history to ask. The blog's commit may lie beyond its cut, unless it is newer than that or was
     * made on another branch.
     */
    private Verdict ofShallowClone(Git git, Source source, boolean hasCommit) {
        boolean otherBranch = !source.branch().equals(Source.NONE)
                && !checkout.branch().equals(Source.NONE)
                && !source.branch().equals(checkout.branch());
        if (!hasCommit
                && (otherBranch
                        || git.cutOff().isBefore(source.head().orElseThrow().time()))) {
            return Verdict.BEHIND;
        }
        if (!source.uncommitted()) {
            return Verdict.SEEN;
        }
        return git.head().orElseThrow().time().isBefore(source.earliestSuccessor())
                ? Verdict.UNCOMMITTED_ELSEWHERE
                : Verdict.PROBABLY_SEEN;
    }

    /** A version without a source is refused only when the checkout is older than it, and its history never held it. */
    private Verdict ofUnknownSource(Git git, KnownFileJson known, String path, Optional<LocalPost> local) {
        Instant synced = requireNonNullElse(known.updatedAt(), Instant.EPOCH).truncatedTo(ChronoUnit.SECONDS);
        boolean older = !known.edited()
                && !git.isShallow()
                && git.head().orElseThrow().time().isBefore(synced)
                && !checkout.isUncommitted(path);
        boolean held = local.isEmpty()
                ? !git.changesTo(path).isEmpty()
                : new Version(known, path, local, checkout.site()).isIn(git, any -> true);
        return older && !held ? Verdict.BEHIND : Verdict.SEEN;
    }
}
