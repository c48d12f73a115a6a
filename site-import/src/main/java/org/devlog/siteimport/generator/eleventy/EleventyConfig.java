package org.devlog.siteimport.generator.eleventy;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.JavaScriptValues;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * An Eleventy site's configuration. It is a script, which is never run: only its plain values are read.
 *
 * @param ignoredGlobs the files and folders that Eleventy makes no pages of
 * @param runsTemplates whether Markdown files are run as templates first
 */
record EleventyConfig(
        String inputFolder,
        String includesFolder,
        String dataFolder,
        List<String> ignoredGlobs,
        boolean runsTemplates) {
    private static final String[] FILES = {
        "eleventy.config.js", ".eleventy.js", "eleventy.config.mjs", "eleventy.config.cjs", "eleventy.config.ts"
    };

    // The name in input: "src", or in eleventyConfig.setInputDirectory("src")
    private static final String INPUT_KEY = "(?:input|eleventyConfig\\.setInputDirectory)";

    // The name in url: "https://a.example", or in baseUrl: "https://a.example"
    private static final String URL_KEY = "(?:url|baseUrl)";

    // The name in lang: "en", or in language: "en"
    private static final String LANGUAGE_KEY = "lang(?:uage)?";

    // ignores.add("README.md")
    private static final Pattern ADDED_IGNORE = Pattern.compile("ignores\\.add\\([\"'`]([^\"'`]+)");

    // markdownTemplateEngine: false
    private static final Pattern TEMPLATES_OFF = Pattern.compile("markdownTemplateEngine:\\s*false");

    // The usual names of the data file that describes the site: metadata.json or site.js
    private static final Pattern METADATA_FILE = Pattern.compile("(?:meta(?:data)?|site|global|config)\\..*");

    static boolean isIn(SiteFiles files) {
        return files.firstOf(FILES).isPresent();
    }

    static String scriptIn(SiteFiles files) {
        return files.firstOf(FILES).flatMap(files::text).orElse("");
    }

    static EleventyConfig of(SiteFiles files) {
        String script = scriptIn(files);
        String input = SlashPaths.join(JavaScriptValues.stringNamed(script, INPUT_KEY)
                .filter(files::hasFolder)
                .orElse(""));
        String includes = SlashPaths.join(
                input, JavaScriptValues.stringNamed(script, "includes").orElse("_includes"));
        String data = SlashPaths.join(
                input, JavaScriptValues.stringNamed(script, "data").orElse("_data"));
        String output = JavaScriptValues.stringNamed(script, "output").orElse("_site");

        List<String> ignored = new ArrayList<>(List.of(includes, data, output, "public"));
        JavaScriptValues.stringNamed(script, "layouts").ifPresent(layouts -> ignored.add(input + "/" + layouts));
        ADDED_IGNORE.matcher(script).results().forEach(call -> ignored.add(call.group(1)));
        files.text(".eleventyignore")
                .orElse("")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(ignored::add);
        List<String> globs = ignored.stream()
                .map(String::strip)
                .filter(glob -> !SlashPaths.join(glob).isEmpty())
                .toList();

        return new EleventyConfig(
                input, includes, data, globs, !TEMPLATES_OFF.matcher(script).find());
    }

    boolean ignores(String path) {
        return ignoredGlobs.stream().anyMatch(glob -> SlashPaths.matchesGlob(glob, path));
    }

    String belowInput(String path) {
        return SlashPaths.below(inputFolder, path);
    }

    /** Eleventy has no settings for a site's address or title. Most sites keep them in a data file. */
    OldSite readOldSite(SiteFiles files) {
        String metadata = files.namesIn(dataFolder).stream()
                .filter(METADATA_FILE.asMatchPredicate())
                .findFirst()
                .flatMap(name -> files.text(dataFolder + "/" + name))
                .orElse("");
        String url = JavaScriptValues.stringNamed(metadata, URL_KEY)
                .filter(Link::leadsElsewhere)
                .orElse("");
        List<String> staticFolders =
                List.of("public", inputFolder, "", SlashPaths.join(inputFolder, "static"), "static");
        Fields about = Fields.NONE
                .withTextIfMissing("title", JavaScriptValues.stringNamed(metadata, "title"))
                .withTextIfMissing("description", JavaScriptValues.stringNamed(metadata, "description"))
                .withTextIfMissing("language", JavaScriptValues.stringNamed(metadata, LANGUAGE_KEY));
        return OldSite.at(url, staticFolders, about);
    }
}
