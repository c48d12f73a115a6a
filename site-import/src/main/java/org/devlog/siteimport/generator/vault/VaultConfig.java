package org.devlog.siteimport.generator.vault;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.JavaScriptValues;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * The settings of an Obsidian vault, or of a Quartz site.
 *
 * @param quartzScript Quartz's configuration without its comments; empty for a plain vault
 * @param breaksLines whether each line end in a paragraph shows as a break
 * @param quartzGlobs the files that Quartz leaves out, below the content folder
 * @param ignoredGlobs templates and other notes that are not published, below the content folder
 */
record VaultConfig(
        boolean isQuartz,
        String quartzScript,
        String contentFolder,
        boolean breaksLines,
        List<String> quartzGlobs,
        List<String> ignoredGlobs) {
    private static final String[] QUARTZ_FILES = {"quartz.config.ts", "quartz.config.yaml"};

    // "strictLineBreaks": true
    private static final Pattern STRICT_LINE_BREAKS = Pattern.compile("\"strictLineBreaks\": *true");

    static boolean isIn(SiteFiles files) {
        return files.hasFolder(".obsidian") || files.firstOf(QUARTZ_FILES).isPresent();
    }

    static VaultConfig of(SiteFiles files) {
        boolean isQuartz = files.firstOf(QUARTZ_FILES).isPresent();
        String quartzScript = JavaScriptValues.withoutComments(
                files.firstOf(QUARTZ_FILES).flatMap(files::text).orElse(""));
        String contentFolder = isQuartz ? "content" : "";
        String settingsFolder = SlashPaths.join(contentFolder, ".obsidian");
        String app = files.text(settingsFolder + "/app.json").orElse("");
        String templates = files.text(settingsFolder + "/templates.json").orElse("");
        String templater = files.text(settingsFolder + "/plugins/templater-obsidian/data.json")
                .orElse("");

        List<String> ignored = new ArrayList<>(List.of("**/*.excalidraw.md"));

        ignored.addAll(JavaScriptValues.stringsNamed(app, "userIgnoreFilters"));
        JavaScriptValues.stringNamed(templates, "folder").ifPresent(ignored::add);
        JavaScriptValues.stringNamed(templater, "templates_folder").ifPresent(ignored::add);
        List<String> quartzGlobs = JavaScriptValues.stringsNamed(quartzScript, "ignorePatterns");

        boolean breaksLines = isQuartz
                ? quartzScript.contains("HardLineBreaks(")
                : !STRICT_LINE_BREAKS.matcher(app).find();
        return new VaultConfig(isQuartz, quartzScript, contentFolder, breaksLines, quartzGlobs, ignored);
    }

    OldSite oldSite() {
        String url = JavaScriptValues.stringNamed(quartzScript, "baseUrl")
                .map(host -> "https://" + host)
                .orElse("");
        Fields about = Fields.NONE
                .withTextIfMissing("title", JavaScriptValues.stringNamed(quartzScript, "pageTitle"))
                .withTextIfMissing("language", JavaScriptValues.stringNamed(quartzScript, "locale"));
        return OldSite.at(url, List.of(contentFolder), about);
    }

    boolean ignores(String path) {
        return quartzIgnores(path) || matchesAny(ignoredGlobs, path);
    }

    /** Obsidian's own list of excluded files does not count here, because people use it to hide pictures from its search. */
    boolean quartzIgnores(String path) {
        return matchesAny(quartzGlobs, path);
    }

    private boolean matchesAny(List<String> globs, String path) {
        return globs.stream()
                .filter(glob -> !SlashPaths.join(glob).isEmpty())
                .anyMatch(glob -> SlashPaths.matchesGlob(glob, SlashPaths.below(contentFolder, path)));
    }

    /** Quartz's ExplicitPublish filter publishes only the notes that have {@code publish: true}. */
    boolean usesExplicitPublish() {
        return quartzScript.contains("ExplicitPublish(");
    }
}
