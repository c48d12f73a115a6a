package org.devlog.siteimport.reader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Presentation;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.RepositoryFiles;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.other.OtherGenerator;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.sitemap.LearntAddresses;
import org.devlog.siteimport.sitemap.OldSitemap;
import org.devlog.siteimport.sitemap.PostTraits;

/** Asks a site's generator whether each file is a post, a page or left out. */
final class SiteSurvey {
    /** Matches "about.fr.md" and "posts/a.zh-Hans.md". */
    private static final Pattern MAY_HAVE_LANGUAGE = Pattern.compile(".*\\.[a-z]{2}(?:-[A-Za-z]{2,4})?\\.\\w+");

    private final Recognition site;
    private final OldSite oldSite;
    private final Map<String, Verdict.HeldBack> heldBack = new TreeMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final OldSitemap sitemap;
    private final List<PostTraits> candidates = new ArrayList<>();
    private final LearntAddresses learnt;

    /**
     * Files that the gate does not pass are not read, so that none of their content can appear in another post.
     *
     * @param withdrawn tells the files that readers do not see although their front matter is public
     */
    SiteSurvey(Recognition site, OldSitemap sitemap, Predicate<String> withdrawn) {
        this.site = site;
        this.sitemap = sitemap;
        oldSite = site.options().appliedTo(site.generator().oldSite());
        SiteFiles files = site.files();
        for (String path : files.all()) {
            if (site.generator().reads(path)
                    && !files.gate().isIgnored(files.root().resolve(path))) {
                Entry entry = site.options().excludes(path)
                        ? Entry.leftOut(path, FolderOptions.NOT_NAMED_REASON)
                        : survey(path);
                entries.put(path, entry);
            }
        }
        learnt = new LearntAddresses(sitemap, candidates);
        entries.replaceAll((path, entry) -> withLearntAddresses(entry));
        entries.replaceAll((path, entry) ->
                withdrawn.test(path) ? entry.withKeys(entry.keys().with("draft", true)) : entry);
        holdBackLinksToHiddenFiles();
        linkTranslations();
    }

    /** Lists the files that would be posts or pages, and that the gate held back. */
    Map<String, Verdict.HeldBack> heldBack() {
        return heldBack;
    }

