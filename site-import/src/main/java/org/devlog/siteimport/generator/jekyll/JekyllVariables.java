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
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.syntax.liquid.SiteData;

/** Builds the {@code site} and {@code page} variables that Jekyll gives to Liquid. */
record JekyllVariables(SiteFiles files, JekyllConfig config, OldSite site, JekyllAddresses addresses) {
    /**
     * Only what readers can see is listed. {@code site.time} is the date of the newest post and not the present time,
     * so that a page does not change at every sync.
     */
    Map<String, Object> ofSite(SiteIndex index) {
        Map<String, Object> variable =
                new HashMap<>(files.publishable(config.keys()).toMap());
        Map<String, List<Entry>> byCollection = index.entries().stream()
                .filter(Entry::isVisible)
                .sorted(Comparator.comparing(this::instantOf).reversed())
                .collect(Collectors.groupingBy(this::collectionOf));
        byCollection.forEach((collection, entries) -> variable.put(
                collection.isEmpty() ? "pages" : collection,
                entries.stream().map(this::ofPage).toList()));

        List<Entry> posts = byCollection.getOrDefault("posts", List.of());
        variable.put("tags", groupedBy("tags", posts));
        variable.put("categories", groupedBy("categories", posts));
        if (!posts.isEmpty()) {
            dateOf(posts.get(0)).ifPresent(newest -> variable.put("time", newest));
        }
        String dataFolder =
                SlashPaths.join(config.source(), config.keys().text("data_dir").orElse("_data"));
        variable.put("data", SiteData.in(files, dataFolder));
        variable.putIfAbsent("github", Map.of("url", site.origin() + site.base()));
        return variable;
    }

    Map<String, Object> ofPage(Entry entry) {
        Map<String, Object> variable = new HashMap<>(entry.keys().toMap());
        variable.put("url", SitePath.encode(urlOf(entry)));
        variable.put("id", idOf(entry));
        variable.put("path", entry.path());
        variable.put("name", SlashPaths.name(entry.path()));
        variable.put("slug", JekyllAddresses.slugOf(entry.path(), entry.keys()));
        dateOf(entry).ifPresent(date -> variable.put("date", date));
        return variable;
    }

    /** Returns Jekyll's {@code post.id}: the folder of the post's address, and its slug. */
    String idOf(Entry post) {
        String folder = SlashPaths.folder(Affixes.withoutSuffix(urlOf(post), "/"));
        return folder + "/" + JekyllAddresses.slugOf(post.path(), post.keys());
    }

    private Map<String, List<Object>> groupedBy(String key, List<Entry> posts) {
        Map<String, List<Object>> groups = new LinkedHashMap<>();
        for (Entry post : posts) {
            for (String name : post.keys().texts(key)) {
                groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(ofPage(post));
            }
        }
        return groups;
    }

    /** Jekyll's {@code page.url} does not start with the site's base. */
    private String urlOf(Entry entry) {
        return Affixes.withoutPrefix(entry.address().orElse(""), site.base());
    }

    private String collectionOf(Entry entry) {
        return config.collectionOf(SlashPaths.below(config.source(), entry.path()));
    }

    private Instant instantOf(Entry entry) {
        return dateOf(entry).map(ZonedDateTime::toInstant).orElse(Instant.EPOCH);
    }

    private Optional<ZonedDateTime> dateOf(Entry entry) {
        return addresses.dateOf(entry.path(), entry.keys());
    }
}
