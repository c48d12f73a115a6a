package org.devlog.siteimport.sitemap;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.siteimport.site.Entry;

/**
 * Finds the post of each old address. An address and a post are matched only if each is the other's single best
 * candidate. A match takes both out of the search, and that may settle others.
 */
final class AddressMatcher {
    private final Collection<PostTraits> posts;
    private final Map<String, AddressTraits> open = new LinkedHashMap<>();
    private final Map<String, List<Evidence>> candidatesByKey = new HashMap<>();
    private final Map<String, PostTraits> postByKey = new HashMap<>();
    private final Map<PostTraits, AddressTraits> mainAddresses = new HashMap<>();
    private final Map<String, Integer> matchesByShape = new HashMap<>();

    AddressMatcher(List<AddressTraits> addresses, Collection<PostTraits> posts) {
        this.posts = posts;
        addresses.forEach(address -> open.putIfAbsent(address.key(), address));
        findCandidates();
        matchWrittenAndDerivedAddresses();
        matchByName(Evidence.BY_STRONG_SIGNS);
        matchByName(Evidence.BY_ALL_SIGNS);
        passOverPostsWithWrittenAddresses();
        matchByName(Evidence.BY_ALL_SIGNS);
        matchByDay();
    }

    /** Takes a key of {@link AddressTraits}. */
    Optional<PostTraits> postAt(String key) {
        return Optional.ofNullable(postByKey.get(key));
    }

    /** Returns the address that the old site gave a post, as opposed to an alias that the post lists. */
    Optional<AddressTraits> mainAddressOf(PostTraits post) {
        return Optional.ofNullable(mainAddresses.get(post));
    }

    /** Lists the posts without an address that fit an unmatched address best. */
    List<PostTraits> bestCandidatesFor(AddressTraits address) {
        return bestFor(address, Evidence.BY_ALL_SIGNS).stream()
                .map(Evidence::post)
                .toList();
    }

    private void findCandidates() {
        Map<String, List<PostTraits>> byName =
                postsBy(post -> post.names().stream().flatMap(name -> name.loose().stream()));
        for (AddressTraits address : open.values()) {
            List<Evidence> candidates = address.looseNames().stream()
                    .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                    .distinct()
                    .map(post -> Evidence.of(address, post))
                    .collect(Collectors.toCollection(ArrayList::new));
            candidatesByKey.put(address.key(), candidates);
        }
    }

    /** What the author wrote in a file always holds. What was derived holds if the old site does not contradict it. */
    private void matchWrittenAndDerivedAddresses() {
        Map<String, List<PostTraits>> written = postsBy(post -> post.ownAddresses().stream());
        Map<String, List<PostTraits>> derived =
                postsBy(post -> post.entry().addresses().stream().map(Spellings::ofAddress));
        for (AddressTraits address : List.copyOf(open.values())) {
            Optional<PostTraits> owner = only(written.getOrDefault(address.key(), List.of()))
                    .filter(post -> post.entry().role() != Entry.Role.LEFT_OUT)
                    .or(() -> only(derived.getOrDefault(address.key(), List.of()))
                            .filter(post -> !hasTitleOfAnotherPost(address, post)));
            if (owner.isEmpty()) {
                continue;
            }
            if (owner.get().entry().address().map(Spellings::ofAddress).equals(Optional.of(address.key()))) {
                match(address, owner.get());
            } else {
                postByKey.put(address.key(), owner.get());
                open.remove(address.key());
            }
        }
    }

    private boolean hasTitleOfAnotherPost(AddressTraits address, PostTraits post) {
        return !Evidence.of(address, post).sameTitle()
                && candidatesOf(address).stream().anyMatch(Evidence::sameTitle);
    }

    private void matchByName(Comparator<Evidence> signs) {
        int before;
        do {
            before = open.size();
            matchMutualBest(signs);
        } while (open.size() < before);
    }

