package org.devlog.siteimport.sitemap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.format.site.SiteBundle;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/** The addresses of the old site, from the files that {@code old_sitemap} names. Only files in the folder are read. */
public final class OldSitemap {
    /** Matches "https://www." in "https://www.example.com". */
    private static final Pattern SCHEME_AND_WWW = Pattern.compile("^[a-z:]*+//(?:www\\.)?");

    /** Matches the host of a site that was built for a preview, such as "localhost:8080". */
    private static final Pattern LOCAL_HOST =
            Pattern.compile("(?:localhost|127\\.0\\.0\\.1|0\\.0\\.0\\.0|)(?::\\d++)?");

    private final SiteFiles folder;
    private final boolean isSet;
    private final Set<Path> realFiles = new HashSet<>();
    private final Map<String, ListedAddress> byAddress = new LinkedHashMap<>();
    private int onOtherHosts;

    /**
     * Reads the files.
     *
     * @throws Failure.Unreadable naming the file that is missing or broken
     */
    public OldSitemap(SiteFiles folder, FolderOptions options) {
        this.folder = folder;
        isSet = options.keys().has(FolderOptions.OLD_SITEMAP);
        String place = FolderOptions.FILE + ":" + options.keys().line(FolderOptions.OLD_SITEMAP) + ": ";
        for (String written : options.keys().texts(FolderOptions.OLD_SITEMAP)) {
            Optional<String> objection = objectionTo(written);
            if (objection.isPresent()) {
                throw new Failure.Unreadable(
                        place + FolderOptions.OLD_SITEMAP + " names " + written + ", " + objection.get());
            }
            List<ListedAddress> listed = readWithItsSitemaps(SlashPaths.join(written));
            if (listed.isEmpty() && byAddress.isEmpty()) {
                throw new Failure.Unreadable(written + ": It lists no address. Download it again from the old site.");
            }
            add(listed);
        }
    }

    /** Tells whether {@code devlog.yml} has the key, even with an empty list. */
    public boolean isSet() {
        return isSet;
    }

    public boolean isEmpty() {
        return byAddress.isEmpty();
    }

    /** Tells whether this is one of the files that were read. */
    public boolean cameFrom(Path file) {
        return realFiles.contains(file);
    }

    /** Returns the scheme and host of the old site, unless the files come from a build for a local preview. */
    public Optional<String> origin() {
        return byAddress.values().stream()
                .filter(address -> !LOCAL_HOST.matcher(hostOf(address)).matches())
                .map(ListedAddress::origin)
                .findFirst();
    }

    List<ListedAddress> addresses() {
        return List.copyOf(byAddress.values());
    }

    /** Counts the addresses that belong to other sites, as the items of a feed of links do. */
    int onOtherHosts() {
        return onOtherHosts;
    }

    private Optional<String> objectionTo(String written) {
        if (written.contains("://")) {
            return Optional.of("but Devlog downloads nothing. Save the file in this folder, and give its path.");
        }
        if (!folder.has(written) || folder.realPathOf(written).startsWith("../")) {
            return Optional.of("but this folder has no such file. Put a copy in the folder of " + FolderOptions.FILE
                    + ", and give its path from there.");
        }
        return Optional.empty();
    }

    private List<ListedAddress> readWithItsSitemaps(String first) {
        List<ListedAddress> listed = new ArrayList<>();
        Deque<String> unread = new ArrayDeque<>(List.of(first));
        while (!unread.isEmpty()) {
            String path = unread.remove();
            if (realFiles.add(folder.root().resolve(folder.realPathOf(path)))) {
                SitemapFile file = read(path);
                listed.addAll(file.addresses());
                file.sitemaps().forEach(sitemap -> unread.add(copyOf(sitemap, path)));
            }
        }
        return listed;
    }

    private SitemapFile read(String path) {
        if (folder.realPathOf(path).startsWith(SiteBundle.FOLDER)) {
            throw new Failure.Unreadable(
                    path + ": Every file in .site is published. Move the old sitemap to another folder.");
        }
        try {
            return folder.parseStream(path, SitemapFile::read);
        } catch (IOException e) {
            throw new Failure.Unreadable(path + ": It cannot be read (" + e.getMessage() + "). Download it again.");
        } catch (Failure.Unreadable broken) {
            throw new Failure.Unreadable(
                    path + (broken.line() == 0 ? "" : ":" + broken.line()) + ": " + broken.reason());
        }
    }

    /**
     * Finds the copy of a sitemap that an index names. For "/blog/en/sitemap.xml", it tries that path from the index's
     * folder, then "en/sitemap.xml", and then "sitemap.xml". The copy may have been compressed or unpacked.
     */
    private String copyOf(ListedAddress sitemap, String index) {
        String home = SlashPaths.folder(index);
        String whole = SlashPaths.join(sitemap.path());
        for (String rest = whole; !rest.isEmpty(); rest = SlashPaths.below(SlashPaths.firstSegment(rest), rest)) {
            String path = SlashPaths.join(home, rest);
            Optional<String> copy =
                    folder.firstOf(path, path.endsWith(".gz") ? SlashPaths.withoutExtension(path) : path + ".gz");
            // An index may name itself. But "en/sitemap.xml" must not be taken for the index "sitemap.xml".
            if (copy.isPresent() && (rest.equals(whole) || !copy.get().equals(index))) {
                return copy.get();
            }
        }
        throw new Failure.Unreadable(index + ": This index names " + sitemap.origin() + sitemap.shown()
                + ", and Devlog downloads nothing. Save that file as " + SlashPaths.join(home, whole) + ".");
    }

    private void add(List<ListedAddress> listed) {
        String host = commonestHost(listed);
        List<ListedAddress> own = listed.stream()
                .filter(address -> address.origin().isEmpty() || hostOf(address).equals(host))
                .toList();
        onOtherHosts += listed.size() - own.size();
        Map<String, Set<String>> queriesByPath = own.stream()
                .collect(Collectors.groupingBy(
                        ListedAddress::path, Collectors.mapping(ListedAddress::query, Collectors.toSet())));
        for (ListedAddress address : own) {
            // A query that does not tell two pages apart only tracks the reader, as "?utm_source=rss" does.
            boolean namesThePage = address.wordpressId().isPresent()
                    || queriesByPath.getOrDefault(address.path(), Set.of()).size() > 1;
            ListedAddress kept = namesThePage ? address : address.withoutQuery();
            byAddress.merge(SitePath.normal(kept.path()) + "?" + kept.query(), kept, ListedAddress::completedBy);
        }
    }

    private static String commonestHost(List<ListedAddress> listed) {
        Map<String, Long> counts = listed.stream()
                .collect(Collectors.groupingBy(OldSitemap::hostOf, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private static String hostOf(ListedAddress address) {
        return SCHEME_AND_WWW.matcher(address.origin().toLowerCase(Locale.ROOT)).replaceFirst("");
    }
}
