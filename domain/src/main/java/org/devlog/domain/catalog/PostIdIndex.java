package org.devlog.domain.catalog;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;

/** Post ids by name. The arrays are never changed in place, so a copy of the index may share them. */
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
            int at = Arrays.binarySearch(old, id);
            if (at < 0) {
                long[] grown = Arrays.copyOf(old, old.length + 1);
                System.arraycopy(old, -at - 1, grown, -at, old.length + at + 1);
                grown[-at - 1] = id;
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
