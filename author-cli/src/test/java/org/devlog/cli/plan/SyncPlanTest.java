package org.devlog.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.checkout.WorkingCopy;
import org.devlog.cli.checkout.Workspace;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans the sync of a real folder, against what the server would know after earlier syncs. */
class SyncPlanTest {
    private static final SyncPlan.RenameFinder NO_RENAMES = newFiles -> Map.of();

    private final Map<String, KnownFileJson> server = new TreeMap<>();
    private Workspace workspace;
    private WorkingCopy laptop;
    private FolderContents contents;

    @BeforeEach
    void syncTwoPosts(@TempDir Path folder) throws IOException {
        workspace = new Workspace(folder);
        laptop = workspace
                .repository("laptop")
                .write("a.md", "Apples")
                .write("b.md", "Bread")
                .commit();
        sync(laptop, "a.md");
        sync(laptop, "b.md");
    }

    private void sync(WorkingCopy copy, String path) throws IOException {
        long id = server.containsKey(path) ? server.get(path).id() : server.size() + 1;
        server.put(path, copy.sync(path, id));
    }

    private void changeOnServer(String path, UnaryOperator<KnownFileJson> change) {
        server.put(path, change.apply(server.get(path)));
    }

    private SyncPlan plan(WorkingCopy copy) throws IOException {
        Checkout checkout = copy.open();
        contents = FolderContents.read(checkout, (path, cause) -> {
            throw new AssertionError(path, cause);
        });
        return new SyncPlan(checkout, server, contents);
    }

    private List<String> pathsWhere(Predicate<LocalPost> condition) {
        return contents.posts().stream().filter(condition).map(LocalPost::path).toList();
    }

    /** Returns the message with which the plan stops the sync, or an empty text if it does not. */
    private static String refusal(Runnable check) {
        try {
            check.run();
            return "";
        } catch (Failure.Conflict conflict) {
            return conflict.getMessage();
        }
    }

    @Test
    void onlyNewAndChangedFilesAreSent() throws IOException {
        SyncPlan plan = plan(laptop.write("b.md", "Butter").write("c.md", "Cheese"));
        assertThat(pathsWhere(plan::needsSending)).containsExactly("b.md", "c.md");
        assertThat(pathsWhere(plan::isAsLastSent)).containsExactly("a.md");
        assertThat(plan.storedSlug("b.md")).contains("b");
        assertThat(plan.storedSlug("c.md")).isEmpty();
        assertThat(plan.postId("b.md")).isEqualTo(2);
    }

    @Test
    void anUnchangedFileIsSentIfItsPostWasEditedOnTheServer() throws IOException {
        changeOnServer("a.md", KnownFileChanges::edited);
        assertThat(pathsWhere(plan(laptop)::needsSending)).containsExactly("a.md");
    }

    @Test
    void aFileHasGoneIfItIsDeletedOrIgnoredOrExcluded() throws IOException {
        sync(laptop.write("c.md", "Cheese"), "c.md");
        sync(laptop.write("d.md", "Dates"), "d.md");
        changeOnServer("a.md", KnownFileChanges::draft);
        SyncPlan plan = plan(laptop.delete("a.md").write(".gitignore", "c.md").write("devlog.yml", "exclude: [d.md]"));
        assertThat(plan.gone()).containsExactly("a.md", "c.md", "d.md");
        assertThat(plan.goneButPublished()).containsExactly("c.md", "d.md");
        assertThat(plan.reasonForLeavingOut("d.md")).isPresent();
        assertThat(plan.reasonForLeavingOut("a.md")).isEmpty();
    }

    @Test
    void aPostThatWasOnlyPulledHasNoFileThatCouldGo() throws IOException {
        changeOnServer("a.md", KnownFileChanges::onlyPulled);
        SyncPlan plan = plan(laptop.delete("a.md"));
        assertThat(plan.gone()).isEmpty();
        assertThat(plan.livePosts()).isEqualTo(1);
    }

    @Test
    void filesThatLookRenamedAreSentFirst() throws IOException {
        laptop.delete("a.md")
                .delete("b.md")
                .write("c.md", "Cheese")
                .write("same-text.md", "Apples")
                .write("z/b.md", "Same name");
        SyncPlan plan = plan(laptop);
        assertThat(contents.posts().stream().sorted(plan.sendingOrder()).map(LocalPost::path))
                .containsExactly("same-text.md", "z/b.md", "c.md");
    }

    @Test
    void aFileHoldsPulledEditsOnlyOnceItHasChanged() throws IOException {
        changeOnServer("a.md", KnownFileChanges::editedAndPulled);
        assertThat(pathsWhere(plan(laptop)::hasPulled)).isEmpty();
        laptop.write("a.md", "Apples, edited").write("b.md", "Butter").write("c.md", "Cheese");
        assertThat(pathsWhere(plan(laptop)::hasPulled)).containsExactly("a.md");
    }

    @Test
    void aCloneThatIsBehindIsStoppedAndToldToPull() throws IOException {
        WorkingCopy desktop = workspace.cloneOf(laptop, "desktop");
        sync(laptop.write("a.md", "Apricots").commit(), "a.md");
        SyncPlan plan = plan(desktop);
        assertThat(refusal(() -> plan.refuseIfBehind(false, false, NO_RENAMES)))
                .contains("nothing was stored", "a.md was synced", "git pull", "--force")
                .doesNotContain("b.md", "unshallow", "more");
    }

