package org.devlog.cli.send;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.devlog.domain.Failure;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;
import org.devlog.format.site.Snippets;
import org.devlog.format.site.Wording;
import org.devlog.format.text.TextDecoding;
import org.devlog.siteimport.site.FolderOptions;

/** Finds the mistakes in a site's own files: other encodings than UTF-8, unknown settings and words, snippets that will not load, and wrong names. */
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

    private static final Set<String> SNIPPETS =
            Set.of(SiteBundle.FOLDER + Snippets.HEAD, SiteBundle.FOLDER + Snippets.AFTER_POST);
    private static final Set<String> OTHER_TEXTS =
            Set.of(SiteBundle.SETTINGS, SiteBundle.FOLDER + "about.md", SiteBundle.FOLDER + "nav.md");

    private SiteAdvice() {}

    static List<FileWarning> on(SiteBundle bundle, Path root) {
        List<FileWarning> warnings = new ArrayList<>();
        SiteSettings settings = SiteSettings.of(bundle);
        for (Warning warning : settings.warnings(FolderOptions.KEYS)) {
            warnings.add(FileWarning.of(SiteBundle.SETTINGS, warning));
        }
        bundle.files().forEach((path, content) -> {
            if (isReadAsText(path)) {
                onText(path, content, settings).forEach(warning -> warnings.add(FileWarning.of(path, warning)));
            }
        });
        RIGHT_NAMES.forEach((wrong, right) -> {
            if (Files.exists(root.resolve(wrong)) && !Files.exists(root.resolve(right))) {
                warnings.add(FileWarning.of(
                        wrong, new Warning("Devlog reads no file of this name. Did you mean " + right + "?")));
            }
        });
        return warnings;
    }

    private static List<Warning> onText(String path, byte[] content, SiteSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        try {
            TextDecoding.Decoded decoded = TextDecoding.decode(content);
            decoded.warnings().forEach(message -> warnings.add(new Warning(message)));
            if (isWords(path)) {
                warnings.addAll(Wording.warningsFor(Fields.ofConfiguration(path, decoded.text())));
            } else if (SNIPPETS.contains(path)) {
                Snippets.warningsFor(decoded.text(), settings.hosts())
                        .forEach(message -> warnings.add(new Warning(message)));
            }
        } catch (Failure.Unreadable broken) {
            warnings.add(new Warning(broken.line(), broken.reason()));
        }
        return warnings;
    }

    /** The server sends any other file, such as a stylesheet, byte for byte. */
    private static boolean isReadAsText(String path) {
        return OTHER_TEXTS.contains(path) || SNIPPETS.contains(path) || isWords(path);
    }

    private static boolean isWords(String path) {
        return path.startsWith(SiteBundle.FOLDER + "words/") && path.endsWith(".yml");
    }
}
