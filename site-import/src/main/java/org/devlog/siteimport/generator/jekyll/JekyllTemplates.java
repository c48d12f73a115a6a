package org.devlog.siteimport.generator.jekyll;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.domain.address.SitePath;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.LiquidTags;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;
import org.jspecify.annotations.Nullable;

/** Runs a Jekyll blog's Liquid, with the variables and the tags that Jekyll gives it. */
final class JekyllTemplates {
    private static final List<String> FEED_FILES = List.of(
            "feed.xml",
            "atom.xml",
            "rss.xml",
            "index.xml",
            "feed/index.xml",
            "assets/feed.xml",
            "feed.rss",
            "feed.atom");

    // An item's id in RSS, <guid>{{ post.url }}</guid> (group 1), or in Atom, <entry><id>{{ post.id }}</id> (group 2).
    private static final LinearPattern FEED_ID =
            LinearPattern.compile("(?s)<guid[^>]*>(.*?)</guid>|<entry.*?<id>(.*?)</id>");

    private final SiteFiles files;
    private final JekyllConfig config;
    private final OldSite site;
    private final JekyllVariables variables;
    private @Nullable Liquid liquid;
    private @Nullable Map<String, Object> siteVariable;

    JekyllTemplates(SiteFiles files, JekyllAddresses addresses) {
        this.files = files;
        config = addresses.config();
        site = addresses.site();
        variables = new JekyllVariables(files, config, site, addresses);
    }

    String render(String template, TranslationContext translation) {
        if (siteVariable == null) {
            siteVariable = variables.ofSite(translation.index());
        }
        Map<String, Object> values = Map.ofEntries(
                Map.entry("site", siteVariable),
                Map.entry("page", variables.ofPage(translation.entry())),
                Map.entry("content", ""),
                Map.entry("jekyll", Map.of("environment", "production")));
        Shortcodes tags = new Shortcodes(translation, tag -> builtIn(tag, translation));
        String includesFolder = SlashPaths.join(
                config.source(), config.keys().text("includes_dir").orElse("_includes"));
        return liquid().render(template, values, new LiquidTags(translation, tags, includesFolder, true));
    }

    /**
     * Returns the id that a post had in the old feed. If the blog has its own feed template, that is run, and the id is
     * unknown if the template needs more than the site and the post. Otherwise the id is the one that the jekyll-feed
     * plugin makes: the post's address without its extension.
     */
    Optional<String> feedIdOf(Entry post, OldSite oldSite) {
        for (String name : FEED_FILES) {
            LinearMatcher id = FEED_ID.matcher(files.publishableText(SlashPaths.join(config.source(), name))
                    .orElse(""));
            if (id.find()) {
                String template = requireNonNullElse(id.group(1), id.group(2));
                Map<String, Object> values = Map.of("site", config.keys().toMap(), "post", variables.ofPage(post));
                return liquid().renderExactly(template, values);
            }
        }
        return oldSite.urlOf(oldSite.address(variables.idOf(post)));
    }

    private Optional<String> builtIn(Shortcode tag, TranslationContext translation) {
        return switch (tag.name()) {
            case "highlight" ->
                Optional.of(Markup.fence(
                        tag.typedArguments().replace("mark_lines", "hl_lines"),
                        tag.inner().stripIndent()));
            case "link" -> Optional.of(link(tag, translation));
            case "post_url" -> Optional.of(postUrl(tag, translation));
            case "seo", "feed_meta" -> Optional.of("");
            default -> OwnShortcodes.embed(tag.name(), tag.arguments());
        };
    }

    private String link(Shortcode tag, TranslationContext translation) {
        String path = pathIn(tag);
        return addressOf(translation.index().entryOfFile(SlashPaths.join(config.source(), path)), path);
    }

    /** Of several posts with the same name, one in the folder that the tag names wins. */
    private String postUrl(Shortcode tag, TranslationContext translation) {
        String path = pathIn(tag);
        Optional<Entry> post = translation.index().named(SlashPaths.name(path)).stream()
                .max(Comparator.comparing(entry -> entry.path().contains(path)));
        if (post.isEmpty()) {
            translation.warn(tag.typed(), "names no post in this folder.");
        }
        return addressOf(post, path);
    }

    private static String pathIn(Shortcode tag) {
        return SlashPaths.join(String.join(" ", tag.arguments().positional()));
    }

    /** A file that is neither a post nor a page, such as a PDF, was served at its own path. */
    private String addressOf(Optional<Entry> target, String path) {
        return SitePath.encode(target.flatMap(Entry::address).orElseGet(() -> site.address(path)));
    }

    private Liquid liquid() {
        if (liquid == null) {
            liquid = new Liquid(site);
        }
        return liquid;
    }
}
