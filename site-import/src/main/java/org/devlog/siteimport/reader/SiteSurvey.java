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

/** Asks a site's generator what each of its files is. */
final class SiteSurvey {
    private static final Pattern MAY_HAVE_LANGUAGE = Pattern.compile(".*\\.[a-z]{2}(?:-[A-Za-z]{2,4})?\\.\\w+");

    private final Recognition site;
    private final OldSite oldSite;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Files that are {@code ignored} are not read, so that nothing of them reaches another post. */
    SiteSurvey(Recognition site, Predicate<String> ignored) {
        this.site = site;
        oldSite = site.options().appliedTo(site.generator().oldSite());
        for (String path : site.files().all()) {
            if (site.generator().reads(path) && !ignored.test(path)) {
                entries.put(
                        path,
                        site.options().excludes(path) ? Entry.leftOut(path, FolderOptions.LEFT_OUT) : survey(path));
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

    /** Tells whether a file is sent as it is, without so much as a look at its front matter. */
    static boolean isPlain(Recognition site, String path) {
        return site.generator() instanceof Notes
                && !site.options().addsToPosts()
                && !MAY_HAVE_LANGUAGE.matcher(path).matches();
    }

    /** A file that cannot be read counts as a post, so that it is reported when it is sent. */
    private Entry survey(String path) {
        Optional<String> reason = site.generator()
                .leavesOut(path)
                .filter(any -> site.options().roleOf(path).isEmpty());
        if (reason.isPresent()) {
            return Entry.leftOut(path, reason.get());
        }
        Entry unread = site.options().appliedTo(Entry.of(path, true, Fields.NONE, List.of()), oldSite);
        try {
            return isPlain(site, path)
                    ? unread
                    : site.files()
                            .text(path)
                            .map(text -> judged(site.generator().read(path, text)))
                            .orElse(unread);
        } catch (Failure unreadable) {
            return unread;
        }
    }

    Entry judged(SourceFile file) {
        Entry given = site.generator().entryOf(file);
        Entry entry =
                given.role() == Entry.Role.LEFT_OUT ? given : site.options().appliedTo(given, oldSite);
        if (site.generator() instanceof Notes || entry.role() == Entry.Role.LEFT_OUT) {
            return entry;
        }
        if (entry.isFurniture(oldSite)) {
            return Entry.leftOut(file.path(), "are pages that Devlog makes by itself, such as the home page");
        }
        boolean kept = entry.role() == Entry.Role.POST
                ? !(site.generator() instanceof Vault)
                : site.generator().fillsEmpty(entry);
        return file.body().isBlank() && !kept ? entry.withoutText() : entry;
    }

    private void linkTranslations() {
        entries.values().stream()
                .filter(entry -> entry.role() != Entry.Role.LEFT_OUT)
                .collect(Collectors.groupingBy(entry -> entry.language().commonPath()))
                .values()
                .stream()
                .filter(versions -> versions.size() > 1)
                .flatMap(List::stream)
                .forEach(entry -> entries.put(
                        entry.path(),
                        entry.with(entry.keys()
                                .orElse(
                                        Presentation.TRANSLATION_KEY,
                                        Optional.of(entry.language().commonPath())))));
    }
}
