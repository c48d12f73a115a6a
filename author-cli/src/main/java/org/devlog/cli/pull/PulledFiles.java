package org.devlog.cli.pull;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.PullJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.client.ApiClient;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.merge.ConflictMarkers;
import org.devlog.format.postfile.NamedFiles;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.site.Entry;

/** Chooses where a pull puts a post in the folder, and writes it there with its images. */
record PulledFiles(ApiClient api, Checkout checkout, boolean dryRun) {
    /** A new file goes where most of the folder's posts are, under a name that a sync reads. */
    String freePath(KnownFileJson post) throws IOException {
        String home = checkout.site().entries().entrySet().stream()
                .filter(file -> file.getValue().role() == Entry.Role.POST)
                .map(Map.Entry::getKey)
                .filter(path -> !DraftHints.isPrivatePlace(path) && !path.matches("(?i)(.*/)?index\\.\\w+"))
                .collect(Collectors.groupingBy(
                        path -> path.substring(0, path.lastIndexOf('/') + 1), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        // Jekyll reads only the files in its folder whose names start with a date.
        String day = home.endsWith("_posts/")
                ? api.get("/api/posts/" + post.id())
                                .data(PostJson.class)
                                .insertedAt()
                                .toString()
                                .substring(0, 10) + "-"
                : "";
        String name = day + Text.cut(post.slug(), 60) + ".md";
        boolean usable = PostPaths.isPost(name) && !name.equals("index.md") && Files.notExists(place(home + name));
        return home + (usable ? name : "post-" + post.id() + ".md");
    }

    /** Writes the images that the text needs and the folder lacks, and then the file. No image is ever replaced. */
    void write(PullJson versions, String text, String path, byte[] bytes) throws IOException {
        if (dryRun) {
            return;
        }
        Set<Path> needed = NamedFiles.in(text.contains(ConflictMarkers.OURS) ? versions.current() : text).stream()
                .map(image -> checkout.folder()
                        .root()
                        .resolve(path)
                        .resolveSibling(image.file())
                        .normalize())
                .collect(Collectors.toSet());
        for (Map.Entry<String, String> image : versions.images().entrySet()) {
            Path file = place(image.getKey());
            if (needed.contains(file) && Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
                replace(file, api.download("/api/images/" + ApiClient.escape(image.getValue())));
            }
        }
        replace(place(path), bytes);
    }

    /** Refuses a path from the server that leads out of the folder, by ".." or through a link. */
    Path place(String path) throws IOException {
        Path file = checkout.folder().root().resolve(path).normalize();
        Path nearest = Stream.iterate(file, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        if (!checkout.folder().holds(nearest)) {
            throw new Failure.Unreadable(path + " is outside the folder, so it was not written.");
        }
        return file;
    }

    /** A file is replaced whole, so that a full disk or an interruption cannot leave half of it. */
    private static void replace(Path file, byte[] bytes) throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file;
        Path partial =
                Files.createDirectories(requireNonNull(real.getParent())).resolve("." + UUID.randomUUID() + ".part");
        try {
            if (Files.exists(real)) {
                Files.copy(real, partial, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.move(Files.write(partial, bytes), real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
