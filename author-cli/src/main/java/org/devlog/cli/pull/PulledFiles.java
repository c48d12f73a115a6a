package org.devlog.cli.pull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.PullJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.WholeFiles;
import org.devlog.cli.client.ApiClient;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.merge.ConflictMarkers;
import org.devlog.format.postfile.PostPaths;
import org.devlog.format.postfile.ReferencedFileFinder;
import org.devlog.siteimport.site.Entry;

/** Chooses where a pull puts a post in the folder, and writes it there with its images. */
record PulledFiles(ApiClient api, Checkout checkout, boolean dryRun) {
    /** Matches the main file of a post that has a folder of its own, such as {@code hello/index.md}. */
    private static final Pattern BUNDLE_INDEX = Pattern.compile("(?i)(.*/)?index\\.\\w+");

    /** A new file goes where most of the folder's posts are, under a name that a sync reads. */
    String freePath(KnownFileJson post) throws IOException {
        String home = folderWithMostPosts();
        String name = Text.cut(post.slug(), 60) + ".md";
        if (home.endsWith("_posts/")) {
            // Jekyll reads only the files in this folder whose names start with a date.
            Instant created =
                    api.get("/api/posts/" + post.id()).data(PostJson.class).insertedAt();
            name = LocalDate.ofInstant(created, ZoneOffset.UTC) + "-" + name;
        }
        boolean usable =
                PostPaths.isPost(name) && !name.equals("index.md") && Files.notExists(resolveInside(home + name));
        return home + (usable ? name : "post-" + post.id() + ".md");
    }

    private String folderWithMostPosts() {
        Map<String, Integer> counts = new TreeMap<>();
        checkout.site().entries().forEach((path, entry) -> {
            if (entry.role() == Entry.Role.POST
                    && !DraftHints.isDraftPath(path)
                    && !BUNDLE_INDEX.matcher(path).matches()) {
                counts.merge(path.substring(0, path.lastIndexOf('/') + 1), 1, Integer::sum);
            }
        });
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    /** Writes the images that the text needs and the folder lacks, and then the file. No image is ever replaced. */
    void write(PullJson versions, String text, String path, byte[] bytes) throws IOException {
        if (dryRun) {
            return;
        }
        Set<Path> needed =
                ReferencedFileFinder.find(text.contains(ConflictMarkers.OURS) ? versions.current() : text).stream()
                        .map(image -> checkout.folder()
                                .root()
                                .resolve(path)
                                .resolveSibling(image.file())
                                .normalize())
                        .collect(Collectors.toSet());
        for (Map.Entry<String, String> image : versions.images().entrySet()) {
            Path file = resolveInside(image.getKey());
            if (needed.contains(file) && Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
                WholeFiles.write(file, api.download("/api/images/" + ApiClient.escape(image.getValue())));
            }
        }
        WholeFiles.write(resolveInside(path), bytes);
    }

    /** Refuses a path from the server that leads out of the folder, by ".." or through a link. */
    Path resolveInside(String path) throws IOException {
        Path file = checkout.folder().root().resolve(path).normalize();
        if (!checkout.folder().holds(Folder.nearestExisting(file))) {
            throw new Failure.Unreadable(path + " is outside the folder, so it was not written.");
        }
        return file;
    }
}
