package org.devlog.siteimport.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code public_files}. Each {@code devlog.yml} speaks for the files below its own folder. */
final class PublicFiles {
    static final String KEY = "public_files";

    private final SiteFiles files;
    private final Map<String, List<String>> patternsByFolder = new HashMap<>();

    PublicFiles(SiteFiles files) {
        this.files = files;
    }

    /** Returns the patterns that match a path in the site. */
    List<String> matching(String path) {
        List<String> matching = new ArrayList<>();
        for (String folder : SlashPaths.foldersAbove(path)) {
            for (String pattern : patternsByFolder.computeIfAbsent(folder, this::patternsIn)) {
                if (!SlashPaths.join(pattern).isEmpty()
                        && SlashPaths.matchesGlob(pattern, SlashPaths.below(folder, path))) {
                    matching.add(pattern);
                }
            }
        }
        return matching;
    }

    private List<String> patternsIn(String folder) {
        return files.configuration(SlashPaths.join(folder, FolderOptions.FILE)).texts(KEY);
    }
}
