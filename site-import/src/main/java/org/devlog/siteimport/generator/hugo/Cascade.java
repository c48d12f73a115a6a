package org.devlog.siteimport.generator.hugo;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/** Gathers the front matter that a page inherits from the sections above it, and from the site's configuration. */
final class Cascade {
    // The slash at the start of each alternative in a glob: "{/" and ",/" in {/blog/**,/notes/**}
    private static final Pattern SLASH_BEFORE_ALTERNATIVE = Pattern.compile("([{,])/");

    private final SiteFiles files;
    private final HugoConfig config;
    private final Map<String, Fields> frontMatterByFile = new HashMap<>();

    Cascade(SiteFiles files, HugoConfig config) {
        this.files = files;
        this.config = config;
    }

    /**
     * The nearest section wins. A section that is a draft makes drafts of all its pages.
     *
     * @param path the page's file below its content folder, without its language
     * @param languageInName the language in the file's name, or empty
     */
    Fields inheritedBy(String contentFolder, String path, String languageInName) {
        Fields inherited = Fields.NONE;
        for (String folder : SlashPaths.foldersAbove(path)) {
            Fields section = frontMatterOf(SlashPaths.join(contentFolder, folder, "_index"), languageInName);
            if (section.is("draft", true) && !folder.isEmpty()) {
                inherited = inherited.withDefaults(Fields.NONE.with("draft", true));
            }
            inherited = inherited.withDefaults(cascadedKeys(section, path));
        }
        return inherited.withDefaults(cascadedKeys(config.keys(), path));
    }

    private Fields frontMatterOf(String index, String language) {
        return files.firstOf(
                        index + "." + language + ".md", index + ".md", index + "." + config.defaultLanguage() + ".md")
                .map(file -> frontMatterByFile.computeIfAbsent(file, files::frontMatter))
                .orElse(Fields.NONE);
    }

    private static Fields cascadedKeys(Fields section, String path) {
        return section.tables("cascade").stream()
                .filter(rule -> targetsPages(rule) && targetsPath(rule, path))
                .map(rule -> rule.without("_target", "target"))
                .reduce(Fields.NONE, Fields::withDefaults);
    }

    private static boolean targetsPages(Fields rule) {
        String kind = rule.text("_target.kind", "target.kind").orElse("*");
        return kind.contains("page") || kind.contains("*");
    }

    /** A rule may name the file, or its logical path: in lower case, without the extension and without "/index". */
    private static boolean targetsPath(Fields rule, String path) {
        Optional<String> target = rule.text("_target.path", "target.path");
        if (target.isEmpty()) {
            return true;
        }
        String glob = SLASH_BEFORE_ALTERNATIVE
                .matcher(target.get().toLowerCase(Locale.ROOT))
                .replaceAll("$1");
        String logicalPath = Affixes.withoutSuffix(SlashPaths.withoutExtension(path), "/index")
                .toLowerCase(Locale.ROOT);
        return SlashPaths.matchesGlob(glob, logicalPath) || SlashPaths.matchesGlob(glob, path);
    }
}
