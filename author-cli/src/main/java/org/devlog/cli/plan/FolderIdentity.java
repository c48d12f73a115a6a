package org.devlog.cli.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.requests.ElsewhereRequest;
import org.devlog.apimodel.requests.MoveRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.terminal.Terminal;
import org.devlog.format.text.Likeness;
import org.devlog.format.text.Phrases;

/**
 * Works out which of the blog's files are this folder's. They are those under its location and, when most of another
 * location's files are here and no longer there, those too: the folder has moved. If they are still there, this is a copy.
 */
public final class FolderIdentity {
    private static final int MOST_ASKED = 20_000;
    private static final int MOST_COMPARED = 3;

    private final ApiClient api;
    private final Folder folder;
    private final Map<String, KnownFileJson> known;
    private final Map<String, KnownFileJson> moved = new TreeMap<>();
    private final Set<String> copied = new HashSet<>();
    private final List<String> movedSingly = new ArrayList<>();
    private final List<String> unchanged = new ArrayList<>();
    private String formerLocation = "";

    /** With {@code force}, a copy takes the place of its original. */
    public FolderIdentity(ApiClient api, Folder folder, List<LocalPost> posts, boolean force) throws IOException {
        this.api = api;
        this.folder = folder;
        known = filesAt(folder.location());
        List<LocalPost> strangers = posts.stream()
                .filter(post -> !known.containsKey(post.path()))
                .limit(MOST_ASKED)
                .toList();
        List<KnownFileJson> elsewhere = strangers.isEmpty() ? List.of() : elsewhere(strangers);
        Optional<String> likeliest = likeliestLocation(strangers, elsewhere);
        if (likeliest.isPresent()) {
            consider(likeliest.get(), strangers, force);
        }
        Set<String> digests = strangers.stream().map(LocalPost::fingerprint).collect(Collectors.toSet());
        elsewhere.stream()
                .filter(file -> moved.isEmpty() && digests.contains(file.fingerprint()))
                .filter(file -> folder.onThisMachine(file.location())
                        .filter(Files::notExists)
                        .isPresent())
                .forEach(file -> movedSingly.add(file.location()));
    }

    /** Returns the folder's files as the blog has them, by their paths here. */
    public Map<String, KnownFileJson> known() {
        Map<String, KnownFileJson> all = new TreeMap<>(moved);
        all.putAll(known);
        return all;
    }

    /** Lists the locations of single files that were moved here unchanged from some other folder on this machine. */
    public List<String> movedSingly() {
        return movedSingly;
    }

    /** Returns the location under which the server has the files until {@link #settle} has run. */
    public String storedLocation() {
        return moved.isEmpty() ? folder.location() : formerLocation;
    }

    /** Tells whether the folder seems to have moved within its repository. A clone that lacks such a move sees the same. */
    public boolean movesWithinRepository() {
        return !moved.isEmpty() && folder.sharesRepositoryWith(formerLocation);
    }

    public boolean isUnchangedCopy(LocalPost post) {
        return copied.contains(post.path());
    }

    /** Tells the author what was found, tells the server of a move, and returns the location under which the files now are. */
    public String settle(Checkout checkout, Terminal terminal, boolean dryRun) {
        if (moved.isEmpty()) {
            if (!formerLocation.isEmpty()) {
                terminal.warn("This folder is a copy of " + formerLocation
                        + ", which keeps its posts. To make this one their source, add --force.");
            }
            return folder.location();
        }
        terminal.note("Recognised this folder: it was " + formerLocation + " before it was moved or renamed. Its "
                + Phrases.count(moved.size(), "post") + (dryRun ? " would" : " now") + " come from "
                + folder.location());
        if (dryRun) {
            return formerLocation;
        }
        String source = checkout.sourceOfPlacing(unchanged);
        api.send(
                "POST",
                "/api/sync/move",
                new MoveRequest(formerLocation, folder.location(), List.copyOf(moved.keySet()), source, unchanged));
        return folder.location();
    }

