package org.devlog.siteimport.sitemap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the post whose name is most like an address. Names are compared by their runs of three letters. */
final class NearestPosts {
    private static final int RUN_LENGTH = 3;

    /** A name that shares less than this with an address does not resemble it. */
    private static final double LEAST_SIMILARITY = 0.25;

    /** What a post gains if it has the address's date. */
    private static final double DATE_BONUS = 0.1;

    private final Map<String, List<IndexedName>> namesByRun = new HashMap<>();

    private record IndexedName(PostTraits post, String name, int runs) {}

    private record Similarity(PostTraits post, double share) {}

    NearestPosts(Collection<PostTraits> posts) {
        for (PostTraits post : posts) {
            post.names().stream()
                    .flatMap(name -> name.loose().stream())
                    .distinct()
                    .forEach(name -> add(post, name));
        }
    }

    private void add(PostTraits post, String name) {
        Set<String> runs = runsOf(name);
        IndexedName indexed = new IndexedName(post, name, runs.size());
        runs.forEach(
                run -> namesByRun.computeIfAbsent(run, any -> new ArrayList<>()).add(indexed));
    }

    Optional<PostTraits> nearestTo(AddressTraits address) {
        List<Similarity> similarities = new ArrayList<>();
        for (String name : address.looseNames()) {
            Set<String> runs = runsOf(name);
            Map<IndexedName, Integer> sharedRuns = new LinkedHashMap<>();
            for (String run : runs) {
                namesByRun.getOrDefault(run, List.of()).forEach(other -> sharedRuns.merge(other, 1, Integer::sum));
            }
            sharedRuns.forEach((other, shared) -> {
                double bonus = DATE_BONUS
                        * other.post().date().map(address::agreementWith).orElse(0);
                similarities.add(new Similarity(other.post(), 2.0 * shared / (runs.size() + other.runs()) + bonus));
            });
        }
        return similarities.stream()
                .filter(similarity -> similarity.share() >= LEAST_SIMILARITY)
                .max(Comparator.comparingDouble(Similarity::share))
                .map(Similarity::post);
    }

    /** A space at each end gives a short name some runs too. */
    private static Set<String> runsOf(String name) {
        String padded = " " + name + " ";
        Set<String> runs = new HashSet<>();
        for (int start = 0; start + RUN_LENGTH <= padded.length(); start++) {
            runs.add(padded.substring(start, start + RUN_LENGTH));
        }
        return runs;
    }
}
