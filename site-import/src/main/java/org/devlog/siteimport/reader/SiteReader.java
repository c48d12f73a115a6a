package org.devlog.siteimport.reader;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Slug;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Presentation;
import org.devlog.format.drafts.PublishMarks;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.format.postfile.RepositoryFiles;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.text.WordProfile;
import org.devlog.siteimport.gate.Gate;
import org.devlog.siteimport.gate.Verdict;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.other.OtherGenerator;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.sitemap.FrontMatterLines;
import org.devlog.siteimport.sitemap.OldSitemap;
import org.devlog.siteimport.sitemap.SitemapCheck;
import org.devlog.siteimport.sitemap.SitemapReport;
import org.jspecify.annotations.Nullable;

/**
 * Reads a folder as part of the site that it belongs to. The paths that it takes and returns are relative to that
 * folder, which is not always the site's root.
 */
public final class SiteReader {
    private static final String ABOUT_FILE = SiteBundle.FOLDER + "about.md";

    private final SiteFiles folder;
    private final Recognition site;
    private final Predicate<Path> withdrawn;
    private final boolean wholeFolder;
    private final Set<Path> keptPosts;
    private final OldSitemap sitemap;
    private final UnchangedFiles unchangedFiles;
    private @Nullable SiteSurvey survey;
    private @Nullable SiteIndex index;

    /**
     * Recognises the site.
     *
     * @param root the folder's real path
     * @param wholeFolder false if the user named only a file in this folder
     * @param ignored tells whether Git ignores a file
     */
    public SiteReader(Path root, boolean wholeFolder, Predicate<Path> ignored) {
        this(new SiteFiles(root, ignored), wholeFolder, file -> false, Set.of());
    }

    private SiteReader(SiteFiles folder, boolean wholeFolder, Predicate<Path> withdrawn, Set<Path> keptPosts) {
        this.folder = folder;
        this.wholeFolder = wholeFolder;
        this.withdrawn = withdrawn;
        this.keptPosts = keptPosts;
        Recognition found = Recognition.of(folder, wholeFolder, keptPosts);
        sitemap = found.options().keys().has(FolderOptions.OLD_SITEMAP)
                ? new OldSitemap(found.files(), found.options())
                : new OldSitemap(folder, FolderOptions.in(folder));
        Set<String> keptPaths = keptPosts.stream().map(found.files()::pathOf).collect(Collectors.toSet());
        String base = found.generator().oldSite().base();
        site = found.with(new FolderOptions(found.options().keys(), keptPaths)
                .withOldUrlIfMissing(sitemap.origin().map(origin -> origin + base)));
        unchangedFiles = new UnchangedFiles(site, sitemap);
    }

    /** Returns a reader for which no post lists or quotes these files, because their posts were withdrawn on the server. */
    public SiteReader withdrawing(Set<Path> files) {
        return new SiteReader(folder, wholeFolder, files::contains, keptPosts);
    }

    /**
     * Returns a reader for which these files stay posts, or this reader if they all do. Earlier releases read the
     * folder of an unknown generator as plain notes, and so made a post of every Markdown file.
     *
     * @param paths the files whose posts the blog has
     */
    public SiteReader keeping(Set<String> paths) {
        if (!(site.generator() instanceof OtherGenerator)) {
            return this;
        }
        Set<String> sameAsBefore = Set.of("", Entry.HELD_BACK, FolderOptions.NOT_NAMED_REASON, RepositoryFiles.REASON);
        Set<Path> files = entries().entrySet().stream()
                .filter(file -> paths.contains(file.getKey())
                        && !sameAsBefore.contains(file.getValue().reason()))
                .map(file -> folder.root().resolve(file.getKey()))
                .collect(Collectors.toSet());
        return files.isEmpty() ? this : new SiteReader(folder, wholeFolder, withdrawn, files);
    }

    /** Returns the gate of the {@link #boundary}. */
    public Gate gate() {
        SiteFiles files = boundary().equals(site.files().root()) ? site.files() : folder;
        return files.gate().excluding(this::isExcluded);
    }

    private boolean isExcluded(Path file) {
        String path = site.files().pathOf(file);
        return sitemap.cameFrom(file)
                || (file.startsWith(site.files().root())
                        && (site.generator().excludes(path) || site.options().excludes(path)));
    }

