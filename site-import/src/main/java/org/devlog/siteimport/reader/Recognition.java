package org.devlog.siteimport.reader;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.generator.astro.Astro;
import org.devlog.siteimport.generator.eleventy.Eleventy;
import org.devlog.siteimport.generator.hexo.Hexo;
import org.devlog.siteimport.generator.hugo.Hugo;
import org.devlog.siteimport.generator.jekyll.Jekyll;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.other.OtherGenerator;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.generator.zola.Zola;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Finds the site that a folder belongs to. The site's root may be the folder itself, a folder above it or a folder
 * inside it. If there is no site, the folder is read as plain notes.
 */
record Recognition(SiteFiles files, Generator generator, FolderOptions options) {
    /**
     * All generators, by their names in {@code devlog.yml}. Add a new generator here. The first kind that recognises a
     * folder wins, so a kind must come before any other kind that would also recognise its files.
     */
    private static final List<Kind> KINDS = List.of(
            new Kind("astro", Astro::isAt, Astro::new),
            new Kind("eleventy", Eleventy::isAt, Eleventy::new),
            new Kind("hexo", Hexo::isAt, Hexo::new),
            new Kind("zola", Zola::isAt, Zola::new),
            new Kind("hugo", Hugo::isAt, Hugo::new),
            new Kind("jekyll", Jekyll::isAt, Jekyll::new),
            new Kind("obsidian", Vault::isAt, Vault::new),
            new Kind("quartz", files -> false, Vault::new),
            new Kind("other", files -> false, OtherGenerator::new),
            new Kind("notes", files -> false, Notes::new));

    /** These are looked for only afterwards, because such a site may hold a vault or a site of one of the kinds above. */
    private static final List<Kind> OTHER_KINDS = List.of(new Kind("other", OtherGenerator::isAt, OtherGenerator::new));

    private static final int MAX_LEVELS_UP = 8;

    /** Matches "site" and "docs/site", but no deeper folder. */
    private static final Pattern ONE_OR_TWO_LEVELS = Pattern.compile("[^/]+(?:/[^/]+)?");

    private record Kind(String name, Predicate<SiteFiles> isAt, Function<SiteFiles, Generator> create) {}

    /**
     * Looks for a site inside the folder only if {@code wholeFolder} is true.
     *
     * @param earlierPosts files that the blog already has as posts, and that must not end up outside the site
     */
    static Recognition of(SiteFiles folder, boolean wholeFolder, Set<Path> earlierPosts) {
        FolderOptions options = FolderOptions.in(folder);
        Recognition site = among(KINDS, folder, options, wholeFolder)
                .orElseGet(() -> new Recognition(folder, new Notes(folder), options));
        if (!(site.generator() instanceof Notes || site.isJekyllWithoutConfiguration())) {
            return site;
        }
        return among(OTHER_KINDS, folder, options, wholeFolder)
                .filter(other -> other.generator() instanceof OtherGenerator && site.yieldsTo(other, folder))
                .filter(other -> earlierPosts.stream()
                        .allMatch(file -> file.startsWith(other.files().root())))
                .orElse(site);
    }

    private static Optional<Recognition> among(
            List<Kind> kinds, SiteFiles folder, FolderOptions options, boolean wholeFolder) {
        Optional<Recognition> site = at(kinds, folder, options).or(() -> above(kinds, folder));
        if (site.isEmpty()
                && wholeFolder
                && !options.addsToPosts()
                && !options.keys().has("posts")) {
            return below(kinds, folder);
        }
        return site;
    }

    /** The site's root moves only if no {@code devlog.yml} is lost by that, because it may exclude private files. */
    private boolean yieldsTo(Recognition other, SiteFiles folder) {
        boolean hasOwnSettings = options.describesFolder()
                || (files.has(FolderOptions.FILE) && !files.root().equals(folder.root()));
        return files.root().equals(other.files().root()) || !hasOwnSettings;
    }

    Recognition with(FolderOptions other) {
        return new Recognition(files, generator, other);
    }

    private static Optional<Recognition> at(List<Kind> kinds, SiteFiles files, FolderOptions options) {
        return options.generator()
                .map(name -> kindNamed(name, options))
                .or(() -> kinds.stream().filter(kind -> kind.isAt().test(files)).findFirst())
                .map(kind -> new Recognition(files, kind.create().apply(files), options));
    }

    private static Kind kindNamed(String name, FolderOptions options) {
        for (Kind kind : KINDS) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        String names = KINDS.stream().map(Kind::name).sorted().collect(Collectors.joining(", "));
        throw new Failure.Unreadable(FolderOptions.FILE + ":" + options.keys().line("generator")
                + ": The generator must be one of " + names + ".");
    }

    /**
     * Searches the parent folders, up to the root of the Git repository. The nearest site wins, unless it
     * {@link #yieldsToAnOuterSite}.
     */
    private static Optional<Recognition> above(List<Kind> kinds, SiteFiles folder) {
        Optional<Recognition> found = Optional.empty();
        Path root = folder.root();
        for (int level = 0; level < MAX_LEVELS_UP && !isTopOfSearch(root); level++) {
            root = requireNonNull(root.getParent());
            SiteFiles files = folder.withRoot(root);
            String pathInSite = files.pathOf(folder.root());
            Optional<Recognition> outer =
                    siteOrNotesAt(kinds, files).filter(site -> site.generator().holdsContent(pathInSite));
            if (outer.isPresent() && (found.isEmpty() || found.get().yieldsToAnOuterSite())) {
                found = outer;
            }
        }
        return found;
    }

    private static boolean isTopOfSearch(Path folder) {
        return folder.getParent() == null || Files.exists(folder.resolve(".git"));
    }

    /** A folder that no generator recognises is the root of plain notes if it has a {@code devlog.yml}. */
    private static Optional<Recognition> siteOrNotesAt(List<Kind> kinds, SiteFiles files) {
        FolderOptions options = FolderOptions.in(files);
        Optional<Recognition> site = at(kinds, files, options);
        if (site.isEmpty() && files.has(FolderOptions.FILE)) {
            return Optional.of(new Recognition(files, new Notes(files), options));
        }
        return site;
    }

    /** A vault, or a Jekyll folder without a configuration file, may be only the content folder of another site. */
    private boolean yieldsToAnOuterSite() {
        return generator instanceof Vault || isJekyllWithoutConfiguration();
    }

    private boolean isJekyllWithoutConfiguration() {
        return generator instanceof Jekyll
                && files.firstOf("_config.yml", "_config.yaml", "_config.toml").isEmpty();
    }

    /**
     * A repository may keep its site in a subfolder. That site counts only if it has more than half of the Markdown
     * files, so that an example site among notes is not taken for the blog.
     */
    private static Optional<Recognition> below(List<Kind> kinds, SiteFiles folder) {
        List<String> markdownFiles = folder.all().stream()
                .filter(path -> PostPaths.isPost(SlashPaths.name(path)))
                .toList();
        Map<String, Long> countsBySubfolder = markdownFiles.stream()
                .flatMap(path -> SlashPaths.foldersAbove(path).stream())
                .filter(ONE_OR_TWO_LEVELS.asMatchPredicate())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        return countsBySubfolder.entrySet().stream()
                .filter(count -> 2 * count.getValue() > markdownFiles.size())
                .map(count -> folder.withRoot(folder.root().resolve(count.getKey())))
                .flatMap(files -> at(kinds, files, FolderOptions.in(files)).stream())
                .findFirst();
    }
}
