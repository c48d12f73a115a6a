package org.devlog.siteimport.generator.astro;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.JavaScriptValues;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * An Astro site's configuration. It is a set of scripts, which are never run: only their plain values are read.
 *
 * @param computesIds whether the site's own code makes the ids of its posts
 * @param hasOneCollection whether all the folders in {@code src/content} form one collection
 */
record AstroConfig(OldSite site, String defaultLanguage, boolean computesIds, boolean hasOneCollection) {
    private static final String[] MAIN_FILES = {
        "astro.config.mjs", "astro.config.ts", "astro.config.js", "astro.config.mts", "astro.config.cjs"
    };
    private static final String[] COLLECTION_FILES = {
        "src/content.config.ts", "src/content.config.js", "src/content.config.mjs", "src/content/config.ts"
    };

    /** Where popular themes keep the site's title and description. */
    private static final List<String> THEME_FILES =
            List.of("src/consts.ts", "src/config.ts", "src/site.config.ts", "src/consts.js");

    // The names that themes give to each value, such as SITE_TITLE in: const SITE_TITLE = "My blog"
    private static final String TITLE_KEY = "(?:SITE_TITLE|title)";
    private static final String DESCRIPTION_KEY = "(?:SITE_DESCRIPTION|desc|description|subtitle)";
    private static final String LANGUAGE_KEY = "(?:defaultLocale|locale)";
    private static final String URL_KEY = "(?:website|url)";

    // base: "./src/content"
    private static final Pattern WHOLE_CONTENT_FOLDER = Pattern.compile("base:\\s*[\"'](?:\\./)?src/content/?[\"']");

    static boolean isIn(SiteFiles files) {
        return files.firstOf(MAIN_FILES).isPresent();
    }

    static AstroConfig of(SiteFiles files) {
        String main = files.firstOf(MAIN_FILES).flatMap(files::text).orElse("");
        String collections =
                files.firstOf(COLLECTION_FILES).flatMap(files::text).orElse("");
        String theme =
                THEME_FILES.stream().flatMap(name -> files.text(name).stream()).collect(Collectors.joining("\n"));
        return new AstroConfig(
                siteOf(main, theme),
                JavaScriptValues.stringNamed(main + "\n" + theme, LANGUAGE_KEY).orElse("en"),
                collections.contains("generateId"),
                WHOLE_CONTENT_FOLDER.matcher(collections).find());
    }

    private static OldSite siteOf(String main, String theme) {
        String url = JavaScriptValues.stringNamed(main, "site")
                .or(() -> JavaScriptValues.stringNamed(theme, URL_KEY))
                .filter(Link::leadsElsewhere)
                .orElse("");
        String base = SlashPaths.join(JavaScriptValues.stringNamed(main, "base").orElse(""));
        Fields about = Fields.NONE
                .withTextIfMissing("title", JavaScriptValues.stringNamed(theme, TITLE_KEY))
                .withTextIfMissing("description", JavaScriptValues.stringNamed(theme, DESCRIPTION_KEY));
        return OldSite.at(url + "/" + base, List.of("public", "", "src"), about);
    }
}