    private void matchMutualBest(Comparator<Evidence> signs) {
        Map<PostTraits, List<Evidence>> claims = new LinkedHashMap<>();
        Set<Evidence> soleChoices = new LinkedHashSet<>();
        for (AddressTraits address : open.values()) {
            List<Evidence> best = bestFor(address, signs);
            best.forEach(claim -> claims.computeIfAbsent(claim.post(), post -> new ArrayList<>())
                    .add(claim));
            only(best).ifPresent(soleChoices::add);
        }
        Map<String, Integer> shapes = Map.copyOf(matchesByShape);
        Comparator<Evidence> choiceOfPost = signs.thenComparing(
                        (Evidence claim) -> shapes.getOrDefault(claim.address().shape(), 0))
                .thenComparing(soleChoices::contains);
        for (List<Evidence> rivals : claims.values()) {
            only(best(rivals, choiceOfPost))
                    .filter(soleChoices::contains)
                    .ifPresent(claim -> match(claim.address(), claim.post()));
        }
    }

    /**
     * Settles a tie that the author has answered. If one of two candidates lists another old address in its front
     * matter, that is taken for its own, and the other candidate remains.
     */
    private void passOverPostsWithWrittenAddresses() {
        Set<PostTraits> served = Set.copyOf(postByKey.values());
        for (AddressTraits address : open.values()) {
            if (bestFor(address, Evidence.BY_ALL_SIGNS).size() > 1) {
                candidatesOf(address).removeIf(candidate -> served.contains(candidate.post()));
            }
        }
    }

    /** An address whose name fits no post is matched if its day has just one address and one post left. */
    private void matchByDay() {
        Set<PostTraits> matched = Set.copyOf(postByKey.values());
        Map<List<Integer>, List<PostTraits>> postsByDay = posts.stream()
                .filter(post -> post.isPublic() && post.entry().role() == Entry.Role.POST)
                .filter(post -> post.date().isPresent() && !matched.contains(post))
                .collect(groupingBy(post -> AddressTraits.partsOf(post.date().orElseThrow())));
        Map<List<Integer>, List<AddressTraits>> addressesByDay = open.values().stream()
                .filter(address -> address.day().isPresent() && !address.looksLikeAList())
                .collect(groupingBy(address -> address.day().orElseThrow()));
        addressesByDay.forEach((day, addresses) -> {
            Optional<AddressTraits> address =
                    only(addresses).filter(found -> candidatesOf(found).isEmpty());
            Optional<PostTraits> post = only(postsByDay.getOrDefault(day, List.of()));
            if (address.isPresent() && post.isPresent()) {
                match(address.get(), post.get());
            }
        });
    }

    private void match(AddressTraits address, PostTraits post) {
        open.remove(address.key());
        postByKey.put(address.key(), post);
        mainAddresses.put(post, address);
        matchesByShape.merge(address.shape(), 1, Integer::sum);
    }

    private List<Evidence> candidatesOf(AddressTraits address) {
        return candidatesByKey.getOrDefault(address.key(), new ArrayList<>());
    }

    private List<Evidence> bestFor(AddressTraits address, Comparator<Evidence> signs) {
        return best(
                candidatesOf(address).stream()
                        .filter(candidate -> !mainAddresses.containsKey(candidate.post()))
                        .toList(),
                signs);
    }

    private Map<String, List<PostTraits>> postsBy(Function<PostTraits, Stream<String>> keys) {
        Map<String, List<PostTraits>> index = new HashMap<>();
        for (PostTraits post : posts) {
            keys.apply(post)
                    .distinct()
                    .forEach(key ->
                            index.computeIfAbsent(key, any -> new ArrayList<>()).add(post));
        }
        return index;
    }

    /** Returns the candidate that fits best, together with all that fit equally well. */
    private static List<Evidence> best(List<Evidence> candidates, Comparator<Evidence> signs) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        Evidence top = candidates.stream().max(signs).orElseThrow();
        return candidates.stream()
                .filter(other -> signs.compare(other, top) == 0)
                .toList();
    }

    private static <T> Optional<T> only(List<T> items) {
        return items.size() == 1 ? Optional.of(items.get(0)) : Optional.empty();
    }
}
