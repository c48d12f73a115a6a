package org.devlog.cli.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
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
    /** Says whether a checkout has seen the blog's version of one file. */
    public enum Verdict {
        /** The checkout sent that version, or its history holds it. */
        SEEN,
        /** The history cannot tell, but the checkout's own change to the file is the later one. */
        PROBABLY_SEEN,
        /** That version was sent from another checkout before it was committed, and has not arrived here. */
        UNCOMMITTED_ELSEWHERE,
        /** That version comes from a commit, or a later copy of the folder, that this checkout lacks. */
        BEHIND;

        public boolean allowsReplacing() {
            return this == SEEN || this == PROBABLY_SEEN;
        }
    }

    /** Judges one file. {@code local} is the file as it is here, and is empty when it has gone. */
    public Verdict of(KnownFileJson known, String path, Optional<LocalPost> local) {
        Optional<Source> source = Source.parse(known.source());
        Optional<Git> git = checkout.history();
        if (git.isEmpty()) {
            return source.isEmpty() ? Verdict.SEEN : byTime(source.get(), path);
        }
        BlogVersion version = new BlogVersion(known, path, local, checkout.site());
        return source.isEmpty() ? withoutSource(git.get(), version) : byHistory(git.get(), source.get(), version);
    }

    /** Says why a file may not be replaced. The text continues a sentence that starts with the file's name. */
    public static String cause(KnownFileJson known, Verdict verdict) {
        Optional<Source> source = Source.parse(known.source());
        Instant sentAt = source.map(Source::sentAt).orElse(requireNonNullElse(known.updatedAt(), Instant.EPOCH));
        String synced = "was synced on " + sentAt.truncatedTo(ChronoUnit.SECONDS);
        if (verdict == Verdict.UNCOMMITTED_ELSEWHERE) {
            return synced + " from another checkout, before it was committed there";
        }
        Optional<Git.Commit> commit = source.flatMap(Source::head);
        if (commit.isEmpty()) {
            return synced + " from a newer copy of this folder";
        }
        return synced + " from commit " + commit.get().id().substring(0, 7)
                + ", which this checkout does not have in its history";
    }

    /** The version of one file that the blog has. */
    private record BlogVersion(KnownFileJson known, String path, Optional<LocalPost> local, SiteReader site) {
        /** Tells whether a commit after that time gave the file this version. */
        boolean wasCommittedAfter(Git git, Instant time) {
            return git.changesTo(path).stream().anyMatch(commit -> commit.time().isAfter(time) && isIn(git, commit));
        }

        /** A pruned post has no fingerprint, so its version is a commit without the file. */
        private boolean isIn(Git git, Git.Commit commit) {
            Optional<byte[]> content = git.fileAt(commit, path);
            if (content.isEmpty()) {
                return known.fingerprint().isEmpty();
            }
            return LocalPost.possibleFingerprints(
                            content.get(), text -> site.translate(path, text).text(), local)
                    .contains(known.fingerprint());
        }
    }

    private Verdict byTime(Source source, String path) {
        if (checkout.isSameAs(source)) {
            return Verdict.SEEN;
        }
        return checkout.changedAt(path).isBefore(source.sentAt()) ? Verdict.BEHIND : Verdict.PROBABLY_SEEN;
    }

    private Verdict byHistory(Git git, Source source, BlogVersion version) {
        boolean hasCommit =
                source.head().map(commit -> hasCommit(git, source, commit)).orElse(true);
        if (hasCommit && (!source.uncommitted() || checkout.isSameAs(source))) {
            return Verdict.SEEN;
        }
        // An earlier commit with the same text proves nothing, since the blog's version may be a revert to it.
        Instant after = source.earliestSuccessor().minusMillis(source.uncommitted() ? 1 : 0);
        if (version.wasCommittedAfter(git, after)) {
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

    /**
     * Tells whether the head builds on the commit. A rebased copy of the commit counts too. So does any history of the
     * branch that sent it, in the same checkout, unless the branch was only moved back.
     */
    private boolean hasCommit(Git git, Source source, Git.Commit commit) {
        if (git.isAncestor(commit.id(), "HEAD")) {
            return true;
        }
        if (git.isAncestor("HEAD", commit.id())) {
            return false;
        }
        boolean sameBranch = checkout.isSameAs(source)
                && !source.branch().equals(Source.NO_BRANCH)
                && source.branch().equals(checkout.branch());
        return sameBranch || git.hasChange(commit.change(), commit.time());
    }

    /**
     * A shallow clone has no history to ask. The blog's commit is assumed to lie in the part that was cut off, unless
     * it is newer than the cut or was made on another branch.
     */
    private Verdict ofShallowClone(Git git, Source source, boolean hasCommit) {
        boolean otherBranch = !source.branch().equals(Source.NO_BRANCH)
                && !checkout.branch().equals(Source.NO_BRANCH)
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

    /**
     * The first release stored no source. Such a version is protected only if the checkout is older than it, and the
     * checkout's history never held it.
     */
    private Verdict withoutSource(Git git, BlogVersion version) {
        KnownFileJson known = version.known();
        Instant synced = requireNonNullElse(known.updatedAt(), Instant.EPOCH).truncatedTo(ChronoUnit.SECONDS);
        boolean checkoutIsOlder = !known.edited()
                && !git.isShallow()
                && git.head().orElseThrow().time().isBefore(synced)
                && !checkout.isUncommitted(version.path());
        // The stored fingerprint covers the files that are now held back, so no commit could be compared with it.
        boolean usesHeldBackFile = version.local()
                .filter(post -> !post.gateReport().heldBack().isEmpty())
                .isPresent();
        if (!checkoutIsOlder || usesHeldBackFile) {
            return Verdict.SEEN;
        }
        boolean wasInHistory = version.local().isEmpty()
                ? !git.changesTo(version.path()).isEmpty()
                : version.wasCommittedAfter(git, Instant.MIN);
        return wasInHistory ? Verdict.SEEN : Verdict.BEHIND;
    }
}
