package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.util.Map;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;

/**
 * The terminal and the environment of an operator's command. The settings are read only when the command runs, so that
 * a wrong setting does not break {@code --help}.
 */
public record OperatorContext(Terminal terminal, Map<String, String> environment) {
    Settings settings() {
        return new Settings(environment);
    }

    ChosenStorage storage() {
        return ChosenStorage.of(settings());
    }

    /** Tells whether this is an author's machine: it has a login, and neither a database nor a setting for one. */
    boolean isLaptop() {
        return !settings().isGiven(Setting.DEVLOG_DATA)
                && !storage().exists()
                && new TlsFiles(settings()).login().isPresent();
    }

    /** Opens the database for a command that should not make one. */
    static BlogStore openExisting(ChosenStorage storage) throws IOException {
        if (!storage.exists()) {
            throw new Failure.NotFound("There is no database at " + storage.name()
                    + ". Set DEVLOG_DATA, LIBSQL_URI or DEVLOG_DATABASE_URL as for the server.");
        }
        return storage.openMigrated();
    }
}
