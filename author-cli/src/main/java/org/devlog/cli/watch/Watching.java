package org.devlog.cli.watch;

import java.io.IOException;
import java.util.List;
import org.devlog.cli.terminal.Terminal;

/** Follows a folder until its thread is interrupted. */
public record Watching(FolderMirror mirror, LiveReload browser, Terminal terminal) {
    /** Says {@code ready} once the folder is shown. */
    public void run(Runnable ready) throws IOException, InterruptedException {
        try (FolderChanges changes = new FolderChanges()) {
            changes.since(mirror.boundary());
            mirror.followAll();
            List<FolderMirror.Note> told = show(List.of());
            browser.start();
            ready.run();
            while (true) {
                // The saved post is shown first, since that is what the author is looking at.
                if (mirror.followSaved(changes.next(mirror.boundary()))) {
                    told = show(told);
                }
                if (mirror.followAll()) {
                    told = show(told);
                }
            }
        }
    }

    /** Prints the errors that are new. A warning shows on its post's page. */
    private List<FolderMirror.Note> show(List<FolderMirror.Note> told) {
        List<FolderMirror.Note> notes = mirror.notes();
        browser.changed(notes, mirror.site());
        notes.stream().filter(note -> note.error() && !told.contains(note)).forEach(note -> terminal.fail(note.text()));
        return notes;
    }
}