    @Test
    void theRefusalNamesFiveFilesAndCountsTheRest() throws IOException {
        List<String> paths = List.of("a.md", "b.md", "c.md", "d.md", "e.md", "f.md", "g.md");
        WorkingCopy job = workspace.cloneOf(laptop.commit(), "job", "--depth=1");
        for (String path : paths) {
            laptop.write(path, "New " + path);
        }
        laptop.commit();
        for (String path : paths) {
            sync(laptop, path);
        }
        SyncPlan plan = plan(job);
        assertThat(refusal(() -> plan.refuseIfBehind(true, false, NO_RENAMES)))
                .contains("e.md", "and 2 more", "git fetch --unshallow")
                .doesNotContain("f.md");
    }

    @Test
    void aPostThatWasEditedOnTheServerIsLeftToTheServerUntilItIsPulled() throws IOException {
        WorkingCopy desktop = workspace.cloneOf(laptop, "desktop");
        sync(laptop.write("a.md", "Apricots").commit(), "a.md");
        changeOnServer("a.md", KnownFileChanges::edited);
        SyncPlan beforePull = plan(desktop);
        assertThat(refusal(() -> beforePull.refuseIfBehind(false, false, NO_RENAMES)))
                .isEmpty();
        changeOnServer("a.md", KnownFileChanges::editedAndPulled);
        SyncPlan afterPull = plan(desktop);
        assertThat(refusal(() -> afterPull.refuseIfBehind(false, false, NO_RENAMES)))
                .contains("a.md");
        assertThat(pathsWhere(afterPull::hasPulled)).isEmpty();
    }

    @Test
    void aFileThatTheCloneNeverHadStopsOnlyAPrune() throws IOException {
        WorkingCopy desktop = workspace.cloneOf(laptop, "desktop");
        sync(laptop.write("c.md", "Cheese").commit(), "c.md");
        SyncPlan plan = plan(desktop);
        assertThat(refusal(() -> plan.refuseIfBehind(false, false, NO_RENAMES))).isEmpty();
        assertThat(refusal(() -> plan.refuseIfBehind(true, false, NO_RENAMES))).contains("c.md");
    }

    @Test
    void unchangedFilesAreJudgedOnlyWhenTheFolderMoves() throws IOException {
        WorkingCopy desktop = workspace.cloneOf(laptop, "desktop");
        sync(laptop.commit(), "a.md");
        SyncPlan plan = plan(desktop);
        assertThat(refusal(() -> plan.refuseIfBehind(false, false, NO_RENAMES))).isEmpty();
        assertThat(refusal(() -> plan.refuseIfBehind(false, true, NO_RENAMES))).contains("a.md");
    }

    @Test
    void anotherCheckoutsUncommittedFileStopsOnlyAFileThatWouldTakeItsPost() throws IOException {
        WorkingCopy desktop = workspace.cloneOf(laptop, "desktop");
        sync(laptop.write("c.md", "Cheese"), "c.md");
        SyncPlan plan = plan(desktop.write("cheese.md", "Cheese too"));
        assertThat(refusal(() -> plan.refuseIfBehind(true, false, NO_RENAMES))).isEmpty();
        assertThat(refusal(() -> plan.refuseIfBehind(false, false, newFiles -> Map.of(3L, "cheese.md"))))
                .contains("c.md", "Commit and push");
    }

    @Test
    void aRenameThatWasCommittedLaterGoesThroughAsUnproven() throws IOException {
        sync(laptop.write("c.md", "Cheese"), "c.md");
        laptop.delete("c.md").write("cheese.md", "Cheese too").commit();
        SyncPlan plan = plan(workspace.cloneOf(laptop, "desktop"));
        assertThat(refusal(() -> plan.refuseIfBehind(false, false, newFiles -> Map.of(3L, "cheese.md"))))
                .isEmpty();
        assertThat(pathsWhere(plan::replacesUnprovenVersion)).containsExactly("cheese.md");
    }

    @Test
    void aChangeOverAVersionThatWasNeverCommittedIsUnproven() throws IOException {
        sync(laptop.write("a.md", "Apricots"), "a.md");
        laptop.write("a.md", "Avocados").write("b.md", "Butter").commit();
        assertThat(pathsWhere(plan(workspace.cloneOf(laptop, "desktop"))::replacesUnprovenVersion))
                .containsExactly("a.md");
    }

    @Test
    void aVaultThatLosesItsLastMarkIsNotPublishedWhole() throws IOException {
        server.clear();
        WorkingCopy vault =
                workspace.folder("vault").write(".obsidian/app.json", "{}").write("diary.md", "Private");
        sync(vault.write("post.md", "---\npublish: true\n---\nPublic"), "post.md");
        assertThat(refusal(plan(vault)::refuseIfVaultLostItsMarks)).isEmpty();
        assertThat(refusal(plan(vault.write("post.md", "Public"))::refuseIfVaultLostItsMarks))
                .contains("1 note", "diary.md");
    }

    @Test
    void aVaultMayGainAnOldNoteThatHasTheMark() throws IOException {
        server.clear();
        WorkingCopy vault = workspace.folder("vault").write(".obsidian/app.json", "{}");
        vault.write("old.md", "---\npublish: true\n---\nOld");
        sync(vault.write("post.md", "---\npublish: true\n---\nPublic"), "post.md");
        assertThat(refusal(plan(vault)::refuseIfVaultLostItsMarks)).isEmpty();
    }

    @Test
    void aVaultThatIsPublishedWholeMayGainOldNotes() throws IOException {
        server.clear();
        WorkingCopy vault =
                workspace.folder("vault").write(".obsidian/app.json", "{}").write("old.md", "Old");
        sync(vault.write("post.md", "Public"), "post.md");
        assertThat(refusal(plan(vault)::refuseIfVaultLostItsMarks)).isEmpty();
    }
}
