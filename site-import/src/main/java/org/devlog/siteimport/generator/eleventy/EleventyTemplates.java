package org.devlog.siteimport.generator.eleventy;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.liquid.SiteData;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.LiquidTags;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;
import org.jspecify.annotations.Nullable;

/** Runs the Liquid in an Eleventy site's posts and permalinks, with the variables that Eleventy gives it. */
final class EleventyTemplates {
    private final SiteFiles files;
    private final EleventyConfig config;
    private final OldSite site;
    private @Nullable Liquid liquid;

    EleventyTemplates(SiteFiles files, EleventyConfig config, OldSite site) {
        this.files = files;
        this.config = config;
        this.site = site;
    }

    /** Returns the body as it is if it has no Liquid, or if the site or the post turns templates off. */
    String renderBody(String body, TranslationContext translation) {
        Entry entry = translation.entry();
        String engine = entry.keys().text("templateEngineOverride").orElse("");
        if (!config.runsTemplates() || engine.equals("md") || engine.equals("false") || !Liquid.isIn(body)) {
            return body;
        }
        Map<String, Object> variables =
                variablesFor(body, entry.path(), entry.keys(), entry.address().orElse(""));
        Shortcodes tags = new Shortcodes(translation, EleventyTemplates::builtIn);
        return liquid().render(body, variables, new LiquidTags(translation, tags, config.includesFolder(), false));
    }

    /** Returns nothing if the permalink needs a value that is not known. */
    Optional<String> renderPermalink(String permalink, String path, Fields keys) {
        if (!Liquid.isIn(permalink)) {
            return Optional.of(permalink);
        }
        return liquid().renderExactly(permalink, variablesFor(permalink, path, keys, ""));
    }

    private static Optional<String> builtIn(Shortcode tag) {
        if (tag.name().equals("highlight")) {
            return Optional.of(Markup.fence(tag.arguments().get(0), Markup.dedented(tag.inner())));
        }
        return OwnShortcodes.embed(tag.name(), tag.arguments());
    }

    /** Only the data files that the template names are read. If it includes another file, all of them are read. */
    private Map<String, Object> variablesFor(String template, String path, Fields keys, String url) {
        Map<String, Object> variables = new HashMap<>();
        Map<String, Object> dataFiles = SiteData.in(files, config.dataFolder());
        for (String name : dataFiles.keySet()) {
            boolean mayBeUsed = template.contains(name) || template.contains("include");
            Object data = mayBeUsed ? dataFiles.get(name) : null;
            if (data != null) {
                variables.put(name, data);
            }
        }
        variables.putAll(keys.toMap());
        variables.put("page", pageVariable(path, keys, url));
        return variables;
    }

    private Map<String, Object> pageVariable(String path, Fields keys, String url) {
        Map<String, Object> page = new HashMap<>();
        page.put("url", url);
        page.put("inputPath", "./" + path);
        page.put("fileSlug", Permalinks.withoutDate(SlashPaths.pageName(EleventyPaths.withoutIndexDate(path))));
        page.put(
                "filePathStem",
                "/"
                        + SlashPaths.join(
                                SlashPaths.folder(config.belowInput(path)),
                                Permalinks.withoutDate(SlashPaths.stem(path))));
        Optional<String> writtenDate = keys.text("date").or(() -> Permalinks.dateIn(SlashPaths.pageName(path)));
        Permalinks.parseDate(writtenDate, ZoneOffset.UTC).ifPresent(date -> page.put("date", date));
        return page;
    }

    private Liquid liquid() {
        if (liquid == null) {
            liquid = new Liquid(site);
        }
        return liquid;
    }
}
