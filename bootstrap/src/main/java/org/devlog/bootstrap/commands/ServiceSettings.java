package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.domain.Failure;

/** The file of settings that systemd gives the service. Lines that are not changed stay as they were written. */
record ServiceSettings(Path file, List<String> lines) {
    /** Matches a line such as {@code TITLE="Two words"}. Group 1 is the name, 2 is any quote, and 3 is the value. */
    private static final Pattern LINE = Pattern.compile("(?s)^(\\w++)\\s*+=\\s*+([\"']?)(.*)\\2");

    /** Matches a value that needs no quoting, such as {@code https://example.com}. */
    private static final Pattern PLAIN_VALUE = Pattern.compile("[\\p{Graph}&&[^\"'\\\\$`]]+");

    /** Matches any line that sets a variable, such as {@code PORT = 80}. Group 1 is the name. */
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*(\\w+)\\s*=.*");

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

    /** Returns these settings with one value changed. Its line moves to the end of the file. */
    ServiceSettings with(Setting setting, String value) {
        if (!PLAIN_VALUE.matcher(value).matches()) {
            throw new Failure.Invalid(setting.name(), "cannot hold a space, a quote or a letter outside ASCII.");
        }
        if (value.equals(values().get(setting.name()))) {
            return this;
        }
        List<String> changed = new ArrayList<>(lines);
        changed.removeIf(line -> assigns(line, setting));
        changed.add(setting + "=" + value);
        return new ServiceSettings(file, changed);
    }

    private static boolean assigns(String line, Setting setting) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        return assignment.matches() && assignment.group(1).equals(setting.name());
    }

    /**
     * Only the owner can read a new file, because settings may be secrets. An existing file keeps its owner and mode.
     */
    void write() throws IOException {
        String text = String.join("\n", lines) + "\n";
        if (Files.exists(file)) {
            Files.writeString(file, text);
        } else {
            PrivateFiles.write(file, text);
        }
    }
}
