package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.Messages;
import org.devlog.domain.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog backup}. */
@Command(
        name = "backup",
        description = "Copy everything stored to one file. The server can go on running.",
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
        ChosenStorage storage = operator.storage();
        Path live = storage.localFile().filter(Files::exists).orElse(null);
        if (live != null && Files.exists(file) && Files.isSameFile(file, live)) {
            throw new Failure.Conflict(file + " is the database itself. Name another file.");
        }
        if (Files.exists(file) && !force) {
            throw new Failure.Conflict(file + " exists. Name another file, or add --force.");
        }

        try (BlogStore store = OperatorContext.openExisting(storage)) {
            operator.terminal()
                    .say("Backed up "
                            + Messages.count(store.backUp(file), "post") + " from "
                            + storage.name() + " to " + file);
        }
        return 0;
    }
}
