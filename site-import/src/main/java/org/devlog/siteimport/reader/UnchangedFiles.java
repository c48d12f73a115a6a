package org.devlog.siteimport.reader;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.domain.address.FileName;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.sitemap.OldSitemap;

/** Knows the files that are sent as they are: plain notes, and files that the generator leaves out. */
final class UnchangedFiles {
    private final Recognition site;
    private final OldSitemap sitemap;
    private final Map<String, Set<String>> translatedStemsByFolder = new HashMap<>();

    UnchangedFiles(Recognition site, OldSitemap sitemap) {
        this.site = site;
        this.sitemap = sitemap;
    }

    boolean include(String sitePath, String text) {
        boolean isPlain = SiteSurvey.isPlain(site, sitePath)
                && sitemap.isEmpty()
                && site.generator().bareFrontMatterIn(text).isEmpty();
        return (isPlain && !hasTranslationBeside(sitePath))
                || SiteSurvey.reasonToLeaveOut(site, sitePath).isPresent();
    }

    /** Tells whether the folder of "a.md" also has a file such as "a.fr.md". */
    private boolean hasTranslationBeside(String sitePath) {
        Set<String> stems =
                translatedStemsByFolder.computeIfAbsent(SlashPaths.folder(sitePath), this::translatedStemsIn);
        return stems.contains(SlashPaths.stem(sitePath));
    }

    private Set<String> translatedStemsIn(String siteFolder) {
        return site.files().namesIn(siteFolder).stream()
                .filter(name -> FileName.isMarkdown(name) && !SiteSurvey.isPlain(site, name))
                .map(name -> SlashPaths.stem(SlashPaths.stem(name)))
                .collect(Collectors.toSet());
    }
}
