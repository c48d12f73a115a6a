package org.devlog.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Text;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.reader.SiteReader;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.sitemap.SitemapReport;
import org.jspecify.annotations.Nullable;

/**
 * Says whether the addresses of a folder's old site will answer, or that this cannot be known.
 *
 * @param unknown the files of the published posts for which no old address is known
 * @param advice says what to set, if the addresses cannot be known
 * @param sitemap is present if {@code old_sitemap} names a file
 */
public record OldAddressReport(
        List<String> unknown,
        @Nullable String advice,
        @Nullable SitemapReport sitemap) {
    private static final int MOST_NAMED = 4;
    private static final int MOST_SHOWN_BRIEFLY = 10;
    private static final int LONGEST_ADDRESS = 300;

    private static final String CURE = " Save the old site's sitemap or feed in the folder, and name it in devlog.yml,"
            + " as in \"old_sitemap: old-sitemap.xml\". If there was no old site, write \"old_sitemap: []\".";

    /** Takes the files that the blog had before the sync, and the results of those that were sent. */
    public static OldAddressReport of(
            SiteReader site, FolderContents contents, Map<String, KnownFileJson> known, List<FileResultJson> results) {
        Map<String, String> slugs = slugsOfPublished(known, results);
        List<String> unknown = contents.entries().entrySet().stream()
                .filter(file -> slugs.containsKey(file.getKey()) && lacksAddress(site, file.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        Set<Path> usedFiles = contents.posts().stream()
                .filter(post -> slugs.containsKey(post.path()))
                .flatMap(post -> post.images().stream())
                .map(image -> image.file().normalize())
                .collect(Collectors.toSet());
        return new OldAddressReport(
                unknown,
                site.hasOldSitemap() ? null : adviceFor(site, unknown).orElse(null),
                site.checkOldSitemap(slugs, usedFiles).orElse(null));
    }

    /** A file that failed did not get its old addresses, so it does not count. */
    private static Map<String, String> slugsOfPublished(
            Map<String, KnownFileJson> known, List<FileResultJson> results) {
        Map<String, String> slugs = new HashMap<>();
        known.forEach((path, file) -> {
            if (file.published() && !file.deleted()) {
                slugs.put(path, file.slug());
            }
        });
        for (FileResultJson result : results) {
            PostJson post = result.data();
            if (result.error() == null && post != null && "published".equals(post.status())) {
                slugs.put(result.path(), post.slug());
            } else if (result.error() != null || post != null) {
                slugs.remove(result.path());
            }
        }
        return slugs;
    }

    /** Notes and vaults are usually written for no site, so they are not expected to have addresses. */
    private static boolean lacksAddress(SiteReader site, Entry entry) {
        boolean hadSite = !(site.isPlainNotes() || site.isVault())
                || site.generator().unknownConfiguration().isPresent();
        return hadSite && entry.role() == Entry.Role.POST && entry.addresses().isEmpty();
    }

    private static Optional<String> adviceFor(SiteReader site, List<String> unknown) {
        String posts = Phrases.count(unknown.size(), "post") + " (" + Phrases.firstFew(unknown, MOST_NAMED) + ")";
        Optional<String> configuration = site.generator().unknownConfiguration();
        if (configuration.isPresent()) {
            return Optional.of("Devlog does not recognise the rules of the generator that " + configuration.get()
                    + " belongs to, so it cannot know the old addresses" + (unknown.isEmpty() ? "" : " of " + posts)
                    + "." + CURE);
        }
        if (unknown.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Devlog cannot know the old addresses of " + posts
                + ", because the site's code or a plugin computes them. They will not redirect." + CURE);
    }

    /**
     * Prints the advice, and how the old sitemap fares.
     *
     * @param isResult whether this is what the author asked for, as in a dry run, and so goes to standard output
     * @param all whether to list every address that will not answer, and not only the first ones
     */
    public void print(Terminal terminal, boolean isResult, boolean all) {
        Consumer<String> output = isResult ? terminal::say : terminal::note;
        if (advice != null) {
            output.accept(advice);
        }
        sitemapLines(all).forEach(output);
    }

    private List<String> sitemapLines(boolean all) {
        if (sitemap == null) {
            return List.of();
        }
        List<SitemapReport.Unanswered> failing = sitemap.unanswered();
        int shown = all ? failing.size() : Math.min(failing.size(), MOST_SHOWN_BRIEFLY);
        List<String> lines = new ArrayList<>(List.of(headlineOf(sitemap)));
        failing.subList(0, shown).forEach(address -> lines.add(lineOf(address)));
        if (shown < failing.size()) {
            lines.add("  And " + (failing.size() - shown) + " more. To list them all, add --dry-run or --verbose.");
        }
        if (all && !unknown.isEmpty()) {
            lines.add("No old address was found for " + Phrases.count(unknown.size(), "post") + ": "
                    + Phrases.firstFew(unknown, MOST_NAMED) + ". That is right if they are newer than the old site.");
        }
        return lines;
    }

    private static String headlineOf(SitemapReport sitemap) {
        return "Old sitemap: " + sitemap.answered() + " of " + sitemap.addresses() + " addresses will answer."
                + (sitemap.onOtherHosts() == 0 ? "" : " It lists " + sitemap.onOtherHosts() + " more on other hosts.")
                + (sitemap.unanswered().isEmpty() ? "" : " These will not answer:");
    }

    private static String lineOf(SitemapReport.Unanswered address) {
        return "  " + Text.shorten(Text.oneLine(address.address()), LONGEST_ADDRESS) + ": " + address.reason()
                + (address.frontMatter() == null ? "" : "\n      " + address.frontMatter());
    }
}
