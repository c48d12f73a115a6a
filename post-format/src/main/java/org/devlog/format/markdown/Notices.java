package org.devlog.format.markdown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Collects what could not be shown as it was written. The same thing is said once, with all of its lines. */
final class Notices {
    private static final int MOST = 50;
    private static final int MOST_LINES = 10;

    private final boolean wanted;
    private final Map<Outline.Notice, SortedSet<Integer>> lines = new LinkedHashMap<>();

    /** A page has no use for them, and is spared the work of finding them. */
    Notices(boolean wanted) {
        this.wanted = wanted;
    }

    boolean areWanted() {
        return wanted && lines.size() < MOST;
    }

    void add(int line, String message) {
        addUnlessAllowed(line, message, "");
    }

    /** Adds a notice that does not hold where the owner allows frames from this host. */
    void addUnlessAllowed(int line, String message, String frameHost) {
        if (areWanted()) {
            lines.computeIfAbsent(new Outline.Notice(List.of(), message, frameHost), any -> new TreeSet<>())
                    .add(line);
        }
    }

    List<Outline.Notice> all() {
        return lines.entrySet().stream()
                .map(one -> new Outline.Notice(
                        one.getValue().stream().limit(MOST_LINES).toList(),
                        one.getKey().message(),
                        one.getKey().frameHost()))
                .toList();
    }
}
