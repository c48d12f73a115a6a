package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.settings.Login;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.BackupFailures;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.client.ApiAccess;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog backup}. */
@Command(
        name = "backup",
        description =
                "Copy everything stored to one file. The server can keep running. On a machine that has no database, such as a laptop after \"devlog login\", the backup is downloaded from the server.",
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
        Path database = storage.localFile().filter(Files::exists).orElse(null);
        if (database != null && Files.exists(file) && Files.isSameFile(file, database)) {
            throw new Failure.Conflict(file + " is the database itself. Name another file.");
        }
        requireUsableTarget();

        TlsFiles files = new TlsFiles(operator.settings());
        if (!storage.exists() && files.hasClient()) {
            return download(files.clientAccess());
        }
        Terminal terminal = operator.terminal();
        Optional<Login> login = files.login();
        if (login.isPresent()) {
            terminal.warn("This backs up the database in this folder, and not the blog at "
                    + login.get().api() + ". To back up that server, run the command in another folder.");
        }
        try (BlogStore store = OperatorContext.openExisting(storage)) {
            long posts = store.backUp(file);
            terminal.say("Backed up " + Phrases.count(posts, "post") + " from " + storage.name() + " to " + file);
        }
        return 0;
    }

    private void requireUsableTarget() {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new Failure.Conflict(file + " is a folder. Name a file.");
        } else if (Files.exists(file) && !force) {
            throw new Failure.Conflict(file + " exists. Name another file, or add --force.");
        } else if (Files.exists(folder) && !Files.isWritable(folder)) {
            throw new Failure.Conflict(file + " cannot be made, because you may not write to its folder.");
        }
    }

    private int download(ApiAccess access) {
        try {
            long posts = downloadWhole(access);
            operator.terminal()
                    .say("Backed up " + Phrases.count(posts, "post") + " from " + access.address() + " to " + file);
            return 0;
        } catch (ApiFailure e) {
            throw new Failure.Unavailable(
                    "There is no database here, and no backup came from the server. " + e.getMessage());
        } catch (IOException e) {
            throw BackupFailures.cannotWrite(file, e);
        }
    }

    /** The file appears only when it is complete, and only its owner can read it. Returns the number of posts. */
    private long downloadWhole(ApiAccess access) throws IOException {
        Path partial = Files.createTempFile(
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent())), ".backup", ".part");
        try {
            String posts;
            try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                posts = new ApiClient(access, operator.terminal()::warn).downloadTo(out, "/api/backup", "Devlog-Posts");
                // Some file systems report a full disk only now.
                out.getChannel().force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return Long.parseLong(posts);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
