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
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Presentation;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads a folder as the site that it belongs to. The paths that it takes and gives are relative to that folder. */
public final class SiteReader {
    private final SiteFiles folder;
    private final Recognition site;
    private final Predicate<Path> ignored;
    private final Map<String, Set<String>> translatedStems = new HashMap<>();
    private @Nullable SiteSurvey survey;
    private @Nullable SiteIndex index;

    /**
     * Takes the folder's real path, and a test for what Git ignores.
     *
     * @param asAWhole false for a folder that merely holds a file which was named
     */
    public SiteReader(Path root, boolean asAWhole, Predicate<Path> ignored) {
        folder = new SiteFiles(root);
        site = Recognition.of(folder, asAWhole);
        this.ignored = ignored;
    }

    /** Completes "Recognised …". */
    public String description() {
        String place = folder.pathOf(site.files().root());
        return site.generator().description() + (place.isEmpty() ? "" : " in " + place);
    }

    public Path root() {
        return site.files().root();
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

    /** Returns the folder outside which nothing is read: the one that was named, or the site's root above it. */
    public Path boundary() {
        return folder.root().startsWith(site.files().root()) ? site.files().root() : folder.root();
    }

    /** Says what each of the folder's files is, by its path. Those that Git ignores are not among them. */
    public SortedMap<String, Entry> entries() {
        SortedMap<String, Entry> entries = new TreeMap<>();
        folder.all().stream()
                .filter(path -> isOutsideSite(path)
                        && PostPaths.isPost(Paths.name(path))
                        && !ignored.test(folder.root().resolve(path)))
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
                        !isOutsideSite(path) && ignored.test(folder.root().resolve(path)))
                .map(this::inSite)
                .filter(path -> site.generator().reads(path)
                        && site.generator().leavesOut(path).isEmpty())
                .count();
    }

    public List<String> linkedFolders() {
        return folder.linkedFolders().stream()
                .filter(path -> !isOutsideSite(path) && site.generator().reads(inSite(path) + "/a.md"))
                .toList();
    }

    /** Translates a file's text, or an earlier version of it. One that the site leaves out, and that was named outright, goes as it is. */
    public Translated translate(String path, String text) {
        String inSite = inSite(path);
        if (isOutsideSite(path) || isSentAsItIs(inSite)) {
            return Translated.asItIs(text);
        }
        SourceFile file = site.generator().read(inSite, text);
        Entry entry = survey().judged(file);
        if (entry.role() == Entry.Role.LEFT_OUT) {
            return Translated.asItIs(text);
        }
        Optional<String> shared =
                survey().entryOf(inSite).flatMap(known -> known.keys().text(Presentation.TRANSLATION_KEY));
        return new Translator(site.generator(), index())
                .translate(entry.with(entry.keys().orElse(Presentation.TRANSLATION_KEY, shared)), file, text);
    }

    /** Returns the slug for a file whose own name, or whose front matter, would give a poor one. */
    public Optional<Slug> slugOf(String path) {
        String inSite = inSite(path);
        Optional<Entry> entry = isSentAsItIs(inSite)
                ? Optional.of(Entry.of(inSite, true, Fields.NONE, List.of()))
                : survey().entryOf(inSite);
        return entry.flatMap(found -> BetterSlugs.of(found, () -> index().entries()));
    }

    /** Finds the file that the old site served at an address which starts with a slash. */
    public Optional<Path> fileAt(String address) {
        Optional<String> found = isPlainNotes()
                ? oldSite().staticFolders().stream()
                        .map(top -> Paths.join(top, address))
                        .filter(site.files()::has)
                        .findFirst()
                : index().fileAt(address);
        return found.or(() -> Optional.of(folder.pathOf(folder.root().resolve(Paths.join(address))))
                        .filter(folder::has)
                        .map(this::inSite))
                .map(site.files().root()::resolve);
    }

    /** Tells whether a link leads to one of the site's posts, pages or lists, as far as that can be told without the server. */
    public boolean leadsAnywhere(String path, Link link) {
        return new LinkGuess(index(), inSite(path), isPlainNotes()).leadsAnywhere(link);
    }

    private boolean isSentAsItIs(String inSite) {
        return (SiteSurvey.isPlain(site, inSite) && !hasTranslationBeside(inSite))
                || (site.generator().leavesOut(inSite).isPresent()
                        && site.options().roleOf(inSite).isEmpty());
    }

    private boolean hasTranslationBeside(String inSite) {
        return translatedStems
                .computeIfAbsent(
                        Paths.folder(inSite),
                        beside -> site.files().namesIn(beside).stream()
                                .filter(name -> FileName.isMarkdown(name) && !SiteSurvey.isPlain(site, name))
                                .map(name -> Paths.stem(Paths.stem(name)))
                                .collect(Collectors.toSet()))
                .contains(Paths.stem(inSite));
    }

    private boolean isOutsideSite(String path) {
        return !folder.root().resolve(path).normalize().startsWith(site.files().root());
    }

    private String inSite(String path) {
        return site.files().pathOf(folder.root().resolve(path).normalize());
    }

    private SiteSurvey survey() {
        if (survey == null) {
            survey = new SiteSurvey(
                    site, path -> ignored.test(site.files().root().resolve(path)));
        }
        return survey;
    }

    private SiteIndex index() {
        if (index == null) {
            index = new SiteIndex(site.generator(), site.files(), site.options(), survey().entries());
        }
        return index;
    }
}
