package org.devlog.cli.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.TranslationContext;

/** Prints a command's warnings. Those of a dry run wait until its end, and are then grouped by kind. */
final class Warnings {
    private static final int MOST_NAMED = 3;

    private final Terminal terminal;
    private final boolean grouped;
    private final Map<Kind, List<String>> waiting = new EnumMap<>(Kind.class);
    private final Map<String, List<Use>> shortcodes = new TreeMap<>();
    private int count;

    /** What a warning is about. */
    enum Kind {
        SYNTAX("The generator's own syntax"),
        SHORTCODE("The blog's own shortcodes"),
        LINK("Links and images that lead nowhere"),
        OTHER("Front matter, files and HTML");

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }
    }

    private record Use(String path, TranslationContext.OwnShortcode shortcode) {}

    Warnings(Terminal terminal, boolean grouped) {
        this.terminal = terminal;
        this.grouped = grouped;
    }

    void add(Kind kind, String path, WarningJson warning) {
        count++;
        if (grouped) {
            waiting.computeIfAbsent(kind, key -> new ArrayList<>()).add(Messages.at(path, warning));
        } else {
            terminal.warn(Messages.at(path, warning));
        }
    }

    void noteShortcodes(String path, List<TranslationContext.OwnShortcode> uses) {
        uses.forEach(use ->
                shortcodes.computeIfAbsent(use.name(), key -> new ArrayList<>()).add(new Use(path, use)));
    }

    int count() {
        return count;
    }

    /** Prints one warning for each of the blog's own shortcodes, and then all that has waited. */
    void finish() {
        shortcodes.forEach((name, uses) -> add(
                Kind.SHORTCODE,
                uses.get(0).path(),
                WarningJson.at(uses.get(0).shortcode().line(), describe(name, uses))));
        shortcodes.clear();
        waiting.forEach((kind, lines) -> {
            terminal.note(kind.heading + " (" + lines.size() + "):");
            lines.forEach(terminal::warn);
        });
        waiting.clear();
    }

    /** Every file in which the shortcode shows nothing is named. */
    private static String describe(String name, List<Use> uses) {
        List<String> lost = uses.stream()
                .filter(use -> !use.shortcode().kept())
                .map(Use::path)
                .distinct()
                .toList();
        List<String> all = uses.stream().map(Use::path).distinct().toList();
        return "The shortcode " + name + " is the blog's own, with " + Phrases.count(uses.size(), "use") + " in "
                + Phrases.count(all.size(), "file") + ". "
                + (lost.isEmpty()
                        ? "Its text and pictures are kept, in " + Phrases.firstFew(all, MOST_NAMED)
                        : "It shows nothing in " + String.join(", ", lost))
                + ". To say what it shows, add it under \"shortcodes\" in " + FolderOptions.FILE + ".";
    }
}
