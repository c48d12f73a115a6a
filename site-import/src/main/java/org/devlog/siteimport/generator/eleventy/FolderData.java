package org.devlog.siteimport.generator.eleventy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.JavaScriptValues;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/** Reads directory data files, such as {@code posts/posts.json}, which give front matter to a whole folder, and those of one file. */
final class FolderData {
    private final SiteFiles files;
    private final String inputFolder;
    private final Map<String, Fields> byFolder = new HashMap<>();

    FolderData(SiteFiles files, String inputFolder) {
        this.files = files;
        this.inputFolder = inputFolder;
    }

    /** Lists the data of the file itself and of each folder above it, the nearest first. */
    List<Fields> above(String path) {
        List<Fields> data = new ArrayList<>(List.of(read(SlashPaths.withoutExtension(path))));
        for (String folder : SlashPaths.foldersAbove(path)) {
            if (!folder.isEmpty() && SlashPaths.isWithin(folder, inputFolder)) {
                data.add(byFolder.computeIfAbsent(folder, key -> read(key + "/" + SlashPaths.name(key))));
            }
        }
        return data;
    }

    private Fields read(String stem) {
        String script = files.firstOf(stem + ".11tydata.js", stem + ".11tydata.cjs", stem + ".11tydata.mjs")
                .flatMap(files::text)
                .orElse("");
        return files.configuration(stem + ".11tydata.json", stem + ".json", stem + ".11tydata.yaml", stem + ".yaml")
                .withDefaults(ScriptFrontMatter.withHintsOfDataFile(keysIn(script), script));
    }

    private static Fields keysIn(String script) {
        return JavaScriptValues.frontMatter(script)
                .without("permalink")
                .withTextIfMissing("permalink", ScriptPermalink.in(script));
    }
}
