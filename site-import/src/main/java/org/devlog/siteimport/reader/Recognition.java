package org.devlog.siteimport.reader;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.generator.astro.Astro;
import org.devlog.siteimport.generator.eleventy.Eleventy;
import org.devlog.siteimport.generator.hexo.Hexo;
import org.devlog.siteimport.generator.hugo.Hugo;
import org.devlog.siteimport.generator.jekyll.Jekyll;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.generator.zola.Zola;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;

/** Finds the site that a folder is, lies in or holds. A folder that is none of these is read as notes. */
record Recognition(SiteFiles files, Generator generator, FolderOptions options) {
    /** Kinds that have the same files as a later one come before it. */
    private static final List<Kind> KINDS = List.of(
            new Kind("astro", Astro::isAt, Astro::new),
            new Kind("eleventy", Eleventy::isAt, Eleventy::new),
            new Kind("hexo", Hexo::isAt, Hexo::new),
            new Kind("zola", Zola::isAt, Zola::new),
            new Kind("hugo", Hugo::isAt, Hugo::new),
            new Kind("jekyll", Jekyll::isAt, Jekyll::new),
            new Kind("obsidian", Vault::isAt, Vault::new),
            new Kind("quartz", any -> false, Vault::new),
            new Kind("notes", any -> false, Notes::new));

    private static final int MOST_LEVELS_UP = 8;

    private record Kind(String name, Predicate<SiteFiles> isAt, Function<SiteFiles, Generator> reader) {}

    /** Only a folder that is read as a whole is searched for a site inside it. */
    static Recognition of(SiteFiles folder, boolean asAWhole) {
        FolderOptions options = FolderOptions.in(folder);
        Optional<Recognition> here = at(folder, options);
        return here.or(() -> above(folder))
                .or(() -> !asAWhole || options.addsToPosts() || options.keys().has("posts")
                        ? Optional.empty()
                        : below(folder))
                .orElseGet(() -> new Recognition(folder, new Notes(folder), options));
    }

    private static Optional<Recognition> at(SiteFiles files, FolderOptions options) {
        Optional<Kind> named = options.generator()
                .map(name -> KINDS.stream()
                        .filter(kind -> kind.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new Failure.Unreadable(FolderOptions.FILE + ":"
                                + options.keys().line("generator") + ": The generator must be one of "
                                + KINDS.stream().map(Kind::name).sorted().collect(Collectors.joining(", ")) + ".")));
        return named.or(() ->
                        KINDS.stream().filter(kind -> kind.isAt().test(files)).findFirst())
                .map(kind -> new Recognition(files, kind.reader().apply(files), options));
    }

    /** The search ends at the top of a repository. The outermost site wins, since a vault may be the content of a generator's. */
    private static Optional<Recognition> above(SiteFiles folder) {
        Optional<Recognition> found = Optional.empty();
        Path root = folder.root();
        for (int level = 0;
                level < MOST_LEVELS_UP && root.getParent() != null && !Files.exists(root.resolve(".git"));
                level++) {
            root = requireNonNull(root.getParent());
            SiteFiles files = new SiteFiles(root);
            Optional<Recognition> site = at(files, FolderOptions.in(files))
                    .or(() -> Optional.of(files)
                            .filter(any -> files.has(FolderOptions.FILE))
                            .map(any -> new Recognition(files, new Notes(files), FolderOptions.in(files))))
                    .filter(one -> one.generator().holdsContent(files.pathOf(folder.root())));
            found = site.isPresent()
                            && found.map(Recognition::yieldsToAnOuterSite).orElse(true)
                    ? site
                    : found;
        }
        return found;
    }

    private boolean yieldsToAnOuterSite() {
        return generator instanceof Vault
                || (generator instanceof Jekyll
                        && files.firstOf("_config.yml", "_config.yaml", "_config.toml")
                                .isEmpty());
    }

    /** A repository may keep its site in a folder. That counts if it has most of the Markdown, and so is no mere example among notes. */
    private static Optional<Recognition> below(SiteFiles folder) {
        List<String> markdown = folder.all().stream()
                .filter(path -> PostPaths.isPost(Paths.name(path)))
                .toList();
        return markdown.stream()
                .flatMap(path -> Paths.foldersAbove(path).stream())
                .filter(inner -> inner.matches("[^/]+(?:/[^/]+)?"))
                .collect(Collectors.groupingBy(inner -> inner, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(count -> 2 * count.getValue() > markdown.size())
                .map(count -> new SiteFiles(folder.root().resolve(count.getKey())))
                .flatMap(files -> at(files, FolderOptions.in(files)).stream())
                .findFirst();
    }
}
