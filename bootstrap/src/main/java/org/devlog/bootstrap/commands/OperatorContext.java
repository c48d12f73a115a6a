package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.util.Map;
import org.devlog.bootstrap.server.Storage;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.cli.Terminal;
import org.devlog.domain.Failure;

/** What the operator's commands run with. The settings are read only when a command runs, so that help needs none. */
public record OperatorContext(Terminal terminal, Map<String, String> environment) {
    Settings settings() {
        return new Settings(environment);
    }

    Storage existingStorage() throws IOException {
        Settings settings = settings();
        if (!Storage.exists(settings)) {
            throw new Failure.NotFound("There is no database at " + Storage.file(settings)
                    + ". Set DEVLOG_DATA or LIBSQL_URI as for the server.");
        }
        return Storage.open(settings);
    }
}
