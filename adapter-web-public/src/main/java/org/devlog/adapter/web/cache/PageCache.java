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
 * Rendered answers, bounded in bytes. Searches, filters and images each have a shelf of their own, so that no number of
 * them can push a page out; and within a shelf, Caffeine keeps what is asked for often through a crawl of the rest.
 */
@Singleton
final class PageCache {
    private final Cache<String, CachedAnswer> pages = shelf(8 << 20);
    private final Cache<String, CachedAnswer> queries = shelf(2 << 20);
    private final Cache<String, CachedAnswer> images = shelf(8 << 20);
    private final Reading reading;
    private volatile Current current;

    PageCache(Reading reading) {
        this.reading = reading;
        current = new Current(reading.edition(), new Object(), reading.resets());
    }

    /** What readers see now, and the token that entries which hold in it carry. */
    record Current(Edition edition, Object token, int resets) {}

    Current current() {
        Current known = current;
        return known.edition().equals(reading.edition()) && known.resets() == reading.resets() ? known : renew();
    }

    /** Returns the entry even if a write has outdated it. */
    @Nullable
    CachedAnswer get(String address) {
        return shelfOf(address).getIfPresent(address);
    }

    void put(String address, CachedAnswer entry) {
        shelfOf(address).put(address, entry);
    }

    /** Keeps an answer only if no purge has come since {@code resetsBefore} was read, before it was rendered. */
    synchronized void putUnlessPurged(String address, CachedAnswer entry, int resetsBefore) {
        if (resetsBefore == reading.resets()) {
            put(address, entry);
        }
    }

    void reweigh(String address, CachedAnswer entry) {
        shelfOf(address).asMap().replace(address, entry, entry);
    }

    void remove(String address) {
        shelfOf(address).invalidate(address);
    }

    private synchronized Current renew() {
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

    private Cache<String, CachedAnswer> shelfOf(String address) {
        if (address.indexOf('?') >= 0) {
            return queries;
        }
        return address.startsWith(SitePath.IMAGES) ? images : pages;
    }

    private static Cache<String, CachedAnswer> shelf(long bytes) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes)
                .weigher((String address, CachedAnswer entry) -> 2 * address.length() + entry.weight())
                .build();
    }
}
