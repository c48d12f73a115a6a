package org.devlog.format.markdown.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns GitHub's names, such as {@code :tada:}, into emoji. The table of them is loaded only once a text seems to hold one. */
public final class Emoji {
    /** Times, IPv6 addresses and paths such as {@code a::link::b} have a letter, a digit or a second colon beside the name. */
    private static final Pattern NAMES = Pattern.compile("(?<![\\w:])(?::[a-z0-9_+-]{1,60}+:)++(?![\\w:])");

    private static final Pattern NAME = Pattern.compile(":[^:]++:");

    private Emoji() {}

    public static String in(String text) {
        if (text.indexOf(':') == text.lastIndexOf(':')) {
            return text;
        }
        return NAMES.matcher(text)
                .replaceAll(run -> NAME.matcher(run.group())
                        .replaceAll(name -> Table.BY_NAME.getOrDefault(name.group(), name.group())));
    }

    /** Holds the two fields that matter of jemoji's table. */
    private static final class Table {
        static final Map<String, String> BY_NAME = read();

        private static Map<String, String> read() {
            Pattern entry = Pattern.compile("\"emoji\":\"([^\"]++)\"[^}]*?\"githubAliases\":\\[([^]]*+)]");
            Map<String, String> emoji = new HashMap<>();
            try (java.util.Scanner table = new java.util.Scanner(
                    requireNonNull(Emoji.class.getResourceAsStream("/jemoji/emojis.json")), UTF_8)) {
                table.findAll(entry)
                        .forEach(found -> NAME.matcher(found.group(2))
                                .results()
                                .forEach(name -> emoji.putIfAbsent(name.group(), found.group(1))));
            }
            return emoji;
        }
    }
}
