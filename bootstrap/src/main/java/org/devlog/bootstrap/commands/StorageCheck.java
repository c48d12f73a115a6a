package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.bootstrap.settings.Secrets;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.domain.Failure;

/** What {@code doctor} checks of the database and of the data folder. It makes neither of them. */
record StorageCheck(Settings settings, ChosenStorage storage) {
    private static final List<Setting> SECRETS =
            List.of(Setting.SECRET_KEY_BASE, Setting.SESSION_SIGNING_SALT, Setting.SESSION_ENCRYPTION_SALT);

    /** Each message is a whole line of the report. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(checkDatabase());
        dataFolderProblem()
                .ifPresent(problem -> findings.add(new Finding(
                        needsToWrite() ? Finding.Level.FAULT : Finding.Level.WARNING, "Data folder: " + problem)));
        return findings;
    }

    private List<Finding> checkDatabase() {
        if (!storage.exists()) {
            return List.of(
                    new Finding(Finding.Level.OK, "Database: none yet; \"devlog serve\" makes " + storage.name()));
        }
        try (BlogStore store = storage.open()) {
            return store.check().stream()
                    .map(finding ->
                            new Finding(finding.level(), "Database: " + storage.name() + " " + finding.message()))
                    .toList();
        } catch (IOException | RuntimeException e) {
            return List.of(
                    new Finding(Finding.Level.FAULT, "Database: " + (e instanceof Failure ? e.getMessage() : e)));
        }
    }

    private Optional<String> dataFolderProblem() {
        Path existing = settings.dataFolder().toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            return Optional.of(existing + " is a file. Set DEVLOG_DATA to a folder.");
        }
        if (!Files.isWritable(existing)) {
            return Optional.of(existing + " is read-only for " + System.getProperty("user.name")
                    + ". Give it to the user that runs Devlog, or set DEVLOG_DATA to another folder.");
        }
        return Optional.empty();
    }

    /** With a remote database and all three secrets, a server starts without writing to the folder. */
    private boolean needsToWrite() {
        return storage.localFile().isPresent()
                || SECRETS.stream()
                        .anyMatch(secret -> !settings.isSet(secret) && !Files.exists(Secrets.fileOf(settings, secret)));
    }
}
