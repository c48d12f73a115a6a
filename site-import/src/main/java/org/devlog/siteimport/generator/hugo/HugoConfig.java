package org.devlog.siteimport.generator.hugo;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/** A Hugo site's configuration, from its main file and from the files in {@code config/_default}. */
record HugoConfig(Fields keys) {
    private static final String FOLDER = "config/_default";
    private static final List<String> MAIN_FILE_STEMS = List.of("hugo", "config");
    private static final List<String> EXTENSIONS = List.of(".toml", ".yaml", ".yml", ".json");

    // A setting that says where the content is: contentDir = "docs", or target = "content" in a mount.
    private static final Pattern CONTENT_SETTING = Pattern.compile("(?i)contentDir|target\\W+content");

    static HugoConfig of(SiteFiles files) {
        Fields keys = files.configuration(mainFilesIn(""));
        for (String name : files.namesIn(FOLDER)) {
            if (EXTENSIONS.stream().anyMatch(name::endsWith)) {
                keys = merge(keys, SlashPaths.stem(name), files.configuration(FOLDER + "/" + name));
            }
        }
        return new HugoConfig(keys);
    }

    /** Other tools have a file named {@code config} too, so there must also be content. */
    static boolean isIn(SiteFiles files) {
        return Stream.of("", FOLDER)
                .flatMap(folder -> files.firstOf(mainFilesIn(folder)).stream())
                .anyMatch(file -> files.hasFolder("content")
                        || CONTENT_SETTING.matcher(files.text(file).orElse("")).find());
    }

    String defaultLanguage() {
        return keys.text("defaultContentLanguage").orElse("en");
    }

    boolean isDefaultLanguage(String language) {
        return language.equalsIgnoreCase(defaultLanguage());
    }

    List<String> languages() {
        return keys.table("languages").names();
    }

    /** Returns the settings for one language. Those that it lacks come from the whole site. */
    Fields forLanguage(String language) {
        return keys.table("languages").table(language).withDefaults(keys);
    }

    /**
     * Maps each content folder to its language. The language is empty if the names of the folder's files give it. A
     * folder comes before any folder that holds it.
     */
    Map<String, String> languageByContentFolder() {
        Map<String, String> folders = new TreeMap<>(Comparator.reverseOrder());
        for (String language : languages()) {
            Optional<String> folder = keys.table("languages").table(language).text("contentDir");
            if (folder.isPresent()) {
                folders.putIfAbsent(SlashPaths.join(folder.get()), language);
            }
        }
        for (Fields mount : keys.tables("module.mounts")) {
            if (mount.text("target").orElse("").equals("content")) {
                folders.put(
                        SlashPaths.join(mount.text("source").orElse("content")),
                        mount.text("lang").orElse(""));
            }
        }
        boolean someLanguageHasNoFolder =
                folders.size() < Math.max(1, languages().size());
        if (someLanguageHasNoFolder || keys.has("contentDir")) {
            folders.putIfAbsent(SlashPaths.join(keys.text("contentDir").orElse("content")), "");
        }
        return folders;
    }

    boolean ignores(String path) {
        return keys.texts("ignoreFiles").stream().anyMatch(regex -> isFoundIn(path, regex));
    }

    /** The site's regular expression is written for Go, whose syntax is that of RE2. One that is not valid is taken as plain text. */
    private static boolean isFoundIn(String path, String regex) {
        try {
            return LinearPattern.compile(regex).matcher("/" + path).find();
        } catch (IllegalArgumentException e) {
            return path.contains(regex);
        }
    }

    /** Lists the paths that the main file can have in a folder. */
    private static String[] mainFilesIn(String folder) {
        return MAIN_FILE_STEMS.stream()
                .flatMap(stem -> EXTENSIONS.stream().map(extension -> SlashPaths.join(folder, stem + extension)))
                .toArray(String[]::new);
    }

    /**
     * Adds one file of {@code config/_default}. A file such as {@code permalinks.toml} holds one table, and a file such
     * as {@code languages.de.toml} holds the settings for one language.
     */
    private static Fields merge(Fields keys, String stem, Fields file) {
        if (MAIN_FILE_STEMS.contains(stem)) {
            return file.withDefaults(keys);
        }
        int dot = stem.indexOf('.');
        if (dot < 0) {
            boolean repeatsItsName = file.names().equals(List.of(stem));
            Fields table = repeatsItsName ? file.table(stem) : file;
            return keys.with(stem, table.withDefaults(keys.table(stem)));
        }
        String name = stem.substring(0, dot);
        String language = stem.substring(dot + 1);
        if (name.equals("languages") || MAIN_FILE_STEMS.contains(name)) {
            return keys.with("languages", keys.table("languages").with(language, file));
        }
        return keys;
    }
}
