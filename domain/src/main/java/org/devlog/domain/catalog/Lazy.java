package org.devlog.domain.catalog;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value worked out on first use, once, by whichever thread comes first. */
final class Lazy<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    Lazy(Supplier<T> source) {
        this.source = source;
    }

    T get() {
        T known = value;
        return known == null ? compute() : known;
    }

    private synchronized T compute() {
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