    LearntAddresses learnt() {
        return learnt;
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    Optional<Entry> entryOf(String path) {
        return Optional.ofNullable(entries.get(path));
    }

    /** Tells whether a file is a plain note, which is sent unchanged. Not even its front matter is read. */
    static boolean isPlain(Recognition site, String path) {
        return site.generator() instanceof Notes
                && !site.options().addsToPosts()
                && !MAY_HAVE_LANGUAGE.matcher(path).matches();
    }

    /** Returns why the generator leaves a file out, unless {@code devlog.yml} names the file as a post or a page. */
    static Optional<String> reasonToLeaveOut(Recognition site, String path) {
        Optional<String> reason = site.generator().reasonToLeaveOut(path);
        if (!reason.equals(Optional.of(Entry.NOT_MARKDOWN))
                && site.options().roleOf(path).isPresent()) {
            return Optional.empty();
        }
        return reason;
    }

    /** A file that cannot be read counts as a post, so that it is reported when it is sent. */
    private Entry survey(String path) {
        Optional<String> reason = reasonToLeaveOut(site, path);
        if (reason.isPresent()) {
            return Entry.leftOut(path, reason.get());
        }
        Verdict verdict = site.files().judge(path, Use.POST).orElse(null);
        if (verdict instanceof Verdict.HeldBack objection) {
            return holdBack(path, objection);
        }
        Entry unread = site.options().appliedTo(Entry.of(path, true, Fields.NONE, List.of()), oldSite);
        boolean mayBeForRepository = RepositoryFiles.hasTheirName(path)
                && site.options().roleOf(path).isEmpty();
        if (!(verdict instanceof Verdict.Passed passed)) {
            return unread;
        }
        if (mayBeForRepository && !passed.hasFrontMatter()) {
            return Entry.leftOut(path, RepositoryFiles.REASON);
        }
        return isPlain(site, path) && sitemap.isEmpty()
                ? unread
                : read(path, passed).orElse(unread);
    }

    private Optional<Entry> read(String path, Verdict.Passed file) {
        try {
            return SiteFiles.textOf(file)
                    .map(text -> noteCandidate(site.generator().read(path, text)));
        } catch (Failure unreadable) {
            return Optional.empty();
        }
    }

    /** A file in doubt needs a title, so that an address cannot publish a stray note of the same name. */
    private Entry noteCandidate(SourceFile file) {
        Entry entry = withoutSitemap(file);
        boolean mayHaveAddress = entry.role() != Entry.Role.LEFT_OUT
                || (entry.isInDoubt() && entry.keys().text("title").isPresent());
        if (mayHaveAddress && !sitemap.isEmpty()) {
            candidates.add(new PostTraits(entry, file));
        }
        return entry;
    }

    private Entry withLearntAddresses(Entry entry) {
        if (!entry.isInDoubt() || !learnt.lists(entry.path())) {
            return learnt.appliedTo(entry);
        }
        Entry listed = entry.withRole(entry.isDated() ? Entry.Role.POST : Entry.Role.PAGE);
        return learnt.appliedTo(site.options().appliedTo(listed, oldSite));
    }

    /** A generator's settings can hide a file by its path. A symbolic link to that file must not publish it. */
    private void holdBackLinksToHiddenFiles() {
        for (Entry link : List.copyOf(entries.values())) {
            Entry target = entries.get(site.files().realPathOf(link.path()));
            if (target != null
                    && !target.path().equals(link.path())
                    && link.role() != Entry.Role.LEFT_OUT
                    && isHidden(target)
                    && !link.isDraft()) {
                entries.put(
                        link.path(),
                        holdBack(
                                link.path(),
                                new Verdict.HeldBack("leads to a file that is a draft or is excluded", false)));
            }
        }
    }

    private boolean isHidden(Entry entry) {
        return entry.isDraft() || site.options().excludes(entry.path());
    }

    private Entry holdBack(String path, Verdict.HeldBack objection) {
        heldBack.put(path, objection);
        return Entry.leftOut(path, Entry.HELD_BACK);
    }

    /** Decides what a file is, from its generator's view of it, from {@code devlog.yml} and from the old sitemap. */
    Entry classify(SourceFile file) {
        return withLearntAddresses(withoutSitemap(file));
    }

    private Entry withoutSitemap(SourceFile file) {
        Entry entry = withOptions(site.generator().entryOf(file));
        if (site.generator() instanceof Notes || entry.role() == Entry.Role.LEFT_OUT) {
            return entry;
        }
        if (entry.isGeneratedPage(oldSite)) {
            return Entry.leftOut(file.path(), "are pages that Devlog makes by itself, such as the home page");
        }
        boolean keptWhenEmpty = entry.role() == Entry.Role.POST
                ? !(site.generator() instanceof Vault)
                : site.generator().makesBodyFromFrontMatter(entry);
        return file.body().isBlank() && !keptWhenEmpty ? entry.withoutText() : entry;
    }

    /** If the posts of an unknown generator are named, then its pages must be named too, as those of notes must. */
    private Entry withOptions(Entry entry) {
        FolderOptions options = site.options();
        boolean isNamed = options.roleOf(entry.path()).isPresent();
        if (site.generator() instanceof OtherGenerator && options.keys().has("posts") && !isNamed) {
            return Entry.leftOut(entry.path(), FolderOptions.NOT_NAMED_REASON);
        }
        boolean staysOut = entry.role() == Entry.Role.LEFT_OUT && !(entry.isInDoubt() && isNamed);
        return staysOut ? entry : options.appliedTo(entry, oldSite);
    }

    /** Gives all language versions of one text the same translation key. */
    private void linkTranslations() {
        Map<String, List<Entry>> versionsByCommonPath = entries.values().stream()
                .filter(entry -> entry.role() != Entry.Role.LEFT_OUT)
                .collect(Collectors.groupingBy(entry -> entry.language().commonPath()));
        versionsByCommonPath.forEach((commonPath, versions) -> {
            if (versions.size() > 1) {
                for (Entry version : versions) {
                    Fields keys =
                            version.keys().withTextIfMissing(Presentation.TRANSLATION_KEY, Optional.of(commonPath));
                    entries.put(version.path(), version.withKeys(keys));
                }
            }
        });
    }
}
