package org.devlog.cli.checkout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A scratch folder for real Git repositories. Each step takes two seconds of one clock, which Git and the files share. */
public final class Workspace {
    private final Path folder;
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");

    public Workspace(Path folder) {
        this.folder = folder;
    }

    /** Returns a folder that is in no repository. */
    public WorkingCopy folder(String name) throws IOException {
        return new WorkingCopy(this, Files.createDirectories(folder.resolve(name)));
    }

    /** Returns a new repository without a commit. */
    public WorkingCopy repository(String name) throws IOException {
        return folder(name).git("init", "-b", "main");
    }

    public WorkingCopy cloneOf(WorkingCopy origin, String name, String... options) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("clone", origin.root().toUri().toString(), "."));
        arguments.addAll(List.of(options));
        return folder(name).git(arguments.toArray(String[]::new));
    }

    /** Moves the clock on, and returns the new time. */
    public Instant tick() {
        now = now.plusSeconds(2);
        return now;
    }
}
