package org.devlog.cli.send;

import org.devlog.apimodel.answers.WarningJson;
import org.devlog.format.Warning;

/** A warning, with the path of the file that it is about. */
public record FileWarning(String path, WarningJson warning) {
    static FileWarning of(String path, Warning warning) {
        return new FileWarning(path, WarningJson.at(warning.line(), warning.message()));
    }
}
