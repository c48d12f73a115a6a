package org.devlog.adapter.web.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.devlog.application.reading.Reading;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.jspecify.annotations.Nullable;

/**
 * Holds rendered answers, up to a limit in bytes. Addresses with a query (searches and filters) and images have their
 * own caches, so they can never evict a page. Within each cache, Caffeine keeps the popular entries even while a
 * crawler reads all the others.
 */
@Singleton
final class PageCache {
    private final Cache<String, CachedAnswer> pages = newCache(8 << 20);
    private final Cache<String, CachedAnswer> queries = newCache(2 << 20);
    private final Cache<String, CachedAnswer> images = newCache(8 << 20);
    private final Reading reading;
    private volatile Current current;

    PageCache(Reading reading) {
        this.reading = reading;
        current = new Current(reading.edition(), new Object(), reading.resets());
    }

    /**
     * What readers see now.
     *
     * @param token stands for the edition in cache entries
     * @param resets how often the cache had to be emptied, as it must after a purge
     */
    record Current(Edition edition, Object token, int resets) {}

    Current current() {
        Current known = current;
        return known.edition().equals(reading.edition()) && known.resets() == reading.resets() ? known : refresh();
    }

    /** Returns the entry even if a write has outdated it. */
    @Nullable
    CachedAnswer get(String address) {
        return cacheFor(address).getIfPresent(address);
    }

    void put(String address, CachedAnswer entry) {
        cacheFor(address).put(address, entry);
    }

    /** Stores an answer, unless a purge came while it was rendered. Read {@code resetsBefore} before rendering. */
    synchronized void putUnlessPurged(String address, CachedAnswer entry, int resetsBefore) {
        if (resetsBefore == reading.resets()) {
            put(address, entry);
        }
    }

    /** Tells the cache that an entry has grown. */
    void reweigh(String address, CachedAnswer entry) {
        cacheFor(address).asMap().replace(address, entry, entry);
    }

    void remove(String address) {
        cacheFor(address).invalidate(address);
    }

    private synchronized Current refresh() {
        int resets = reading.resets();
        Edition edition = reading.edition();
        if (resets != current.resets()) {
            Stream.of(pages, queries, images).forEach(Cache::invalidateAll);
        }
        if (resets != current.resets() || !current.edition().equals(edition)) {
            current = new Current(edition, new Object(), resets);
        }
        return current;
    }

    private Cache<String, CachedAnswer> cacheFor(String address) {
        if (address.indexOf('?') >= 0) {
            return queries;
        }
        return address.startsWith(SitePath.IMAGES) ? images : pages;
    }

    private static Cache<String, CachedAnswer> newCache(long bytes) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes)
                .weigher((String address, CachedAnswer entry) -> 2 * address.length() + entry.weight())
                .build();
    }
}
