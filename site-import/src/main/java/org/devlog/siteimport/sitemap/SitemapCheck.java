package org.devlog.siteimport.sitemap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.sitemap.SitemapReport.Unanswered;

/** Finds the old addresses that will not answer after a sync, and says for each what would make it answer. */
public final class SitemapCheck {
    private static final int MOST_NAMED = 4;

    private final LearntAddresses learnt;
    private final Outcome outcome;
    private final Map<String, Entry> entries = new HashMap<>();
    private final LeftOutFiles leftOutFiles;
    private final Set<String> foldersOfPosts;
    private final PlannedBlog blog;
    private final NearestPosts nearestPosts;

    /**
     * What a sync makes of the site. Every path is relative to the site's root.
     *
     * @param slugs the slugs of the published posts, by the paths of their files
     * @param servesFile tells whether a published post uses the image or the attachment that was at an address
     * @param hasAboutFile whether the site's own files give it an About page
     * @param shownPath turns a path into the one that the author is shown
     * @param frontMatterOf gives the means to write a line for a file's front matter
     */
    public record Outcome(
            Collection<Entry> entries,
            Map<String, String> slugs,
            Predicate<String> servesFile,
            boolean hasAboutFile,
            UnaryOperator<String> shownPath,
            Function<String, FrontMatterLines> frontMatterOf) {}

    public SitemapCheck(LearntAddresses learnt, Outcome outcome) {
        this.learnt = learnt;
        this.outcome = outcome;
        outcome.entries().forEach(entry -> entries.put(entry.path(), entry));
        leftOutFiles = new LeftOutFiles(outcome.entries());
        foldersOfPosts = learnt.addresses().stream()
                .filter(address -> learnt.matcher().postAt(address.key()).isPresent())
                .flatMap(address -> SlashPaths.foldersAbove(address.key()).stream())
                .collect(Collectors.toSet());
        blog = new PlannedBlog(outcome.entries(), outcome.slugs());
        nearestPosts = new NearestPosts(
                learnt.posts().stream().filter(post -> !isLeftOut(post.path())).toList());
    }

    public SitemapReport report() {
        List<AddressTraits> failing = new ArrayList<>(learnt.addresses());
        failing.removeIf(this::answers);
        failing.sort(Comparator.comparing(this::isList)
                .thenComparing(address -> leftOutFileOf(address).isPresent()));
        int listed = learnt.addresses().size();
        return new SitemapReport(
                listed,
                listed - failing.size(),
                learnt.sitemap().onOtherHosts(),
                failing.stream().map(this::explain).toList());
    }

    /** An address that two posts fit may lead to one of them by its slug. That would be a guess. */
    private boolean answers(AddressTraits address) {
        Optional<String> served = blog.fileAt(address.listed());
        Optional<PostTraits> matched = learnt.matcher().postAt(address.key());
        if (matched.isPresent()) {
            return served.equals(matched.map(PostTraits::path));
        }
        return learnt.matcher().bestCandidatesFor(address).size() < 2
                && (served.isPresent()
                        || blog.hasListAt(address.listed())
                        || (outcome.hasAboutFile() && isAbout(address.listed()))
                        || outcome.servesFile().test(address.listed().path()));
    }

    private Unanswered explain(AddressTraits address) {
        Optional<PostTraits> matched = learnt.matcher().postAt(address.key());
        if (matched.isPresent()) {
            return explainMatched(address, matched.get().path());
        }
        ListedAddress listed = address.listed();
        if (!listed.query().isEmpty() && listed.wordpressId().isEmpty()) {
            return new Unanswered(listed.shown(), "Devlog cannot redirect an address by its query.", null, null);
        }
        if (listed.query().isEmpty() && isList(address)) {
            return explainList(listed);
        }
        List<String> candidates = learnt.matcher().bestCandidatesFor(address).stream()
                .map(PostTraits::path)
                .toList();
        if (candidates.size() > 1) {
            String names = Phrases.firstFew(candidates.stream().map(this::shown).toList(), MOST_NAMED);
            return withAlias(listed, "Several posts fit it equally well: " + names + ".", candidates.get(0));
        }
        return explainUnknown(address);
    }

