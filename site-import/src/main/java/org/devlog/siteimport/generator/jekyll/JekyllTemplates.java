package org.devlog.siteimport.generator.jekyll;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.domain.address.SitePath;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.liquid.SiteData;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.LiquidTags;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;
import org.jspecify.annotations.Nullable;

/** Runs a Jekyll blog's Liquid, with the variables and the tags that Jekyll gives it. */
final class JekyllTemplates {
    private final SiteFiles files;
    private final JekyllAddresses addresses;
    private final JekyllConfig config;
    private final OldSite site;
    private @Nullable Liquid liquid;
    private @Nullable Map<String, Object> siteVariable;

    JekyllTemplates(SiteFiles files, JekyllAddresses addresses) {
        this.files = files;
        this.addresses = addresses;
        config = addresses.config();
        site = addresses.site();
    }

    String render(String body, Translation translation) {
        if (siteVariable == null) {
            siteVariable = siteOf(translation.index());
        }
        Shortcodes tags = new Shortcodes(translation, use -> builtIn(use, translation));
        return liquid().render(
                        body,
                        Map.of(
                                "site",
                                siteVariable,
                                "page",
                                variableOf(translation.entry()),
                                "content",
                                "",
                                "jekyll",
                                Map.of("environment", "production")),
                        new LiquidTags(
                                translation,
                                tags,
                                Paths.join(
                                        config.source(),
                                        config.keys().text("includes_dir").orElse("_includes"))));
    }

    /** An id whose template needs more than the site and the post is not known. */
    Optional<String> feedId(String template, Entry post) {
        return liquid().renderExactly(template, Map.of("site", config.keys().plain(), "post", variableOf(post)));
    }

    /** Returns Jekyll's {@code post.id}: the folder of the post's address, and its slug. */
    String idOf(Entry post) {
        return Paths.folder(urlOf(post).replaceFirst("/$", "")) + "/"
                + JekyllAddresses.slugOf(post.path(), post.keys());
    }

    private Optional<String> builtIn(Shortcode use, Translation translation) {
        return switch (use.name()) {
            case "highlight" ->
                Optional.of(Markup.fence(use.rest().replace("mark_lines", "hl_lines"), Markup.dedented(use.inner())));
            case "post_url", "link" -> Optional.of(addressOf(use, translation));
            case "seo", "feed_meta" -> Optional.of("");
            default -> OwnShortcodes.embed(use.name(), use.arguments());
        };
    }

    private String addressOf(Shortcode use, Translation translation) {
        String name = Paths.join(String.join(" ", use.arguments().positional()));
        Optional<Entry> target = use.name().equals("link")
                ? translation.index().inFile(Paths.join(config.source(), name))
                : translation.index().named(Paths.name(name)).stream()
                        .max(Comparator.comparing(entry -> entry.path().contains(name)));
        if (target.isEmpty() && use.name().equals("post_url")) {
            translation.warn(use.typed(), "names no post in this folder.");
        }
        return target.flatMap(Entry::address)
                .map(SitePath::encode)
                .orElseGet(() -> SitePath.encode(site.address(name)));
    }

    /** Only what readers could see is listed. The site's time is its newest post's, so that a page does not change at every sync. */
    private Map<String, Object> siteOf(SiteIndex index) {
        Map<String, Object> variable = new HashMap<>(config.keys().plain());
        Map<String, List<Entry>> shown = index.entries().stream()
                .filter(Entry::isShown)
                .sorted(Comparator.comparing((Entry entry) ->
                                dateOf(entry).map(ZonedDateTime::toInstant).orElse(Instant.EPOCH))
                        .reversed())
                .collect(Collectors.groupingBy(
                        entry -> config.collectionOf(Paths.below(config.source(), entry.path()))));
        shown.forEach((collection, entries) -> variable.put(
                collection.isEmpty() ? "pages" : collection,
                entries.stream().map(this::variableOf).toList()));
        List<Entry> posts = shown.getOrDefault("posts", List.of());
        for (String kind : List.of("tags", "categories")) {
            Map<String, List<Object>> byName = new LinkedHashMap<>();
            posts.forEach(post -> post.keys()
                    .texts(kind)
                    .forEach(name -> byName.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(variableOf(post))));
            variable.put(kind, byName);
        }
        posts.stream().findFirst().flatMap(this::dateOf).ifPresent(newest -> variable.put("time", newest));
        variable.put(
                "data",
                SiteData.in(
                        files,
                        Paths.join(
                                config.source(), config.keys().text("data_dir").orElse("_data"))));
        variable.putIfAbsent("github", Map.of("url", site.origin() + site.base()));
        return variable;
    }

    private Map<String, Object> variableOf(Entry entry) {
        Map<String, Object> variable = new HashMap<>(entry.keys().plain());
        variable.putAll(Map.of(
                "url",
                SitePath.encode(urlOf(entry)),
                "id",
                idOf(entry),
                "path",
                entry.path(),
                "name",
                Paths.name(entry.path()),
                "slug",
                JekyllAddresses.slugOf(entry.path(), entry.keys())));
        dateOf(entry).ifPresent(date -> variable.put("date", date));
        return variable;
    }

    private String urlOf(Entry entry) {
        return entry.address()
                .map(address -> address.startsWith(site.base())
                        ? address.substring(site.base().length())
                        : address)
                .orElse("");
    }

    private Optional<ZonedDateTime> dateOf(Entry entry) {
        return addresses.dateOf(entry.path(), entry.keys());
    }

    private Liquid liquid() {
        if (liquid == null) {
            liquid = new Liquid(site);
        }
        return liquid;
    }
}
