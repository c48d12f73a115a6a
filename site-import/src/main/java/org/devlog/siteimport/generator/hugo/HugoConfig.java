package org.devlog.siteimport.generator.hugo;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;

/** A Hugo site's configuration, from its one file or from {@code config/_default}. */
record HugoConfig(Fields keys) {
    private static final String FOLDER = "config/_default";

    static HugoConfig of(SiteFiles files) {
        Fields keys = files.configuration(namesIn(""));
        for (String name : files.namesIn(FOLDER)) {
            if (name.matches(".*\\.(?:toml|ya?ml|json)")) {
                keys = withFile(keys, Paths.stem(name), files.configuration(FOLDER + "/" + name));
            }
        }
        return new HugoConfig(keys);
    }

    /** Lists the names that the main file can have in a folder. */
    static String[] namesIn(String folder) {
        return Stream.of("hugo.", "config.")
                .flatMap(name ->
                        Stream.of("toml", "yaml", "yml", "json").map(ending -> Paths.join(folder, name + ending)))
                .toArray(String[]::new);
    }

    static boolean isIn(SiteFiles files) {
        return Stream.of("", FOLDER)
                .flatMap(folder -> files.firstOf(namesIn(folder)).stream())
                .anyMatch(name -> files.hasFolder("content")
                        || files.text(name).orElse("").matches("(?is).*(?:contentDir|target\\W+content).*"));
    }

    String ownLanguage() {
        return keys.text("defaultContentLanguage").orElse("en");
    }

    List<String> languages() {
        return keys.table("languages").names();
    }

    /** Returns the settings for one language, over those of the whole site. */
    Fields in(String language) {
        return keys.table("languages").table(language).over(keys);
    }

    /** Maps each folder of content to its language, which is empty where the files' names tell. */
    Map<String, String> contentFolders() {
        Map<String, String> folders = new TreeMap<>(Comparator.reverseOrder());
        languages()
                .forEach(language -> keys.table("languages")
                        .table(language)
                        .text("contentDir")
                        .ifPresent(folder -> folders.putIfAbsent(Paths.join(folder), language)));
        keys.tables("module.mounts").stream()
                .filter(mount -> mount.text("target").equals(Optional.of("content")))
                .forEach(mount -> folders.put(
                        Paths.join(mount.text("source").orElse("content")),
                        mount.text("lang").orElse("")));
        if (folders.size() < Math.max(1, languages().size()) || keys.has("contentDir")) {
            folders.putIfAbsent(Paths.join(keys.text("contentDir").orElse("content")), "");
        }
        return folders;
    }

    boolean ignores(String path) {
        return keys.texts("ignoreFiles").stream().anyMatch(pattern -> {
            try {
                return Pattern.compile(pattern).matcher("/" + path).find();
            } catch (PatternSyntaxException e) {
                return path.contains(pattern);
            }
        });
    }

    /** A file such as {@code permalinks.toml} holds one table, and {@code languages.de.toml} one language's. */
    private static Fields withFile(Fields keys, String stem, Fields file) {
        String[] parts = stem.split("\\.", 2);
        if (stem.matches("hugo|config")) {
            return file.over(keys);
        }
        if (parts.length == 1) {
            return keys.with(
                    stem, (file.names().equals(List.of(stem)) ? file.table(stem) : file).over(keys.table(stem)));
        }
        return parts[0].matches("languages|hugo|config")
                ? keys.with("languages", keys.table("languages").with(parts[1], file))
                : keys;
    }
}
