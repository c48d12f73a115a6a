package org.devlog.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.plan.FolderSurvey;
import org.devlog.domain.address.SitePath;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.reader.SiteReader;
import org.devlog.siteimport.site.Entry;

/**
 * Says what kind of site a folder is, and what a sync makes of its files. An author reads it before moving a blog.
 *
 * @param recognised completes "Recognised …"
 * @param drafts how many of the posts and pages that were sent are drafts
 * @param redirects how many old addresses are known for them
 */
public record MoveReport(
        String recognised,
        long posts,
        long pages,
        long drafts,
        long redirects,
        List<LeftOut> leftOut,
        OldAddressReport oldAddresses) {
    private static final int MOST_NAMED = 4;

    /** The files that are left out for one reason, which completes "Left out because they …". */
    record LeftOut(String reason, List<String> paths) {}

    /** The front matter of plain notes has not been read yet. It is read only if {@code thorough} is true. */
    public static MoveReport of(
            Checkout checkout, FolderSurvey survey, List<FileResultJson> results, boolean thorough) {
        FolderContents contents = survey.contents();
        Collection<Entry> entries = contents.entries().values();
        if (thorough && checkout.site().isPlainNotes()) {
            entries = contents.posts().stream()
                    .map(post -> withKeys(contents, post))
                    .toList();
        }
        long posts = entries.stream()
                .filter(entry -> entry.role() == Entry.Role.POST)
                .count();
        long pages = entries.stream()
                .filter(entry -> entry.role() == Entry.Role.PAGE)
                .count();
        long drafts =
                results.stream().filter(result -> hasStatus(result, "draft")).count();
        long redirects = entries.stream()
                .filter(entry -> entry.role() != Entry.Role.LEFT_OUT)
                .mapToLong(MoveReport::redirectsOf)
                .sum();
        OldAddressReport oldAddresses =
                OldAddressReport.of(checkout.site(), contents, survey.identity().known(), results);
        return new MoveReport(
                checkout.site().description(), posts, pages, drafts, redirects, leftOutOf(contents), oldAddresses);
    }

    private static long redirectsOf(Entry entry) {
        return Stream.concat(entry.addresses().stream(), entry.keys().texts("aliases").stream())
                .map(SitePath::normal)
                .distinct()
                .count();
    }

    private static List<LeftOut> leftOutOf(FolderContents contents) {
        Map<String, List<String>> byReason = new TreeMap<>();
        for (String path : contents.entries().keySet()) {
            contents.reasonForLeavingOut(path)
                    .ifPresent(reason -> byReason.computeIfAbsent(reason, key -> new ArrayList<>())
                            .add(path));
        }
        return byReason.entrySet().stream()
                .map(group -> new LeftOut(group.getKey(), group.getValue()))
                .toList();
    }

    private static boolean hasStatus(FileResultJson result, String status) {
        return result.data() != null && status.equals(result.data().status());
    }

    private static Entry withKeys(FolderContents contents, LocalPost post) {
        Entry entry = requireNonNull(contents.entries().get(post.path())).withKeys(post.frontMatter());
        boolean isPage = entry.keys().text("type").orElse("").equalsIgnoreCase("page");
        return isPage ? entry.withRole(Entry.Role.PAGE) : entry;
    }

    /** Shows the old address of the last published post. Its author can see at once whether that address is right. */
    public static Optional<String> sample(FolderContents contents, List<FileResultJson> results) {
        for (int i = results.size() - 1; i >= 0; i--) {
            FileResultJson result = results.get(i);
            Entry entry = contents.entries().get(result.path());
            if (hasStatus(result, "published")
                    && entry != null
                    && entry.role() == Entry.Role.POST
                    && entry.address().isPresent()) {
                return Optional.of("For example, " + entry.address().get() + " would lead to "
                        + requireNonNull(result.data()).url()
                        + ". If the post was elsewhere, give an \"old_sitemap\" or a \"permalink\" in devlog.yml.");
            }
        }
        return Optional.empty();
    }

    /** Says that plain notes have no old addresses, for an author who has moved them from a site. */
    public Optional<String> hintForNotes(SiteReader site) {
        if (!site.isPlainNotes() || site.hasOldSitemap() || redirects > 0 || oldAddresses.advice() != null) {
            return Optional.empty();
        }
        return Optional.of("No generator was recognised, so no old addresses are known."
                + " If these posts were on another site, give its sitemap or feed as \"old_sitemap\" in devlog.yml.");
    }

    public int filesLeftOut() {
        return leftOut.stream().mapToInt(group -> group.paths().size()).sum();
    }

    public String headline() {
        int files = filesLeftOut();
        return "Recognised " + recognised + ": " + Phrases.count(posts, "post") + ", " + Phrases.count(pages, "page")
                + (drafts == 0 ? "" : " (" + Phrases.count(drafts, "draft") + ")") + ", "
                + Phrases.count(redirects, "redirect")
                + (files == 0 ? "" : ", " + Phrases.count(files, "file") + " left out") + ".";
    }

    public Stream<String> reasons() {
        return leftOut.stream()
                .map(group -> "Left out because they " + group.reason() + " ("
                        + group.paths().size() + "): " + Phrases.firstFew(group.paths(), MOST_NAMED)
                        + (group.paths().size() > MOST_NAMED ? ". --json names them all." : ""));
    }
}