    private void consider(String location, List<LocalPost> strangers, boolean force) throws IOException {
        Map<String, KnownFileJson> theirs = filesAt(location);
        theirs.entrySet()
                .removeIf(file ->
                        file.getValue().location().startsWith(folder.location()) || known.containsKey(file.getKey()));
        List<LocalPost> shared = strangers.stream()
                .filter(post -> theirs.containsKey(post.path()))
                .toList();
        long present = theirs.values().stream()
                .filter(file -> !file.deleted() && !file.fingerprint().isEmpty())
                .count();
        if (2L * shared.size() < present || !areTheSamePosts(shared, theirs)) {
            return;
        }
        formerLocation = location;
        if (force || !isStillThere(location, shared)) {
            // A file that lies only in the old folder is no part of this one, and must not look as if it had gone.
            theirs.entrySet()
                    .removeIf(file -> isAtOldPlace(location, file.getKey())
                            && Files.notExists(folder.root().resolve(file.getKey())));
            moved.putAll(theirs);
            shared.stream().filter(post -> isIdentical(post, theirs)).forEach(post -> unchanged.add(post.path()));
        } else {
            shared.stream().filter(post -> isIdentical(post, theirs)).forEach(post -> copied.add(post.path()));
        }
    }

    /** A folder in a repository is taken to be still there when this one is in none, as after copying posts out of it. */
    private boolean isStillThere(String location, List<LocalPost> shared) {
        return folder.onThisMachine(location).isEmpty()
                ? !folder.hasRemote()
                : 2
                                * shared.stream()
                                        .filter(post -> isAtOldPlace(location, post.path()))
                                        .count()
                        > shared.size();
    }

    private boolean isAtOldPlace(String location, String path) {
        return folder.onThisMachine(location)
                .filter(old -> Files.exists(old.resolve(path)) && !folder.is(old))
                .isPresent();
    }

    /** Two folders may well each have a {@code hello.md}, so equal names are not enough. */
    private boolean areTheSamePosts(List<LocalPost> shared, Map<String, KnownFileJson> theirs) throws IOException {
        if (shared.stream().anyMatch(post -> isIdentical(post, theirs))) {
            return true;
        }
        for (LocalPost post : shared.stream().limit(MOST_COMPARED).toList()) {
            Optional<PostJson> stored = api.find("/api/posts/"
                            + requireNonNull(theirs.get(post.path())).id())
                    .map(answer -> answer.data(PostJson.class));
            if (stored.isPresent()
                    && post.likeness()
                                    .to(new Likeness(
                                            stored.get().title(),
                                            requireNonNullElse(stored.get().content(), "")))
                            > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIdentical(LocalPost post, Map<String, KnownFileJson> files) {
        return requireNonNull(files.get(post.path())).fingerprint().equals(post.fingerprint());
    }

    /** Finds the location under which the most of these paths are known. */
    private static Optional<String> likeliestLocation(List<LocalPost> strangers, List<KnownFileJson> elsewhere) {
        Set<String> paths = strangers.stream().map(LocalPost::path).collect(Collectors.toSet());
        Map<String, Integer> votes = new TreeMap<>();
        Set<String> digests = strangers.stream().map(LocalPost::fingerprint).collect(Collectors.toSet());
        for (KnownFileJson file : elsewhere) {
            String location = file.location();
            for (int slash = location.indexOf('/'); slash >= 0; slash = location.indexOf('/', slash + 1)) {
                if (paths.contains(location.substring(slash + 1))) {
                    votes.merge(
                            location.substring(0, slash + 1),
                            digests.contains(file.fingerprint()) ? 3 : 1,
                            Integer::sum);
                }
            }
        }
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** A server from before folders could move does not have this route, and then knows of none. */
    private List<KnownFileJson> elsewhere(List<LocalPost> strangers) {
        ElsewhereRequest request = new ElsewhereRequest(
                folder.location(),
                strangers.stream()
                        .map(post -> post.path().substring(post.path().lastIndexOf('/') + 1))
                        .distinct()
                        .toList(),
                strangers.stream().map(LocalPost::fingerprint).toList());
        return ApiClient.unlessNotFound(() -> api.send("POST", "/api/sync/elsewhere", request))
                .map(answer -> answer.as(KnownFileJson.All.class).files())
                .orElse(List.of());
    }

    /** A live post wins over a deleted one that had the same file. */
    private Map<String, KnownFileJson> filesAt(String location) {
        Map<String, KnownFileJson> files = new TreeMap<>();
        api.get("/api/sync?folder=" + ApiClient.escape(location))
                .as(KnownFileJson.All.class)
                .files()
                .forEach(file -> files.put(file.location().substring(location.length()), file));
        return files;
    }
}
