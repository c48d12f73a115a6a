package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.domain.Failure;

/** The file of settings that systemd gives the service. Lines that are not changed stay as they were written. */
record ServiceSettings(Path file, List<String> lines) {
    private static final Pattern LINE = Pattern.compile("\\s*(\\w+)\\s*=\\s*([\"']?)(.*)\\2\\s*");

    static ServiceSettings read(Path file) throws IOException {
        return new ServiceSettings(
                file,
                Files.exists(file)
                        ? Files.readAllLines(file)
                        : List.of("# Devlog's settings. After a change: systemctl restart devlog"));
    }

    Map<String, String> values() {
        return lines.stream()
                .map(line -> LINE.matcher(line.strip()))
                .filter(Matcher::matches)
                .collect(Collectors.toMap(line -> line.group(1), line -> line.group(3), (earlier, later) -> later));
    }

    ServiceSettings with(Setting setting, String value) {
        if (!value.matches("[\\p{Graph}&&[^\"'\\\\$`]]+")) {
            throw new Failure.Invalid(setting.name(), "cannot hold a space, a quote or a letter outside ASCII.");
        }
        return value.equals(values().get(setting.name()))
                ? this
                : new ServiceSettings(
                        file,
                        Stream.concat(
                                        lines.stream().filter(line -> !line.matches("\\s*" + setting + "\\s*=.*")),
                                        Stream.of(setting + "=" + value))
                                .toList());
    }

    /** A new file is private, since settings may be secrets. One that exists keeps its owner and mode. */
    void write() throws IOException {
        String text = String.join("\n", lines) + "\n";
        if (Files.exists(file)) {
            Files.writeString(file, text);
        } else {
            PrivateFiles.write(file, text);
        }
    }
}
