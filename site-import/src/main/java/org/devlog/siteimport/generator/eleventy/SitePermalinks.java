package org.devlog.siteimport.generator.eleventy;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/** Finds the permalink of a file that has none in its front matter or its folder's data. */
final class SitePermalinks {
    /** Matches the start of {@code addGlobalData("permalink", …)}. */
    private static final Pattern GLOBAL_DATA = Pattern.compile("addGlobalData\\(");

    private final SiteFiles files;
    private final EleventyConfig config;
    private final Optional<String> global;
    private final Map<String, Optional<String>> byLayout = new HashMap<>();

    SitePermalinks(SiteFiles files, EleventyConfig config) {
        this.files = files;
        this.config = config;
        global = dataScript("permalink")
                .flatMap(script -> ScriptPermalink.in("permalink: {" + script + "}"))
                .or(() -> dataScript("eleventyComputed").flatMap(ScriptPermalink::in))
                .or(this::inConfiguration);
    }

    /** Returns the permalink as Liquid. It comes from the layout, or else from the data of the whole site. */
    Optional<String> forLayout(String layout) {
        return byLayout.computeIfAbsent(layout, this::inLayout).or(() -> global);
    }

    private Optional<String> dataScript(String name) {
        String stem = SlashPaths.join(config.dataFolder(), name);
        return files.firstOf(stem + ".js", stem + ".cjs", stem + ".mjs", stem + ".json")
                .flatMap(files::text);
    }

    /** Elsewhere in the configuration, "permalink" is usually an option for the anchors of headings. */
    private Optional<String> inConfiguration() {
        String script = EleventyConfig.scriptIn(files);
        for (String call : GLOBAL_DATA.split(script, -1)) {
            String name = call.stripLeading();
            if (name.startsWith("permalink", 1) || name.startsWith("eleventyComputed", 1)) {
                return ScriptPermalink.in(call);
            }
        }
        return Optional.empty();
    }

    private Optional<String> inLayout(String layout) {
        String ending = "/" + SlashPaths.withoutExtension(layout);
        try {
            return files.all().stream()
                    .filter(path -> SlashPaths.withoutExtension(path).endsWith(ending) && config.ignores(path))
                    .findFirst()
                    .flatMap(path -> files.frontMatter(path).text("permalink", "eleventyComputed.permalink"));
        } catch (Failure.Unreadable notFrontMatter) {
            return Optional.empty();
        }
    }
}
