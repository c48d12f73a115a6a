package org.devlog.bootstrap.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.devlog.format.Suggestions;

/** Finds environment variables that look like a setting with a typing mistake in its name. */
public final class MistypedSettings {
    /** Matches a name that is probably meant for Devlog, such as {@code DEVLOG_TITEL} or {@code libsql_uri}. */
    private static final Pattern OUR_NAME = Pattern.compile("(?i)(?:DEVLOG|LIBSQL)_\\w+");

    /** Only the launcher reads this one. */
    private static final String LAUNCHER_SETTING = "DEVLOG_JAVA_OPTS";

    private MistypedSettings() {}

    /** Returns a warning for each such variable. {@code adapterSettings} names the settings of the storage adapters. */
    public static List<String> warnings(Map<String, String> environment, List<String> adapterSettings) {
        List<String> known = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            known.addAll(setting.names());
        }
        known.add(LAUNCHER_SETTING);
        known.addAll(adapterSettings);

        List<String> warnings = new ArrayList<>();
        for (String name : new TreeSet<>(environment.keySet())) {
            if (hasKnownPrefix(name, adapterSettings) && !known.contains(withoutFileSuffix(name))) {
                String question = Suggestions.didYouMeanStrictly(name.toUpperCase(Locale.ROOT), known.stream());
                if (!question.isEmpty()) {
                    warnings.add(name + " is not a setting." + question);
                }
            }
        }
        return warnings;
    }

    private static boolean hasKnownPrefix(String name, List<String> adapterSettings) {
        return OUR_NAME.matcher(name).matches()
                || adapterSettings.stream().anyMatch(setting -> name.startsWith(setting.split("_", 2)[0] + "_"));
    }

    private static String withoutFileSuffix(String name) {
        return name.endsWith(Setting.FILE_SUFFIX)
                ? name.substring(0, name.length() - Setting.FILE_SUFFIX.length())
                : name;
    }
}
