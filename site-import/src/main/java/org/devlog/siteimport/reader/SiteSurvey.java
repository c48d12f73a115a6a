package org.devlog.siteimport.reader;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Presentation;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SourceFile;

/** Asks a site's generator whether each file is a post, a page or left out. */
final class SiteSurvey {
    /** Matches "about.fr.md" and "posts/a.zh-Hans.md". */
    private static final Pattern MAY_HAVE_LANGUAGE = Pattern.compile(".*\\.[a-z]{2}(?:-[A-Za-z]{2,4})?\\.\\w+");

    private final Recognition site;
    private final OldSite oldSite;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Files that are {@code ignored} are not read, so that none of their content can appear in another post. */
    SiteSurvey(Recognition site, Predicate<String> ignored) {
        this.site = site;
        oldSite = site.options().appliedTo(site.generator().oldSite());
        for (String path : site.files().all()) {
            if (site.generator().reads(path) && !ignored.test(path)) {
                entries.put(
                        path,
                        site.options().excludes(path)
                                ? Entry.leftOut(path, FolderOptions.NOT_NAMED_REASON)
                                : survey(path));
            }
        }
        linkTranslations();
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
        if (reason.isPresent() && site.options().roleOf(path).isPresent()) {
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
        Entry unread = site.options().appliedTo(Entry.of(path, true, Fields.NONE, List.of()), oldSite);
        if (isPlain(site, path)) {
            return unread;
        }
        try {
            return site.files()
                    .text(path)
                    .map(text -> classify(site.generator().read(path, text)))
                    .orElse(unread);
        } catch (Failure unreadable) {
            return unread;
        }
    }

    /** Decides what a file is, from its generator's view of it and from {@code devlog.yml}. */
    Entry classify(SourceFile file) {
        Entry fromGenerator = site.generator().entryOf(file);
        Entry entry = fromGenerator.role() == Entry.Role.LEFT_OUT
                ? fromGenerator
                : site.options().appliedTo(fromGenerator, oldSite);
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