    /** Lists the posts, templates and data files that the gate has held back so far. */
    public SortedMap<String, Verdict.HeldBack> heldBack() {
        SortedMap<String, Verdict.HeldBack> all = new TreeMap<>();
        for (Map<String, Verdict.HeldBack> some :
                List.of(survey().heldBack(), site.files().heldBack())) {
            some.forEach((path, objection) ->
                    all.put(folder.pathOf(site.files().root().resolve(path)), objection));
        }
        return all;
    }

    /** Lists the templates and data files that the gate has held back so far, by their paths in the site. */
    public Map<String, Verdict.HeldBack> heldBackTemplatesAndData() {
        return site.files().heldBack();
    }

    /** Tells whether a file that is left out says that it is not for readers. Its text is not sent. */
    public boolean saysItIsPrivate(String path, boolean wasChosen) {
        try {
            Fields keys = folder.frontMatter(path);
            return Entry.of(path, true, keys, List.of()).isDraft()
                    || (wasChosen && isVault() && !PublishMarks.isIn(keys));
        } catch (Failure.Unreadable broken) {
            return false;
        }
    }

    /** Returns the words of a file that is left out, to compare them with a post's. The text cannot be had from them. */
    public WordProfile wordsOf(String path) {
        return new WordProfile("", folder.text(path).orElse(""));
    }

    /** Returns the words that follow "Recognised", such as "a Jekyll blog in docs". */
    public String description() {
        String place = folder.pathOf(site.files().root());
        return site.generator().description() + (place.isEmpty() ? "" : " in " + place);
    }

    public Path root() {
        return site.files().root();
    }

    public Generator generator() {
        return site.generator();
    }

    public boolean isVault() {
        return site.generator() instanceof Vault;
    }

    public boolean isPlainNotes() {
        return site.generator() instanceof Notes;
    }

    public OldSite oldSite() {
        return site.options().appliedTo(site.generator().oldSite());
    }

    /** Returns the folder that the user named, or the site's root if that is above it. Nothing outside it is read. */
    public Path boundary() {
        return folder.root().startsWith(site.files().root()) ? site.files().root() : folder.root();
    }

    /** Returns an entry for each of the folder's files, by its path. Files that Git ignores have no entry. */
    public SortedMap<String, Entry> entries() {
        SortedMap<String, Entry> entries = new TreeMap<>();
        folder.all().stream()
                .filter(path -> isOutsideSite(path)
                        && PostPaths.isPost(SlashPaths.name(path))
                        && !gate().isIgnored(folder.root().resolve(path)))
                .forEach(path -> entries.put(path, Entry.leftOut(path, Entry.OUTSIDE_CONTENT)));
        survey().entries()
                .forEach(entry -> entries.put(folder.pathOf(site.files().root().resolve(entry.path())), entry));
        entries.keySet().removeIf(path -> path.startsWith("../"));
        return entries;
    }

    /** Counts the files that would be read if Git did not ignore them. */
    public int countIgnored() {
        return (int) folder.all().stream()
                .filter(path ->
                        !isOutsideSite(path) && gate().isIgnored(folder.root().resolve(path)))
                .map(this::pathInSite)
                .filter(path -> site.generator().reads(path)
                        && site.generator().reasonToLeaveOut(path).isEmpty())
                .count();
    }

    /** Lists the symbolic links to folders that could hold posts. They are not followed. */
    public List<String> linkedFolders() {
        return folder.linkedFolders().stream()
                .filter(path -> !isOutsideSite(path) && site.generator().reads(pathInSite(path) + "/a.md"))
                .toList();
    }

