package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.devlog.adapter.persistence.Backups;
import org.devlog.bootstrap.server.Storage;
import org.devlog.cli.Messages;
import org.devlog.domain.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog backup}. */
@Command(
        name = "backup",
        description = "Copy everything stored to one SQLite file. The server can go on running.",
        footer = {"%nExample:", "  devlog backup blog-$(date +%%F).db"})
public final class BackupCommand implements Callable<Integer> {
    private final OperatorContext operator;

    @Parameters(paramLabel = "FILE", description = "The file to make.")
    Path file;

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    public BackupCommand(OperatorContext operator) {
        this.operator = operator;
    }

    @Override
    public Integer call() throws IOException {
        Path live = Storage.file(operator.settings());
        if (Files.exists(file) && Files.exists(live) && Files.isSameFile(file, live)) {
            throw new Failure.Conflict(file + " is the database itself. Name another file.");
        }
        if (Files.exists(file) && !force) {
            throw new Failure.Conflict(file + " exists. Name another file, or add --force.");
        }
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        try (Storage storage = operator.existingStorage()) {
            operator.terminal()
                    .say("Backed up "
                            + Messages.count(storage.bean(Backups.class).backup(file), "post") + " from "
                            + storage.database().name() + " to " + file);
        }
        return 0;
    }
}
