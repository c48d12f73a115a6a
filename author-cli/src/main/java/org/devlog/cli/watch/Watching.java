package org.devlog.cli.watch;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.devlog.cli.report.WarningSummary;
import org.devlog.cli.terminal.Terminal;

/** Follows a folder until its thread is interrupted. */
public record Watching(FolderMirror mirror, LiveReload browser, Terminal terminal, boolean verbose) {
    /** Runs {@code ready} once the folder is shown. */
    public void run(Runnable ready) throws IOException, InterruptedException {
        try (FolderChanges changes = new FolderChanges()) {
            changes.changedFiles(mirror.boundary());
            mirror.followAll();
            List<FolderMirror.Note> shown = show(List.of());
            browser.start();
            ready.run();
            while (true) {
                // The saved post is shown first, since that is what the author is looking at.
                if (mirror.followSaved(changes.awaitChanges(mirror.boundary()))) {
                    shown = show(shown);
                }
                if (mirror.followAll()) {
                    shown = show(shown);
                }
            }
        }
    }

    /** Prints what is new: errors, warnings about the folder, and the summary that a sync of the changed files would print. */
    private List<FolderMirror.Note> show(List<FolderMirror.Note> shown) {
        List<FolderMirror.Note> notes = mirror.notes();
        browser.changed(notes, mirror.siteFingerprint());
        new WarningSummary(terminal, verbose, false).print(mirror.takeNewWarnings());
        for (FolderMirror.Note note : notes) {
            if (note.page().isEmpty() && !shown.contains(note)) {
                Consumer<String> print = note.error() ? terminal::fail : terminal::warn;
                print.accept(note.text());
            }
        }
        return notes;
    }
}
