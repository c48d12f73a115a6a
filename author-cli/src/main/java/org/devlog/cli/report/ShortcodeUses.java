package org.devlog.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.TranslationContext;

/** Collects the uses of a blog's own shortcodes, so that each shortcode gets one warning. */
final class ShortcodeUses {

    private static final int MOST_NAMED = 3;

    private final Map<String, List<Use>> usesByName = new TreeMap<>();

    private record Use(String path, TranslationContext.OwnShortcode shortcode) {}

    void add(String path, List<TranslationContext.OwnShortcode> uses) {
        uses.forEach(use ->
                usesByName.computeIfAbsent(use.name(), key -> new ArrayList<>()).add(new Use(path, use)));
    }

    List<ReportedWarning> warnings() {
        List<ReportedWarning> warnings = new ArrayList<>();
        usesByName.forEach((name, uses) -> warnings.add(new ReportedWarning(
                WarningKind.SHORTCODE,
                uses.get(0).path(),
                WarningJson.at(uses.get(0).shortcode().line(), describe(name, uses)))));
        return warnings;
    }

    /** What a use has lost is in the warnings of its own file. */
    private static String describe(String name, List<Use> uses) {
        List<String> all = uses.stream().map(Use::path).distinct().toList();
        return "The shortcode " + name + " is the blog's own, with " + Phrases.count(uses.size(), "use") + " in "
                + Phrases.count(all.size(), "file") + ". "
                + "Devlog guessed what it shows in " + Phrases.firstFew(all, MOST_NAMED)
                + ". To say what it shows, add it under \"shortcodes\" in " + FolderOptions.FILE + ".";
    }
}
