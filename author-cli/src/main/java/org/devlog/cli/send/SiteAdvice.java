package org.devlog.cli.send;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.devlog.domain.Failure;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;
import org.devlog.format.site.Snippets;
import org.devlog.format.site.Wording;
import org.devlog.siteimport.site.FolderOptions;

/** Finds the mistakes in a site's own files: unknown settings and words, snippets that will not load, and wrong names. */
final class SiteAdvice {
    /** The names that people give a file by mistake, each with the name that Devlog reads. */
    private static final SortedMap<String, String> RIGHT_NAMES = new TreeMap<>(Map.ofEntries(
            Map.entry("devlog.yaml", SiteBundle.SETTINGS),
            Map.entry(".devlog.yml", SiteBundle.SETTINGS),
            Map.entry(".site/devlog.yml", SiteBundle.SETTINGS),
            Map.entry(".site/styles.css", ".site/style.css"),
            Map.entry(".site/custom.css", ".site/style.css"),
            Map.entry(".site/favicon.svg", ".site/icon.svg"),
            Map.entry(".site/favicon.png", ".site/icon.png"),
            Map.entry(".site/favicon.ico", ".site/icon.ico"),
            Map.entry(".site/after_post.html", ".site/after-post.html")));

    private SiteAdvice() {}

    static List<FileWarning> on(SiteBundle bundle, Path root) {
        List<FileWarning> warnings = new ArrayList<>();
        SiteSettings settings = SiteSettings.of(bundle);
        for (Warning warning : settings.warnings(FolderOptions.KEYS)) {
            warnings.add(FileWarning.of(SiteBundle.SETTINGS, warning));
        }
        for (String path : bundle.files().keySet()) {
            for (Warning warning : onFile(bundle, path, settings)) {
                warnings.add(FileWarning.of(path, warning));
            }
        }
        RIGHT_NAMES.forEach((wrong, right) -> {
            if (Files.exists(root.resolve(wrong)) && !Files.exists(root.resolve(right))) {
                warnings.add(FileWarning.of(
                        wrong, new Warning("Devlog reads no file of this name. Did you mean " + right + "?")));
            }
        });
        return warnings;
    }

    private static List<Warning> onFile(SiteBundle bundle, String path, SiteSettings settings) {
        try {
            if (path.startsWith(SiteBundle.FOLDER + "words/") && path.endsWith(".yml")) {
                return Wording.warningsFor(
                        Fields.ofConfiguration(path, bundle.text(path).orElseThrow()));
            }
            if (path.equals(SiteBundle.FOLDER + Snippets.HEAD)
                    || path.equals(SiteBundle.FOLDER + Snippets.AFTER_POST)) {
                return Snippets.warningsFor(bundle.text(path).orElseThrow(), settings.hosts()).stream()
                        .map(Warning::new)
                        .toList();
            }
            return List.of();
        } catch (Failure.Unreadable broken) {
            return List.of(new Warning(broken.line(), broken.reason()));
        }
    }
}
