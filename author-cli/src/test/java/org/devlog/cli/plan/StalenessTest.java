package org.devlog.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.checkout.Source;
import org.devlog.cli.checkout.WorkingCopy;
import org.devlog.cli.checkout.Workspace;
import org.devlog.cli.plan.Staleness.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two checkouts of a real repository share one post. Each test syncs it from one, and asks the other. */
class StalenessTest {
    private static final String POST = "post.md";

    private Workspace workspace;
    private WorkingCopy laptop;

    @BeforeEach
    void commitTheFirstVersion(@TempDir Path folder) throws IOException {
        workspace = new Workspace(folder);
        laptop = workspace.repository("laptop").write(POST, "First").commit();
    }

    private static Verdict verdict(WorkingCopy copy, KnownFileJson known) throws IOException {
        Checkout checkout = copy.open();
        boolean exists = Files.exists(copy.root().resolve(POST));
        return new Staleness(checkout)
                .of(known, POST, exists ? Optional.of(LocalPost.read(checkout, POST)) : Optional.empty());
    }

    private WorkingCopy desktop(String... cloneOptions) throws IOException {
        return workspace.cloneOf(laptop, "desktop", cloneOptions);
    }

    @Test
    void aCloneHasSeenACommitOnceItHasPulledIt() throws IOException {
        WorkingCopy desktop = desktop();
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        assertThat(verdict(desktop, known)).isEqualTo(Verdict.BEHIND);
        assertThat(verdict(desktop.git("pull").write(POST, "Third"), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aLaterCommitOnAnOldBaseIsStillBehind() throws IOException {
        WorkingCopy desktop = desktop();
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        assertThat(verdict(desktop.write(POST, "Other").commit(), known)).isEqualTo(Verdict.BEHIND);
    }

    @Test
    void aCheckoutHasSeenItsOwnUncommittedVersion() throws IOException {
        KnownFileJson known = laptop.write(POST, "Second").sync(POST, 1);
        assertThat(verdict(laptop.write(POST, "Third"), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void anUncommittedVersionIsSeenElsewhereOnceItsCommitArrives() throws IOException {
        WorkingCopy desktop = desktop();
        KnownFileJson known = laptop.write(POST, "Second").sync(POST, 1);
        assertThat(verdict(desktop, known)).isEqualTo(Verdict.UNCOMMITTED_ELSEWHERE);
        assertThat(verdict(desktop.write(POST, "Other"), known)).isEqualTo(Verdict.UNCOMMITTED_ELSEWHERE);
        laptop.commit();
        assertThat(verdict(desktop.git("checkout", ".").git("pull"), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void anUncommittedVersionThatChangedBeforeItsCommitIsOnlyProbablySeen() throws IOException {
        KnownFileJson known = laptop.write(POST, "Second").sync(POST, 1);
        laptop.write(POST, "Second, corrected").commit();
        assertThat(verdict(desktop(), known)).isEqualTo(Verdict.PROBABLY_SEEN);
    }

    @Test
    void anEarlierCommitWithTheSameTextDoesNotProveThatARevertWasSeen() throws IOException {
        laptop.write(POST, "Second").commit();
        WorkingCopy desktop = desktop();
        KnownFileJson known = laptop.write(POST, "First").commit().sync(POST, 1);
        assertThat(verdict(desktop, known)).isEqualTo(Verdict.BEHIND);
    }

    @Test
    void aRebasedCommitCountsAsSeenEvenIfItsTextChanged() throws IOException {
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        laptop.write(POST, "Second, after a conflict").git("commit", "-a", "--amend", "--no-edit");
        assertThat(verdict(desktop(), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aSquashedCommitCountsAsSeenByItsText() throws IOException {
        WorkingCopy desktop = desktop();
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        desktop.write(POST, "Second").commit().write(POST, "Third").commit();
        assertThat(verdict(desktop, known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aSquashedCommitOfAGeneratorsFileIsKnownByItsTranslation() throws IOException {
        String post = "_posts/2020-01-02-post.md";
        String text = "---\ntitle: Post\n---\nBy {{ page.title }}";
        WorkingCopy desktop = desktop();
        KnownFileJson known = laptop.write(post, text).commit().sync(post, 1);
        Checkout checkout = desktop.write(post, text).commit().open();
        assertThat(new Staleness(checkout).of(known, post, Optional.empty())).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aCommitThatRemovesTheFileDoesNotProveThatItsLastVersionWasSeen() throws IOException {
        WorkingCopy desktop = desktop();
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        assertThat(verdict(desktop.delete(POST).commit(), known)).isEqualTo(Verdict.BEHIND);
    }

    @Test
    void aBranchMayBeRewrittenButNotMovedBack() throws IOException {
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        assertThat(verdict(laptop.git("reset", "--hard", "HEAD~"), known)).isEqualTo(Verdict.BEHIND);
        assertThat(verdict(laptop.write(POST, "Rewritten").commit(), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void anotherBranchOfTheSameCheckoutIsBehind() throws IOException {
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        laptop.git("checkout", "-b", "other", "HEAD~").write(POST, "Other").commit();
        assertThat(verdict(laptop, known)).isEqualTo(Verdict.BEHIND);
    }

    @Test
    void aDetachedHeadIsNoBranchThatCouldHaveBeenRewritten() throws IOException {
        KnownFileJson known = laptop.git("checkout", "--detach")
                .write(POST, "Second")
                .commit()
                .sync(POST, 1);
        laptop.git("checkout", "HEAD~").write(POST, "Other").commit();
        assertThat(verdict(laptop, known)).isEqualTo(Verdict.BEHIND);
    }

    @Test
    void aPruneIsSeenByTheCommitThatRemovedTheFile() throws IOException {
        KnownFileJson synced = laptop.sync(POST, 1);
        WorkingCopy desktop = desktop();
        KnownFileJson known =
                KnownFileChanges.pruned(synced, laptop.delete(POST).open().sourceOfPaths(List.of(POST)));
        assertThat(verdict(desktop, known)).isEqualTo(Verdict.UNCOMMITTED_ELSEWHERE);
        laptop.commit().write(POST, "Back again").commit();
        assertThat(verdict(desktop.git("pull"), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aShallowCloneIsAssumedToBuildOnAnOlderCommitOfItsBranch() throws IOException {
        KnownFileJson known = laptop.sync(POST, 1);
        laptop.write(POST, "Second").commit();
        assertThat(verdict(desktop("--depth=1"), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aShallowCloneIsBehindANewerCommit() throws IOException {
        laptop.commit();
        WorkingCopy job = desktop("--depth=1");
        assertThat(verdict(job, laptop.write(POST, "Second").commit().sync(POST, 1)))
                .isEqualTo(Verdict.BEHIND);
    }

    @Test
    void aShallowCloneOfAnotherBranchIsBehind() throws IOException {
        KnownFileJson known = laptop.write(POST, "Second").commit().sync(POST, 1);
        laptop.git("checkout", "-b", "other", "HEAD~").write(POST, "Other").commit();
        assertThat(verdict(desktop("--depth=1"), known)).isEqualTo(Verdict.BEHIND);
    }

    @Test
    void aShallowCloneJudgesAnUncommittedVersionByTime() throws IOException {
        WorkingCopy earlyJob = workspace.cloneOf(laptop.commit(), "early", "--depth=1");
        KnownFileJson known = laptop.write(POST, "Second").sync(POST, 1);
        laptop.write(POST, "Third").commit();
        assertThat(verdict(earlyJob, known)).isEqualTo(Verdict.UNCOMMITTED_ELSEWHERE);
        assertThat(verdict(desktop("--depth=1"), known)).isEqualTo(Verdict.PROBABLY_SEEN);
    }

    @Test
    void withoutGitTheFilesTimeDecides() throws IOException {
        WorkingCopy copy = workspace.folder("copy").write(POST, "Old");
        KnownFileJson known = laptop.sync(POST, 1);
        assertThat(verdict(copy, known)).isEqualTo(Verdict.BEHIND);
        assertThat(verdict(copy.write(POST, "New"), known)).isEqualTo(Verdict.PROBABLY_SEEN);
        assertThat(verdict(copy, copy.sync(POST, 1))).isEqualTo(Verdict.SEEN);
        assertThat(verdict(copy, KnownFileChanges.withoutSource(known))).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aVersionFromTheFirstReleaseIsProtectedOnlyFromAnOlderCheckoutThatNeverHadIt() throws IOException {
        WorkingCopy desktop = desktop();
        KnownFileJson known = KnownFileChanges.withoutSource(
                laptop.write(POST, "Second").commit().sync(POST, 1));
        assertThat(verdict(desktop, known)).isEqualTo(Verdict.BEHIND);
        assertThat(verdict(laptop, known)).isEqualTo(Verdict.SEEN);
        assertThat(verdict(desktop, KnownFileChanges.edited(known))).isEqualTo(Verdict.SEEN);
        assertThat(verdict(desktop.write(POST, "Saved later"), known)).isEqualTo(Verdict.SEEN);
        assertThat(verdict(desktop.commit(), known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void aMissingFileFromTheFirstReleaseWasSeenOnlyIfTheHistoryHadIt() throws IOException {
        WorkingCopy neverHadIt = workspace.repository("other").commit();
        WorkingCopy removedIt = desktop().delete(POST).commit();
        KnownFileJson known = KnownFileChanges.withoutSource(laptop.sync(POST, 1));
        assertThat(verdict(neverHadIt, known)).isEqualTo(Verdict.BEHIND);
        assertThat(verdict(removedIt, known)).isEqualTo(Verdict.SEEN);
    }

    @Test
    void theCauseNamesTheTimeAndWhatIsMissing() throws IOException {
        KnownFileJson known = laptop.sync(POST, 1);
        Source source = Source.parse(known.source()).orElseThrow();
        String commit = source.head().orElseThrow().id().substring(0, 7);
        assertThat(Staleness.cause(known, Verdict.BEHIND))
                .isEqualTo("was synced on " + source.sentAt() + " from commit " + commit
                        + ", which this checkout does not have in its history");
        assertThat(Staleness.cause(known, Verdict.UNCOMMITTED_ELSEWHERE))
                .endsWith("from another checkout, before it was committed there");
        assertThat(Staleness.cause(KnownFileChanges.withoutSource(known), Verdict.BEHIND))
                .isEqualTo("was synced on " + known.updatedAt() + " from a newer copy of this folder");
    }
}
