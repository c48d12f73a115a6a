package org.devlog.siteimport.site;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.OldSiteKeys;

/** A site's posts and pages, by their files and by their old addresses, and the files that it served. */
public final class SiteIndex {
    /** Matches ".html" in "a.html", and "/index.html" in "a/index.html". */
    private static final Pattern HTML_ENDING = Pattern.compile("(?:(?:^|/)index)?\\.html$");

    private final Generator generator;
    private final SiteFiles files;
    private final FolderOptions options;
    private final OldSite site;
    private final List<Entry> withoutText;
    private final Map<String, Entry> byPath = new LinkedHashMap<>();
    private final Map<String, Entry> byAddress = new HashMap<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();

    public SiteIndex(Generator generator, SiteFiles files, FolderOptions options, Collection<Entry> all) {
        List<Entry> entries = all.stream()
                .filter(entry -> entry.role() != Entry.Role.LEFT_OUT)
                .toList();
        withoutText = all.stream()
                .filter(entry -> entry.reason().equals(Entry.NO_TEXT))
                .toList();
        this.generator = generator;
        this.files = files;
        this.options = options;
        site = options.appliedTo(generator.oldSite());
        for (Entry entry : entries) {
            byPath.put(entry.path(), entry);
            entry.address().ifPresent(address -> byAddress.putIfAbsent(keyOf(address), entry));
            byName.computeIfAbsent(
                            normalisedName(SlashPaths.pageName(entry.language().commonPath())),
                            name -> new ArrayList<>())
                    .add(entry);
        }
        // Aliases are added last, so that an alias never takes the main address of another entry.
        entries.forEach(entry -> entry.addresses().forEach(address -> byAddress.putIfAbsent(keyOf(address), entry)));
    }

    /** Tells whether a path leads to a post or a page that readers do not see, also through a symbolic link. */
    boolean isHiddenPost(String path) {
        Entry entry = byPath.get(files.realPathOf(path));
        return entry != null && !entry.isVisible();
    }

    public SiteFiles files() {
        return files;
    }

    public FolderOptions options() {
        return options;
    }

    public OldSite site() {
        return site;
    }

    public Collection<Entry> entries() {
        return byPath.values();
    }

    /** Lists the files that are left out only because they have nothing but front matter. */
    public List<Entry> withoutText() {
        return withoutText;
    }

    public Optional<Entry> entryOfFile(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** Finds what was at a decoded path of the old site, which may leave out the site's base. */
    public Optional<Entry> entryAt(String address) {
        return Optional.ofNullable(byAddress.get(keyOf(address)))
                .or(() -> Optional.ofNullable(byAddress.get(keyOf(site.address(address)))));
    }

    /** Tells whether the old site had a feed or a list of posts at this path, according to the posts that it listed. */
    public boolean hasListAt(String path) {
        return entries().stream()
                .anyMatch(entry -> entry.keys().texts(OldSiteKeys.LISTED_AT).contains(path));
    }

    /** Lists the entries whose file, or whose folder for an index file, has this name in any letter case. */
    public List<Entry> named(String name) {
        return byName.getOrDefault(normalisedName(name), List.of());
    }

    /** Finds the file that the old site served at a decoded path: in a static folder, or beside a post. */
    public Optional<String> fileAt(String address) {
        String path = SlashPaths.join(address);
        Stream<String> inStaticFolders = Stream.of(SlashPaths.below(SlashPaths.join(site.base()), path), path)
                .flatMap(rest -> site.staticFolders().stream().map(folder -> SlashPaths.join(folder, rest)));
        Stream<String> besidePosts = SlashPaths.foldersAbove(path).stream()
                .flatMap(folder -> entryAt(folder).stream()
                        .map(post -> SlashPaths.join(generator.resourcesOf(post), SlashPaths.below(folder, path))));
        return Stream.concat(inStaticFolders, besidePosts).filter(files::has).findFirst();
    }

    /**
     * Returns an address that leads the server to an entry. That is the entry's old address if it can be used.
     * Otherwise it is the relative path of the entry's file, or its slug if the file is HTML or MDX.
     */
    public String linkTo(Entry target, Entry from) {
        Optional<String> oldAddress = target.address()
                .filter(address ->
                        !SitePath.isReserved(SitePath.normal(address)) || address.startsWith(SitePath.ABOUT));
        if (oldAddress.isPresent()) {
            return SitePath.encode(oldAddress.get());
        }
        if (target.path().endsWith(".html") || target.path().endsWith(".mdx")) {
            String markdownPath = SlashPaths.withoutExtension(target.path()) + ".md";
            return SitePath.encode("/" + FileName.of(markdownPath).slug());
        }
        return SitePath.encode(relativePath(target.path(), from));
    }

    /** Returns the path of a file relative to an entry's. */
    public static String relativePath(String path, Entry from) {
        List<String> above = SlashPaths.foldersAbove(from.path());
        String commonFolder = above.stream()
                .filter(folder -> SlashPaths.isWithin(path, folder))
                .findFirst()
                .orElse("");
        return "../".repeat(above.indexOf(commonFolder)) + SlashPaths.below(commonFolder, path);
    }

    /** Normalises a name's Unicode form and letter case, which differ between file systems and between authors. */
    public static String normalisedName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String keyOf(String address) {
        return HTML_ENDING.matcher(normalisedName(SlashPaths.join(address))).replaceFirst("");
    }
}