    private Unanswered explainMatched(AddressTraits address, String path) {
        String shown = address.listed().shown();
        Optional<String> other = blog.fileAt(address.listed());
        if (other.isPresent()) {
            String line = outcome.frontMatterOf().apply(other.get()).setting("slug", slugOf(other.get()) + "-other");
            String reason = "It belongs to " + shown(path) + ", but leads to " + shown(other.get())
                    + ". Remove it from the aliases of that file, or give that file another slug:";
            return new Unanswered(shown, reason, shown(other.get()), line);
        }
        if (isLeftOut(path)) {
            return explainLeftOut(address, path);
        }
        String reason = outcome.slugs().containsKey(path) && isReserved(address.listed())
                ? "Devlog keeps this path for its own pages, so it cannot lead to " + shown(path) + "."
                : "Its post, " + shown(path) + ", is not published. It is a draft, is scheduled, or was not stored.";
        return new Unanswered(shown, reason, shown(path), null);
    }

    private Unanswered explainList(ListedAddress listed) {
        String reason = "It looks like a list of posts that Devlog does not have.";
        Optional<String> newest = blog.fileOfNewestPost();
        if (newest.isEmpty()) {
            return new Unanswered(listed.shown(), reason, null, null);
        }
        return new Unanswered(
                listed.shown(),
                reason + " To redirect it to a list, put this in a post such as " + shown(newest.get()) + ":",
                shown(newest.get()),
                outcome.frontMatterOf().apply(newest.get()).adding(OldSiteKeys.LISTED_AT, listed.path()));
    }

    private Unanswered explainUnknown(AddressTraits address) {
        Optional<Entry> leftOut = leftOutFileOf(address);
        if (leftOut.isPresent()) {
            return explainLeftOut(address, leftOut.get().path());
        }
        Optional<PostTraits> nearest = nearestPosts.nearestTo(address);
        if (nearest.isPresent()) {
            return withAlias(
                    address.listed(),
                    "No post was matched to it.",
                    nearest.get().path());
        }
        return withLine(
                address.listed(),
                "No post resembles it. Put this in the post that it should lead to:",
                Optional.empty());
    }

    private Unanswered explainLeftOut(AddressTraits address, String path) {
        String reason = entries.getOrDefault(path, Entry.leftOut(path, Entry.OUTSIDE_CONTENT))
                .reason();
        boolean canBeNamed = reason.equals(Entry.OUTSIDE_CONTENT) || reason.equals(Entry.NOT_LIKE_A_POST);
        return new Unanswered(
                address.listed().shown(),
                "It may belong to a file such as " + shown(path) + ". Such files are left out because they " + reason
                        + "."
                        + (canBeNamed ? " To publish it, name it under \"pages\" in " + FolderOptions.FILE + "." : ""),
                shown(path),
                null);
    }

    private Unanswered withAlias(ListedAddress listed, String cause, String nearest) {
        return withLine(
                listed,
                cause + " If it belongs to " + shown(nearest) + ", put this in that file:",
                Optional.of(nearest));
    }

    private Unanswered withLine(ListedAddress listed, String reason, Optional<String> nearest) {
        String file = nearest.map(this::shown).orElse(null);
        if (isAbout(listed)) {
            return new Unanswered(
                    listed.shown(), "The blog has no About page. Write one as .site/about.md.", null, null);
        }
        if (isReserved(listed)) {
            return new Unanswered(
                    listed.shown(), "Devlog keeps this path for its own pages, so it cannot redirect.", file, null);
        }
        FrontMatterLines lines = nearest.map(outcome.frontMatterOf()).orElse(FrontMatterLines.OF_NEW_FILE);
        String line = listed.wordpressId()
                .map(id -> lines.setting(OldSiteKeys.WORDPRESS_ID, id))
                .orElseGet(() -> lines.adding("aliases", listed.path()));
        return new Unanswered(listed.shown(), reason, file, line);
    }

    /** A file's front matter may give it another name. So its folder is a sign too, unless posts were served there. */
    private Optional<Entry> leftOutFileOf(AddressTraits address) {
        boolean isAmongPosts = foldersOfPosts.contains(SlashPaths.folder(address.key()));
        return leftOutFiles.behind(address).or(() -> isAmongPosts ? Optional.empty() : leftOutFiles.beside(address));
    }

    private boolean isList(AddressTraits address) {
        return address.looksLikeAList() || foldersOfPosts.contains(address.key());
    }

    private static boolean isAbout(ListedAddress listed) {
        return SitePath.normal(listed.path()).equals(SitePath.ABOUT);
    }

    private static boolean isReserved(ListedAddress listed) {
        return listed.query().isEmpty() && SitePath.isReserved(SitePath.normal(listed.path()));
    }

    private boolean isLeftOut(String path) {
        Entry entry = entries.get(path);
        return entry == null || entry.role() == Entry.Role.LEFT_OUT;
    }

    private String slugOf(String path) {
        return outcome.slugs().getOrDefault(path, "");
    }

    private String shown(String path) {
        return outcome.shownPath().apply(path);
    }
}
