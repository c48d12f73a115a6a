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
 * A map that is cheap to copy, so that a write costs what it changes and not what the blog holds. It is split into
 * parts, which a copy shares with its original until it changes one. The original must not change afterwards.
 */
final class ForkedMap<K, V> {
    private static final int PARTS = 128;

    private final List<Map<K, V>> parts;
    private final BitSet own = new BitSet(PARTS);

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
        return changing(key).put(key, value);
    }

    void remove(K key) {
        if (get(key) != null) {
            changing(key).remove(key);
        }
    }

    Stream<V> values() {
        return parts.stream().flatMap(part -> part.values().stream());
    }

    private Map<K, V> changing(K key) {
        int part = partOf(key);
        if (!own.get(part)) {
            own.set(part);
            parts.set(part, new HashMap<>(parts.get(part)));
        }
        return parts.get(part);
    }

    /** Chooses a part by the high bits of a mixed hash, because each part's own table goes by the low ones. */
    private static int partOf(Object key) {
        return (key.hashCode() * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(PARTS - 1);
    }
}
