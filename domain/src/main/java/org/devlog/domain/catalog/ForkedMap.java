package org.devlog.domain.catalog;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A copy-on-write map, so that the cost of a write depends on what it changes and not on the size of the blog. The
 * entries are split into parts. A copy shares each part with its original until the copy changes that part. The
 * original must not change after it has been copied.
 */
final class ForkedMap<K, V> {
    private static final int PARTS = 128;

    private final List<Map<K, V>> parts;
    private final BitSet unshared = new BitSet(PARTS);

    ForkedMap() {
        parts = new ArrayList<>(Collections.nCopies(PARTS, Map.of()));
    }

    ForkedMap(ForkedMap<K, V> original) {
        parts = new ArrayList<>(original.parts);
    }

    @Nullable
    V get(K key) {
        return parts.get(partOf(key)).get(key);
    }

    @Nullable
    V put(K key, V value) {
        return writablePart(key).put(key, value);
    }

    void remove(K key) {
        if (get(key) != null) {
            writablePart(key).remove(key);
        }
    }

    Stream<V> values() {
        return parts.stream().flatMap(part -> part.values().stream());
    }

    private Map<K, V> writablePart(K key) {
        int part = partOf(key);
        if (!unshared.get(part)) {
            unshared.set(part);
            parts.set(part, new HashMap<>(parts.get(part)));
        }
        return parts.get(part);
    }

    /** Chooses a part by the high bits of a mixed hash, because the HashMap of each part uses the low bits. */
    private static int partOf(Object key) {
        return (key.hashCode() * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(PARTS - 1);
    }
}
