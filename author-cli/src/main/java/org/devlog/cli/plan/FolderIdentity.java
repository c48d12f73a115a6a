package org.devlog.cli.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.requests.MoveRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.terminal.Terminal;
import org.devlog.format.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Works out which of the blog's files belong to this folder. They are the files under the folder's location. If the
 * folder was moved, the files under its former location belong to it too. If it is only a copy, they do not.
 */
public final class FolderIdentity {
    private static final int MOST_ASKED = 20_000;

    private final ApiClient api;
    private final Folder folder;
    private final Map<String, KnownFileJson> known = new TreeMap<>();
    private final Set<String> unchangedCopies = new HashSet<>();
    private final List<String> movedFiles = new ArrayList<>();
    private final @Nullable FormerFolder former;
    private final boolean moved;
    private final Set<String> purgedDigests;

    /** With {@code force}, a copy takes the place of its original. */
    public FolderIdentity(ApiClient api, Folder folder, List<LocalPost> posts, boolean force) throws IOException {
        this.api = api;
        this.folder = folder;
        KnownFiles server = new KnownFiles(api);
        KnownFileJson.All answer = server.startingWith(folder.location());
        purgedDigests = Set.copyOf(answer.purged());
        Map<String, KnownFileJson> knownHere = KnownFiles.byPath(answer, folder.location());
        List<LocalPost> newPosts = posts.stream()
                .filter(post -> !knownHere.containsKey(post.path()))
                .limit(MOST_ASKED)
                .toList();
        List<KnownFileJson> alikeElsewhere =
                newPosts.isEmpty() ? List.of() : server.alikeElsewhere(folder.location(), newPosts);
        former = new FormerFolderSearch(api, folder, knownHere.keySet(), newPosts)
                .among(alikeElsewhere)
                .orElse(null);
        moved = former != null && (force || !former.stillExists());
        if (moved) {
            known.putAll(requireNonNull(former).files());
        } else {
            if (former != null) {
                unchangedCopies.addAll(former.identicalPaths());
            }
            findMovedFiles(newPosts, alikeElsewhere);
        }
        known.putAll(knownHere);
    }

    WithdrawnFiles withdrawnFiles() {
        return new WithdrawnFiles(storedLocation(), known, purgedDigests);
    }

    /** Returns the folder's files as the blog has them, by their paths here. */
    public Map<String, KnownFileJson> known() {
        return known;
    }

    /** Lists the old locations of single files that were moved here, unchanged, from another folder on this machine. */
    public List<String> movedFiles() {
        return movedFiles;
    }

    /** Returns the location under which the server has the files until {@link #recordMove} has run. */
    public String storedLocation() {
        return moved ? requireNonNull(former).location() : folder.location();
    }

    /** Tells whether the folder seems to have moved within its repository. An old clone that lacks a move looks the same. */
    public boolean movesWithinRepository() {
        return moved && folder.sharesRepositoryWith(storedLocation());
    }

    /** Tells whether the file is the same as in the folder that this one is a copy of. */
    public boolean isUnchangedCopy(LocalPost post) {
        return unchangedCopies.contains(post.path());
    }

    /**
     * Tells the author if the folder was moved or copied, and tells the server of a move.
     *
     * @return the location under which the server has the files afterwards
     */
    public String recordMove(Checkout checkout, Terminal terminal, boolean dryRun) {
        if (former == null) {
            return folder.location();
        }
        if (!moved) {
            terminal.warn("This folder is a copy of " + former.location()
                    + ", which keeps its posts. To make this one their source, add --force.");
            return folder.location();
        }
        terminal.note("Recognised this folder: it was " + former.location() + " before it was moved or renamed. Its "
                + Phrases.count(former.files().size(), "post") + (dryRun ? " would" : " now") + " come from "
                + folder.location());
        if (dryRun) {
            return former.location();
        }
        List<String> unchanged = former.identicalPaths();
        api.send(
                "POST",
                "/api/sync/move",
                new MoveRequest(
                        former.location(),
                        folder.location(),
                        List.copyOf(former.files().keySet()),
                        checkout.sourceOfPaths(unchanged),
                        unchanged));
        return folder.location();
    }

    private void findMovedFiles(List<LocalPost> newPosts, List<KnownFileJson> alikeElsewhere) {
        Set<String> fingerprints = newPosts.stream().map(LocalPost::fingerprint).collect(Collectors.toSet());
        for (KnownFileJson file : alikeElsewhere) {
            if (fingerprints.contains(file.fingerprint())
                    && folder.onThisMachine(file.location())
                            .map(Files::notExists)
                            .orElse(false)) {
                movedFiles.add(file.location());
            }
        }
    }
}
