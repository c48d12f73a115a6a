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
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.site.Entry;

/**
 * Says what kind of site a folder is, and what a sync makes of its files. An author reads it before moving a blog.
 *
 * @param recognised completes "Recognised …"
 * @param drafts how many of the posts and pages that were sent are drafts
 * @param redirects how many old addresses the site's configuration gives them
 */
public record MoveReport(
        String recognised, long posts, long pages, long drafts, long redirects, List<LeftOut> leftOut) {
    private static final int MOST_NAMED = 4;

    /** The files that are left out for one reason, which completes "Left out because they …". */
    record LeftOut(String reason, List<String> paths) {}

    /** The front matter of plain notes has not been read yet. It is read only if {@code thorough} is true. */
    public static MoveReport of(
            Checkout checkout, FolderContents contents, List<FileResultJson> results, boolean thorough) {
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
                .mapToLong(entry ->
                        entry.addresses().size() + entry.keys().texts("aliases").size())
                .sum();
        return new MoveReport(checkout.site().description(), posts, pages, drafts, redirects, leftOutOf(contents));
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
                        + ". If the post was elsewhere, give a \"permalink\" in devlog.yml.");
            }
        }
        return Optional.empty();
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
