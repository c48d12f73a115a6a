package org.devlog.domain.catalog;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;

/** Post ids by name, sorted. The arrays are never changed in place, so a copy of the index may share them. */
final class PostIdIndex {
    private static final long[] NONE = {};

    private final ForkedMap<String, long[]> ids;

    PostIdIndex() {
        ids = new ForkedMap<>();
    }

    PostIdIndex(PostIdIndex original) {
        ids = new ForkedMap<>(original.ids);
    }

    long[] get(String name) {
        return requireNonNullElse(ids.get(name), NONE);
    }

    void add(List<String> names, long id) {
        for (String name : names) {
            long[] old = get(name);
            int found = Arrays.binarySearch(old, id);
            if (found < 0) {
                int at = -found - 1;
                long[] grown = Arrays.copyOf(old, old.length + 1);
                System.arraycopy(old, at, grown, at + 1, old.length - at);
                grown[at] = id;
                ids.put(name, grown);
            }
        }
    }

    void remove(List<String> names, long id) {
        for (String name : names) {
            long[] rest = Arrays.stream(get(name)).filter(other -> other != id).toArray();
            if (rest.length == 0) {
                ids.remove(name);
            } else {
                ids.put(name, rest);
            }
        }
    }
}
