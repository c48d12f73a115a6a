package org.devlog.cli.send;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.cli.checkout.Checkout;
import org.devlog.domain.Failure;
import org.devlog.format.Warning;
import org.devlog.format.text.TextDecoding;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;

/** Warns when a generator's configuration is not UTF-8, because the site takes its title and description from there. */
final class ConfigurationEncodings {
    private static final List<String> FOLDERS = List.of("", "config/_default", "config/production");

    /** Matches the name of a configuration file, such as {@code _config.yml} or {@code languages.ru.toml}. */
    private static final Pattern NAME =
            Pattern.compile("(?:_?config|hugo|zola|params|languages)(?:\\.[\\w-]++)?\\.(?:ya?ml|toml|json)");

    private ConfigurationEncodings() {}

    static List<FileWarning> warningsFor(Checkout checkout) throws IOException {
        List<FileWarning> warnings = new ArrayList<>();
        if (checkout.site().isPlainNotes()) {
            return warnings;
        }
        for (String folder : FOLDERS) {
            for (Path file : filesIn(checkout.site().root().resolve(folder))) {
                if (checkout.site().gate().judge(file, Use.IN_SITE) instanceof Verdict.Passed content) {
                    for (String message : warningsOn(content)) {
                        warnings.add(FileWarning.of(checkout.folder().pathOf(file), new Warning(message)));
                    }
                }
            }
        }
        return warnings;
    }

    private static List<String> warningsOn(Verdict.Passed content) throws IOException {
        try {
            return TextDecoding.decode(content.read()).warnings();
        } catch (Failure.Unreadable notText) {
            return List.of(notText.reason());
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(file ->
                            NAME.matcher(String.valueOf(file.getFileName())).matches())
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }
}