    /**
     * Translates the text of a file, or an earlier version of that text. If the site leaves the file out but the user
     * named it, the text is sent unchanged.
     */
    public TranslatedFile translate(String path, String text) {
        String sitePath = pathInSite(path);
        if (isOutsideSite(path) || unchangedFiles.include(sitePath, text)) {
            return TranslatedFile.unchanged(text);
        }
        SourceFile file = site.generator().read(sitePath, text);
        Entry entry = survey().classify(file);
        if (entry.role() == Entry.Role.LEFT_OUT) {
            return TranslatedFile.unchanged(text);
        }
        Optional<String> translationKey =
                survey().entryOf(sitePath).flatMap(known -> known.keys().text(Presentation.TRANSLATION_KEY));
        return new Translator(site.generator(), index())
                .translate(
                        entry.withKeys(entry.keys().withTextIfMissing(Presentation.TRANSLATION_KEY, translationKey)),
                        file,
                        text);
    }

    /** Returns the slug for a file whose own name, or whose front matter, would give a poor one. */
    public Optional<Slug> slugOf(String path) {
        String sitePath = pathInSite(path);
        Optional<Slug> inHeader = BetterSlugs.inBareFrontMatter(site, sitePath);
        if (inHeader.isPresent()) {
            return inHeader;
        }
        Optional<Entry> entry = unchangedFiles.include(sitePath, "")
                ? Optional.of(Entry.of(sitePath, true, Fields.NONE, List.of()))
                : survey().entryOf(sitePath);
        return entry.flatMap(found -> BetterSlugs.of(found, () -> index().entries()));
    }

    /** Finds the file that the old site served at an address such as "/images/a.png". */
    public Optional<Path> fileAt(String address) {
        Optional<String> found = isPlainNotes()
                ? oldSite().staticFolders().stream()
                        .map(staticFolder -> SlashPaths.join(staticFolder, address))
                        .filter(site.files()::has)
                        .findFirst()
                : index().fileAt(address);
        if (found.isPresent()) {
            return found.map(site.files().root()::resolve);
        }
        String path = folder.pathOf(folder.root().resolve(SlashPaths.join(address)));
        return folder.has(path) ? Optional.of(site.files().root().resolve(pathInSite(path))) : Optional.empty();
    }

    /**
     * Tells whether a link leads to one of the site's posts, pages or lists, as far as that can be told without the
     * server.
     */
    public boolean leadsAnywhere(String path, Link link) {
        return new DryRunLinks(index(), pathInSite(path), isPlainNotes()).leadsAnywhere(link);
    }

    /** Tells whether {@code devlog.yml} has the key {@code old_sitemap}, even with an empty list. */
    public boolean hasOldSitemap() {
        return sitemap.isSet();
    }

    /**
     * Finds the addresses in the old sitemap that will not answer. Returns nothing if there is no such sitemap.
     *
     * @param slugs the slugs of the published posts, by the paths of their files
     * @param usedFiles the images and attachments of those posts
     */
    public Optional<SitemapReport> checkOldSitemap(Map<String, String> slugs, Set<Path> usedFiles) {
        if (sitemap.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> slugsInSite = new HashMap<>();
        slugs.forEach((path, slug) -> slugsInSite.put(pathInSite(path), slug));
        SitemapCheck.Outcome outcome = new SitemapCheck.Outcome(
                survey().entries(),
                slugsInSite,
                address -> fileAt(address).filter(usedFiles::contains).isPresent(),
                folder.has(ABOUT_FILE) || site.files().has(ABOUT_FILE),
                path -> folder.pathOf(root().resolve(path)),
                path -> FrontMatterLines.of(
                        site.generator(), path, site.files().text(path).orElse("")));
        return Optional.of(new SitemapCheck(survey().learnt(), outcome).report());
    }

    private boolean isOutsideSite(String path) {
        return !folder.root().resolve(path).normalize().startsWith(site.files().root());
    }

    private String pathInSite(String path) {
        return site.files().pathOf(folder.root().resolve(path).normalize());
    }

    private SiteSurvey survey() {
        if (survey == null) {
            survey = new SiteSurvey(
                    site, sitemap, path -> isWithdrawn(site.files().root().resolve(path)));
        }
        return survey;
    }

    /** If only one folder of a vault is synced, the vault's other notes are not for readers. */
    private boolean isWithdrawn(Path file) {
        return withdrawn.test(file) || (isVault() && wholeFolder && !file.startsWith(folder.root()));
    }

    private SiteIndex index() {
        if (index == null) {
            index = new SiteIndex(site.generator(), site.files(), site.options(), survey().entries());
        }
        return index;
    }
}
