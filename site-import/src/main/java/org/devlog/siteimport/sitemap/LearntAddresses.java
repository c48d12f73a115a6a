package org.devlog.siteimport.sitemap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;

/** Gives each post the addresses that the old sitemap has for it. They win over those from the configuration. */
public final class LearntAddresses {
    /** Fewer posts than this say too little about the others. */
    private static final int FEWEST_CONTRADICTIONS = 3;

    private final OldSitemap sitemap;
    private final List<AddressTraits> addresses;
    private final Map<String, PostTraits> postsByPath = new LinkedHashMap<>();
    private final Map<String, List<AddressTraits>> addressesByPath = new HashMap<>();
    private final AddressMatcher matcher;
    private final boolean derivationIsWrong;

    public LearntAddresses(OldSitemap sitemap, Collection<PostTraits> posts) {
        this.sitemap = sitemap;
        addresses = sitemap.addresses().stream().map(AddressTraits::new).toList();
        posts.forEach(post -> postsByPath.put(post.path(), post));
        matcher = new AddressMatcher(addresses, posts);
        for (AddressTraits address : addresses) {
            matcher.postAt(address.key())
                    .ifPresent(post -> addressesByPath
                            .computeIfAbsent(post.path(), path -> new ArrayList<>())
                            .add(address));
        }
        derivationIsWrong = contradictsMostDerivedAddresses();
    }

    /** Tells whether the old site had an address for this file. */
    public boolean lists(String path) {
        return addressesByPath.containsKey(path);
    }

    public Entry appliedTo(Entry entry) {
        PostTraits post = postsByPath.get(entry.path());
        if (post == null || entry.role() == Entry.Role.LEFT_OUT) {
            return entry;
        }
        List<AddressTraits> listed = addressesByPath.getOrDefault(entry.path(), List.of());
        Optional<AddressTraits> main = matcher.mainAddressOf(post);
        List<String> paths = new ArrayList<>();
        main.flatMap(LearntAddresses::pathOf).ifPresent(paths::add);
        entry.addresses().stream()
                .filter(derived -> holds(derived, entry, post))
                .forEach(paths::add);
        listed.forEach(address -> pathOf(address).ifPresent(paths::add));

        Fields keys = entry.keys();
        for (AddressTraits address : listed) {
            keys = withIdsOf(address.listed(), keys);
        }
        Entry learnt = entry.withKeys(keys).withAddresses(paths);
        return paths.isEmpty() && !entry.addresses().isEmpty() ? learnt.keepingStoredAddresses() : learnt;
    }

    private static Optional<String> pathOf(AddressTraits address) {
        return address.listed().query().isEmpty() ? Optional.of(address.listed().path()) : Optional.empty();
    }

    private static Fields withIdsOf(ListedAddress address, Fields keys) {
        Optional<String> feedId = address.feedId().isEmpty() ? Optional.empty() : Optional.of(address.feedId());
        return keys.withTextIfMissing(OldSiteKeys.FEED_ID, feedId)
                .withTextIfMissing(OldSiteKeys.WORDPRESS_ID, address.wordpressId());
    }

    /** Tells whether an address from the configuration can stay, now that the old site's own are known. */
    private boolean holds(String derived, Entry entry, PostTraits post) {
        String key = Spellings.ofAddress(derived);
        Optional<PostTraits> owner = matcher.postAt(key);
        if (owner.isPresent()) {
            return owner.get().equals(post);
        }
        boolean isAlias = post.ownAddresses().contains(key) || !entry.address().equals(Optional.of(derived));
        boolean isRefuted =
                matcher.mainAddressOf(post).isPresent() || (derivationIsWrong && entry.role() == Entry.Role.POST);
        return isAlias || !isRefuted;
    }

    /** If so, the derived addresses of the posts that the sitemap or feed lacks are no more than guesses. */
    private boolean contradictsMostDerivedAddresses() {
        int confirmed = 0;
        int contradicted = 0;
        for (PostTraits post : postsByPath.values()) {
            Optional<String> derived = post.entry().address().map(Spellings::ofAddress);
            Optional<String> listed = matcher.mainAddressOf(post).map(AddressTraits::key);
            if (post.entry().role() != Entry.Role.POST || derived.isEmpty() || listed.isEmpty()) {
                continue;
            }
            if (derived.equals(listed)) {
                confirmed++;
            } else {
                contradicted++;
            }
        }
        return contradicted >= FEWEST_CONTRADICTIONS && contradicted > confirmed;
    }

    OldSitemap sitemap() {
        return sitemap;
    }

    List<AddressTraits> addresses() {
        return addresses;
    }

    Collection<PostTraits> posts() {
        return postsByPath.values();
    }

    AddressMatcher matcher() {
        return matcher;
    }
}
