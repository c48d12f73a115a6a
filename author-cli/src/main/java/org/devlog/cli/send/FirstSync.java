package org.devlog.cli.send;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.address.FileName;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.text.Phrases;

/** Shows what the first sync of a folder will make public, and asks the author. */
final class FirstSync {
    private static final int NEWEST_SHOWN = 5;

    private final List<PublicPost> posts = new ArrayList<>();
    private final Set<String> imageIds = new HashSet<>();
    private final SortedMap<String, Long> attachments = new TreeMap<>();
    private int drafts;

    private record PublicPost(String title, String path, Instant date) {}

    FirstSync(Checkout checkout, List<LocalPost> files) throws IOException {
        for (LocalPost file : files) {
            Optional<PostFile> parsed = file.parsed();
            if (parsed.isPresent()) {
                add(checkout, file, parsed.get());
            }
        }
    }

    /** Returns whether the author agreed. It does not ask if nothing will become public. */
    boolean confirm(Terminal terminal, Set<String> siteFiles) throws IOException {
        if (posts.isEmpty() && siteFiles.isEmpty()) {
            return true;
        }
        terminal.note("This is the first sync of this folder. It will make public: "
                + Phrases.count(posts.size(), "post") + ", "
                + Phrases.count(imageIds.size(), "image") + " and " + Phrases.count(attachments.size(), "attachment")
                + "."
                + (drafts == 0
                        ? ""
                        : " It will also store " + Phrases.count(drafts, "draft") + ", which readers do not see."));
        List<String> newest = posts.stream()
                .sorted(Comparator.comparing(PublicPost::date).reversed())
                .limit(NEWEST_SHOWN)
                .map(post -> post.title() + " (" + post.path()
                        + (post.date().isAfter(Instant.now()) ? ", scheduled" : "") + ")")
                .toList();
        list(terminal, "The newest posts:", newest);
        list(
                terminal,
                "Attachments:",
                attachments.entrySet().stream()
                        .map(file -> file.getKey() + " (" + Messages.size(file.getValue()) + ")")
                        .toList());
        list(terminal, "The site's own files:", List.copyOf(siteFiles));
        return terminal.confirm("Publish them?");
    }

    /** A post with no date gets the date of its first commit, or else today's. */
    private void add(Checkout checkout, LocalPost file, PostFile post) {
        if (Boolean.FALSE.equals(post.published()) || post.unclearDraftHint()) {
            drafts++;
            return;
        }
        Instant date = post.date() != null
                ? post.date()
                : checkout.firstCommitOf(file.path()).orElse(Instant.now());
        posts.add(new PublicPost(requireNonNullElse(post.title(), FileName.wordsOf(file.path())), file.path(), date));
        for (LocalPost.LocalImage used : file.images()) {
            if (used.isAttachment()) {
                attachments.put(
                        file.folder().pathOf(used.file().normalize()),
                        used.content().size());
            } else {
                imageIds.add(used.id());
            }
        }
    }

    private static void list(Terminal terminal, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            terminal.note(heading);
            lines.forEach(line -> terminal.note("  " + line));
        }
    }
}
