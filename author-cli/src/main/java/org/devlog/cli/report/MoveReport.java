package org.devlog.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.site.Entry;

/**
 * What a folder was taken for, which is read before a blog is moved.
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

    /** The front matter of plain notes has not been read, and is only if {@code thorough}. */
    public static MoveReport of(
            Checkout checkout, FolderContents contents, List<FileResultJson> results, boolean thorough) {
        Collection<Entry> entries = thorough && checkout.site().isPlainNotes()
                ? contents.posts().stream()
                        .map(post -> withKeys(contents, post))
                        .toList()
                : contents.entries().values();
        Map<String, List<String>> byReason = contents.entries().keySet().stream()
                .filter(path -> contents.reasonForLeavingOut(path).isPresent())
                .collect(Collectors.groupingBy(
                        path -> contents.reasonForLeavingOut(path).orElseThrow(), TreeMap::new, Collectors.toList()));
        return new MoveReport(
                checkout.site().description(),
                entries.stream()
                        .filter(entry -> entry.role() == Entry.Role.POST)
                        .count(),
                entries.stream()
                        .filter(entry -> entry.role() == Entry.Role.PAGE)
                        .count(),
                results.stream()
                        .filter(result -> result.data() != null
                                && "draft".equals(result.data().status()))
                        .count(),
                entries.stream()
                        .mapToLong(entry -> entry.addresses().size()
                                + entry.keys().texts("aliases").size())
                        .sum(),
                byReason.entrySet().stream()
                        .map(group -> new LeftOut(group.getKey(), group.getValue()))
                        .toList());
    }

    private static Entry withKeys(FolderContents contents, LocalPost post) {
        Entry entry = requireNonNull(contents.entries().get(post.path())).with(post.said());
        return entry.keys().text("type").filter("page"::equalsIgnoreCase).isPresent()
                ? entry.as(Entry.Role.PAGE)
                : entry;
    }

    /** Shows one post's old address, which its author can tell at a glance to be right or wrong. */
    public static Optional<String> sample(FolderContents contents, List<FileResultJson> results) {
        return results.stream()
                .filter(result -> result.data() != null
                        && "published".equals(result.data().status()))
                .flatMap(result -> Stream.ofNullable(contents.entries().get(result.path()))
                        .filter(entry -> entry.role() == Entry.Role.POST)
                        .flatMap(entry -> entry.address().stream())
                        .map(old -> "For example, " + old + " would lead to "
                                + requireNonNull(result.data()).url()
                                + ". If the post was elsewhere, give a \"permalink\" in devlog.yml."))
                .reduce((earlier, later) -> later);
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
