package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.storage.RestoreMark;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.bootstrap.storage.WakeUpFile;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog restore}. */
@Command(
        name = "restore",
        description =
                "Replace the blog with the contents of a backup. Running servers show the restored blog within a second.",
        footer = {
            "%nExamples:",
            "  devlog restore blog.db",
            "  LIBSQL_URI=libsql://my-blog.example LIBSQL_TOKEN_FILE=token devlog restore blog.db"
        })
public final class RestoreCommand implements Callable<Integer> {
    private final OperatorContext operator;

    @Parameters(paramLabel = "FILE", description = "A file that \"devlog backup\" made.")
    Path file;

    @Option(
            names = "--force",
            description = "Replace the blog even if it has posts. A damaged database file is renamed and kept.")
    boolean force;

    public RestoreCommand(OperatorContext operator) {
        this.operator = operator;
    }

    @Override
    public Integer call() throws IOException {
        if (operator.isLaptop()) {
            throw new Failure.Conflict(
                    "A backup cannot be restored through a login. Copy the file to the server, and run this command there with sudo. To restore a blog on this machine, set DEVLOG_DATA.");
        }
        Path backup = file.toRealPath();
        ChosenStorage storage = operator.storage();
        try (BlogStore store = storage.open()) {
            Instant now = Instant.now();
            long posts = store.restore(backup, force, operator.terminal()::warn);
            new RestoreMark(store.ports().records()).note(now);
            operator.terminal()
                    .say("Restored " + Phrases.count(posts, "post") + " from " + file + " to " + storage.name());
            WakeUpFile.touch(operator.settings());
        } catch (Failure.Unavailable e) {
            throw new Failure.Unavailable("The restore to " + storage.name() + " failed. " + e.reason(), e);
        }
        return 0;
    }
}
