package org.devlog.cli.watch;

import java.io.IOException;
import java.util.List;
import org.devlog.cli.terminal.Terminal;

/** Follows a folder until its thread is interrupted. */
public record Watching(FolderMirror mirror, LiveReload browser, Terminal terminal) {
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

    /** Prints the errors that are new. A warning shows on its post's page. */
    private List<FolderMirror.Note> show(List<FolderMirror.Note> shown) {
        List<FolderMirror.Note> notes = mirror.notes();
        browser.changed(notes, mirror.siteFingerprint());
        notes.stream()
                .filter(note -> note.error() && !shown.contains(note))
                .forEach(note -> terminal.fail(note.text()));
        return notes;
    }
}
