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
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;

/** A site's posts and pages, by their files and by their old addresses, and the files that it served. */
public final class SiteIndex {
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
            byName.computeIfAbsent(folded(Paths.ownName(entry.language().commonPath())), any -> new ArrayList<>())
                    .add(entry);
        }
        entries.forEach(entry -> entry.addresses().forEach(address -> byAddress.putIfAbsent(keyOf(address), entry)));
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

    public Optional<Entry> inFile(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** Finds what was at a decoded path of the old site, which may leave out the site's base. */
    public Optional<Entry> at(String address) {
        return Optional.ofNullable(byAddress.get(keyOf(address)))
                .or(() -> Optional.ofNullable(byAddress.get(keyOf(site.address(address)))));
    }

    /** Lists the entries whose file, or whose folder for an index file, has this name in any letter case. */
    public List<Entry> named(String name) {
        return byName.getOrDefault(folded(name), List.of());
    }

    /** Finds the file that the old site served at a decoded path: in a static folder, or beside a post. */
    public Optional<String> fileAt(String address) {
        String path = Paths.join(address);
        Stream<String> served = Stream.of(Paths.below(Paths.join(site.base()), path), path)
                .flatMap(rest -> site.staticFolders().stream().map(folder -> Paths.join(folder, rest)));
        Stream<String> beside = Paths.foldersAbove(path).stream()
                .flatMap(folder -> at(folder).stream()
                        .map(post -> Paths.join(generator.resourcesOf(post), Paths.below(folder, path))));
        return Stream.concat(served, beside).filter(files::has).findFirst();
    }

    /** Returns an address that the server follows to an entry: its old one, or else the way to its file, or the name of one that is not Markdown. */
    public String linkTo(Entry target, Entry from) {
        return SitePath.encode(target.address()
                .filter(address -> !SitePath.isReserved(SitePath.normal(address)) || address.startsWith(SitePath.ABOUT))
                .orElseGet(() ->
                        target.path().endsWith(".html") || target.path().endsWith(".mdx")
                                ? "/"
                                        + FileName.of(Paths.withoutExtension(target.path()) + ".md")
                                                .slug()
                                : wayTo(target.path(), from)));
    }

    /** Returns the path of a file relative to an entry's. */
    public static String wayTo(String path, Entry from) {
        List<String> above = Paths.foldersAbove(from.path());
        String shared = above.stream()
                .filter(folder -> Paths.isWithin(path, folder))
                .findFirst()
                .orElse("");
        return "../".repeat(above.indexOf(shared)) + Paths.below(shared, path);
    }

    /** Folds a name so that it matches however a file system or an author spells it. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String keyOf(String address) {
        return folded(Paths.join(address)).replaceFirst("(?:(?:^|/)index)?\\.html$", "");
    }
}
