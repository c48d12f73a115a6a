package org.devlog.cli.report;

import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.terminal.Messages;

/** One warning about one file. */
public record ReportedWarning(WarningKind kind, String path, WarningJson warning) {

    String text() {
        return Messages.at(path, warning);
    }
}
