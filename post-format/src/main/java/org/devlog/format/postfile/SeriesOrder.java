package org.devlog.format.postfile;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.devlog.domain.address.Slug;
import org.jspecify.annotations.Nullable;

/**
 * Puts the files of each series in the order in which they should join it. A file that gives no position is added at the
 * end of its series, so the files that give one go first, and the others follow by date.
 */
public final class SeriesOrder {
    private static final Comparator<Part> ORDER = Comparator.comparing(
            part -> part.positioned() ? Instant.MIN : requireNonNullElse(part.date(), Instant.MAX));

    private SeriesOrder() {}

    /** What a file says about its place. A file with no date counts as the newest. */
    public record Part(
            String series, boolean positioned, @Nullable Instant date) {}

    /** Reorders the files of each series among themselves. Every other file stays at its index. */
    public static <T> List<T> arrange(List<T> files, Function<T, Optional<Part>> partOf) {
        List<Optional<Part>> parts = files.stream().map(partOf).toList();
        Map<Slug, List<Integer>> indexesBySeries = new HashMap<>();
        for (int index = 0; index < files.size(); index++) {
            if (parts.get(index).isPresent()) {
                Slug series = Slug.fromText(parts.get(index).get().series());
                indexesBySeries
                        .computeIfAbsent(series, any -> new ArrayList<>())
                        .add(index);
            }
        }
        List<T> arranged = new ArrayList<>(files);
        for (List<Integer> indexes : indexesBySeries.values()) {
            List<Integer> ordered = new ArrayList<>(indexes);
            ordered.sort(Comparator.comparing(index -> parts.get(index).orElseThrow(), ORDER));
            for (int i = 0; i < indexes.size(); i++) {
                arranged.set(indexes.get(i), files.get(ordered.get(i)));
            }
        }
        return arranged;
    }
}
