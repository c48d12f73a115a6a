package org.devlog.cli.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.domain.Digest;
import org.devlog.format.postfile.NameDigest;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Knows the files whose posts were unpublished, deleted or purged on the server. The files themselves still look
 * public, so a vault's table or a generator's list would go on quoting them.
 *
 * @param location the folder's location on the server
 * @param known the blog's files in the folder, by their paths
 */
public record WithdrawnFiles(String location, Map<String, KnownFileJson> known, Set<String> purgedDigests) {
    /** For a command that names single files: makes the checkout leave out what was withdrawn anywhere in its site. */
    public static void leaveOutOf(Checkout checkout, ApiClient api) {
        if (checkout.site().isPlainNotes()) {
            return;
        }
        Checkout whole = checkout.wholeSite();
        String location = whole.folder().location();
        KnownFileJson.All answer = new KnownFiles(api).startingWith(location);
        WithdrawnFiles withdrawn =
                new WithdrawnFiles(location, KnownFiles.byPath(answer, location), Set.copyOf(answer.purged()));
        if (withdrawn.hasAny()) {
            Set<Path> files = withdrawn.among(whole, whole.site().entries().keySet(), List.of());
            checkout.withdraw(files);
        }
    }

    boolean hasAny() {
        return !purgedDigests.isEmpty() || known.values().stream().anyMatch(KnownFileJson::withdrawn);
    }

    /** A file that the blog does not know may have been moved, so it is also recognised by its name or its content. */
    Set<Path> among(Checkout checkout, Set<String> paths, List<LocalPost> posts) {
        Set<String> names = new HashSet<>();
        Set<String> fingerprints = new HashSet<>(purgedDigests);
        known.forEach((path, file) -> {
            if (file.withdrawn()) {
                names.add(SlashPaths.pageName(path));
                fingerprints.add(file.fingerprint());
            }
        });
        Set<String> sameContent = posts.stream()
                .filter(post -> fingerprints.contains(post.fingerprint()))
                .map(LocalPost::path)
                .collect(Collectors.toSet());
        Set<Path> files = new HashSet<>();
        for (String path : paths) {
            KnownFileJson file = known.get(path);
            boolean withdrawn = file != null
                    ? file.withdrawn()
                    : purgedDigests.contains(Digest.of(location + path))
                            || purgedDigests.contains(NameDigest.of(path))
                            || names.contains(SlashPaths.pageName(path))
                            || sameContent.contains(path);
            if (withdrawn) {
                files.add(checkout.folder().root().resolve(path));
            }
        }
        return files;
    }

    /**
     * Finds the files of withdrawn posts that were renamed and edited at once. Only the server can recognise them, so
     * it is asked in a dry run.
     */
    Set<Path> renamedAmong(FolderContents contents, ApiClient api) throws IOException {
        Map<Long, String> gone = new HashMap<>();
        known.forEach((path, file) -> {
            if (file.withdrawn() && !contents.entries().containsKey(path)) {
                gone.put(file.id(), location + path);
            }
        });
        Set<Path> files = new HashSet<>();
        for (LocalPost post : contents.posts()) {
            if (!gone.isEmpty() && !known.containsKey(post.path())) {
                PostJson match = tryOut(post, List.copyOf(gone.values()), api).data();
                if (match != null && gone.containsKey(match.id())) {
                    files.add(post.file());
                }
            }
        }
        return files;
    }

    private FileResultJson tryOut(LocalPost post, List<String> gone, ApiClient api) throws IOException {
        SyncRequest.PostFile file = new SyncRequest.PostFile(
                location + post.path(),
                post.path(),
                post.fingerprint(),
                post.translated().text(),
                List.of(),
                null,
                false,
                "",
                false,
                null);
        SyncRequest request = new SyncRequest(List.of(file), location, gone, List.of(), false, true, true, null);
        return api.send("POST", "/api/sync", request)
                .as(FileResultJson.All.class)
                .results()
                .get(0);
    }
}
