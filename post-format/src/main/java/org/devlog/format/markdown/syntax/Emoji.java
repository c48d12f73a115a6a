package org.devlog.format.markdown.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns GitHub's names, such as {@code :tada:}, into emoji. The table of names is loaded only when a text first seems
 * to have one.
 */
public final class Emoji {
    /**
     * Matches one or more names in a row, such as {@code :tada::+1:}. No letter, digit or colon may stand beside them,
     * which rules out times, IPv6 addresses and paths such as {@code a::link::b}.
     */
    private static final Pattern NAMES = Pattern.compile("(?<![\\w:])(?::[a-z0-9_+-]{1,60}+:)++(?![\\w:])");

    /** Matches one name, such as {@code :tada:}. */
    private static final Pattern NAME = Pattern.compile(":[^:]++:");

    private Emoji() {}

    public static String replaceNames(String text) {
        if (text.indexOf(':') == text.lastIndexOf(':')) {
            return text;
        }
        return NAMES.matcher(text)
                .replaceAll(run -> NAME.matcher(run.group())
                        .replaceAll(name -> Table.BY_NAME.getOrDefault(name.group(), name.group())));
    }

    /** The emoji for each name, from the JSON file in the jemoji library. */
    private static final class Table {
        /** Matches {@code "emoji":"🎉"} or {@code "githubAliases":[":tada:"]}. Each has its value in a group. */
        private static final Pattern FIELD =
                Pattern.compile("\"emoji\":\"([^\"]++)\"|\"githubAliases\":\\[([^\\[\\]]*+)]");

        static final Map<String, String> BY_NAME = read();

        private static Map<String, String> read() {
            Map<String, String> emoji = new HashMap<>();
            try (Scanner json =
                    new Scanner(requireNonNull(Emoji.class.getResourceAsStream("/jemoji/emojis.json")), UTF_8)) {
                String current = "";
                for (MatchResult field : json.findAll(FIELD).toList()) {
                    current = requireNonNullElse(field.group(1), current);
                    Matcher names = NAME.matcher(requireNonNullElse(field.group(2), ""));
                    while (names.find()) {
                        emoji.putIfAbsent(names.group(), current);
                    }
                }
            }
            return emoji;
        }
    }
}
