package org.devlog.cli.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.format.text.WordProfile;

/**
 * Looks for the location that a folder was moved or copied from.
 *
 * @param knownHere the paths that the blog has under the folder's present location
 * @param newPosts the folder's files that the blog does not have under that location
 */
record FormerFolderSearch(ApiClient api, Folder folder, Set<String> knownHere, List<LocalPost> newPosts) {
    private static final int MOST_COMPARED = 3;

    /** A file with the same path and content counts for this many files that have only the same path. */
    private static final int VOTES_OF_IDENTICAL_FILE = 3;

    /** Finds a location of which at least half the posts are among the new posts here. */
    Optional<FormerFolder> among(List<KnownFileJson> alikeElsewhere) throws IOException {
        String location = likeliestLocation(alikeElsewhere).orElse(null);
        if (location == null) {
            return Optional.empty();
        }
        Map<String, KnownFileJson> filesThere = new KnownFiles(api).inFolder(location);
        filesThere.keySet().removeAll(knownHere);
        filesThere.values().removeIf(file -> file.location().startsWith(folder.location()));
        List<LocalPost> inBoth = newPosts.stream()
                .filter(post -> filesThere.containsKey(post.path()))
                .toList();
        long liveThere = filesThere.values().stream().filter(KnownFiles::isLive).count();
        if (2L * inBoth.size() < liveThere) {
            return Optional.empty();
        }
        List<String> identical = inBoth.stream()
                .filter(post -> requireNonNull(filesThere.get(post.path()))
                        .fingerprint()
                        .equals(post.fingerprint()))
                .map(LocalPost::path)
                .toList();
        if (identical.isEmpty() && !haveSimilarText(inBoth, filesThere)) {
            return Optional.empty();
        }
        // A file that lies only in the old folder is no part of this one, and must not look as if it had gone.
        filesThere
                .keySet()
                .removeIf(path -> existsAt(location, path)
                        && Files.notExists(folder.root().resolve(path)));
        return Optional.of(new FormerFolder(location, filesThere, identical, stillExists(location, inBoth)));
    }

    /** Finds the location under which the blog knows the most of the new posts' paths. */
    private Optional<String> likeliestLocation(List<KnownFileJson> alikeElsewhere) {
        Set<String> paths = newPosts.stream().map(LocalPost::path).collect(Collectors.toSet());
        Set<String> fingerprints = newPosts.stream().map(LocalPost::fingerprint).collect(Collectors.toSet());
        Map<String, Integer> votes = new TreeMap<>();
        for (KnownFileJson file : alikeElsewhere) {
            String location = file.location();
            int weight = fingerprints.contains(file.fingerprint()) ? VOTES_OF_IDENTICAL_FILE : 1;
            for (int slash = location.indexOf('/'); slash >= 0; slash = location.indexOf('/', slash + 1)) {
                if (paths.contains(location.substring(slash + 1))) {
                    votes.merge(location.substring(0, slash + 1), weight, Integer::sum);
                }
            }
        }
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** Two folders may each have a {@code hello.md}, so equal names are not enough. */
    private boolean haveSimilarText(List<LocalPost> inBoth, Map<String, KnownFileJson> filesThere) throws IOException {
        for (LocalPost post : inBoth.subList(0, Math.min(inBoth.size(), MOST_COMPARED))) {
            long id = requireNonNull(filesThere.get(post.path())).id();
            Optional<ApiAnswer> answer = api.find("/api/posts/" + id);
            if (answer.isPresent()) {
                PostJson stored = answer.get().data(PostJson.class);
                if (post.likeness()
                                .similarityTo(new WordProfile(stored.title(), requireNonNullElse(stored.content(), "")))
                        > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * A location in another repository cannot be looked at. It is taken to exist still if this folder is in no
     * repository, as when posts were copied out of one.
     */
    private boolean stillExists(String location, List<LocalPost> inBoth) {
        if (folder.onThisMachine(location).isEmpty()) {
            return !folder.hasRemote();
        }
        long stillThere =
                inBoth.stream().filter(post -> existsAt(location, post.path())).count();
        return 2 * stillThere > inBoth.size();
    }

    private boolean existsAt(String location, String path) {
        Optional<Path> oldFolder = folder.onThisMachine(location);
        return oldFolder.isPresent()
                && Files.exists(oldFolder.get().resolve(path))
                && !folder.isSameAs(oldFolder.get());
    }
}
