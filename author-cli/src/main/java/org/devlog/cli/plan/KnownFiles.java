package org.devlog.cli.plan;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.requests.ElsewhereRequest;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;

/** Asks the server which files it has posts for. */
public record KnownFiles(ApiClient api) {
    /** Lists the files whose locations start with this text. A deleted post comes before a live post of the same file. */
    public KnownFileJson.All startingWith(String location) {
        return api.get("/api/sync?folder=" + ApiClient.escape(location)).as(KnownFileJson.All.class);
    }

    Map<String, KnownFileJson> inFolder(String location) {
        return byPath(startingWith(location), location);
    }

    /** Returns a folder's files by their paths in it. A live post wins over a deleted post that had the same file. */
    static Map<String, KnownFileJson> byPath(KnownFileJson.All known, String location) {
        Map<String, KnownFileJson> files = new TreeMap<>();
        for (KnownFileJson file : known.files()) {
            files.put(file.location().substring(location.length()), file);
        }
        return files;
    }

    /** Lists the files outside a folder that have the name or the content of one of these. An old server knows of none. */
    List<KnownFileJson> alikeElsewhere(String location, List<LocalPost> posts) {
        List<String> names = posts.stream()
                .map(post -> post.path().substring(post.path().lastIndexOf('/') + 1))
                .distinct()
                .toList();
        ElsewhereRequest request = new ElsewhereRequest(
                location, names, posts.stream().map(LocalPost::fingerprint).toList());
        return ApiClient.unlessNotFound(() -> api.send("POST", "/api/sync/elsewhere", request))
                .map(answer -> answer.as(KnownFileJson.All.class).files())
                .orElse(List.of());
    }

    /** Tells whether the post was neither deleted nor pruned. Pruning empties the fingerprint. */
    static boolean isLive(KnownFileJson file) {
        return !file.deleted() && !file.fingerprint().isEmpty();
    }
}
