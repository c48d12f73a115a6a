package org.devlog.format.merge;

import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.format.text.LineDiff;

/** Merges two texts that were both made from a third, line by line, as Git does. */
final class LineMerge {
    private final List<String> base;
    private final Deque<AbstractDelta<String>> ours;
    private final Deque<AbstractDelta<String>> theirs;
    private final List<String> merged = new ArrayList<>();

    private final boolean acrossBlankLines;

    private LineMerge(List<String> base, List<String> ours, List<String> theirs, boolean acrossBlankLines) {
        this.acrossBlankLines = acrossBlankLines;
        this.base = base;
        this.ours = new ArrayDeque<>(LineDiff.patch(base, ours).getDeltas());
        this.theirs = new ArrayDeque<>(LineDiff.patch(base, theirs).getDeltas());
    }

    /** Where both changed the same or neighbouring lines differently, both versions stand between conflict markers. */
    static String merge(String base, String ours, String theirs) {
        return String.join("\n", new LineMerge(lines(base), lines(ours), lines(theirs), false).run());
    }

    /** Merges into a file of which {@code base} is the translation. A translation adds blank lines, so those do not part its changes. */
    static String mergeIntoUntranslated(String base, String ours, String theirs) {
        return String.join("\n", new LineMerge(lines(base), lines(ours), lines(theirs), true).run());
    }

    /** Marks every difference as a conflict, for two texts that have no known common source. */
    static String markDifferences(String ours, String theirs) {
        List<String> own = lines(ours);
        List<String> marked = new ArrayList<>();
        int done = 0;
        for (AbstractDelta<String> delta : LineDiff.patch(own, lines(theirs)).getDeltas()) {
            marked.addAll(own.subList(done, start(delta)));
            marked.addAll(
                    conflict(delta.getSource().getLines(), delta.getTarget().getLines()));
            done = end(delta);
        }
        marked.addAll(own.subList(done, own.size()));
        return String.join("\n", marked);
    }

    private List<String> run() {
        int done = 0;
        while (!ours.isEmpty() || !theirs.isEmpty()) {
            int from = Math.min(nextStart(ours), nextStart(theirs));
            merged.addAll(base.subList(done, from));
            done = mergeFrom(from);
        }
        merged.addAll(base.subList(done, base.size()));
        return merged;
    }

    /** Takes every change that touches the stretch as it grows, and returns where the stretch ends. */
    private int mergeFrom(int from) {
        List<AbstractDelta<String>> own = new ArrayList<>();
        List<AbstractDelta<String>> other = new ArrayList<>();
        int to = from;
        while (Math.min(nextStart(ours), nextStart(theirs)) <= to) {
            boolean isOurs = nextStart(ours) <= to;
            AbstractDelta<String> delta = (isOurs ? ours : theirs).pop();
            (isOurs ? own : other).add(delta);
            to = Math.max(to, end(delta));
            to = isOurs && reachesOurNext(delta, to) ? nextStart(ours) : to;
        }
        List<String> ourLines = applied(own, from, to);
        List<String> theirLines = applied(other, from, to);
        if (own.isEmpty() || ourLines.equals(theirLines)) {
            merged.addAll(theirLines);
        } else {
            merged.addAll(other.isEmpty() ? ourLines : conflict(ourLines, theirLines));
        }
        return to;
    }

    private boolean reachesOurNext(AbstractDelta<String> last, int from) {
        return acrossBlankLines
                && !ours.isEmpty()
                && nextStart(ours) > from
                && base.subList(from, nextStart(ours)).stream().allMatch(String::isBlank)
                && Stream.of(last, ours.getFirst())
                        .anyMatch(delta ->
                                delta.getSource().size() != delta.getTarget().size());
    }

    private List<String> applied(List<AbstractDelta<String>> deltas, int from, int to) {
        List<String> lines = new ArrayList<>();
        int done = from;
        for (AbstractDelta<String> delta : deltas) {
            lines.addAll(base.subList(done, start(delta)));
            lines.addAll(delta.getTarget().getLines());
            done = end(delta);
        }
        lines.addAll(base.subList(done, to));
        return lines;
    }

    private static List<String> conflict(List<String> ours, List<String> theirs) {
        return Stream.of(
                        List.of(ConflictMarkers.OURS),
                        ours,
                        List.of(ConflictMarkers.BETWEEN),
                        theirs,
                        List.of(ConflictMarkers.THEIRS))
                .flatMap(List::stream)
                .toList();
    }

    private static int nextStart(Deque<AbstractDelta<String>> deltas) {
        return deltas.isEmpty() ? Integer.MAX_VALUE : start(deltas.getFirst());
    }

    private static int start(AbstractDelta<String> delta) {
        return delta.getSource().getPosition();
    }

    private static int end(AbstractDelta<String> delta) {
        return start(delta) + delta.getSource().size();
    }

    private static List<String> lines(String text) {
        return List.of(text.split("\n", -1));
    }
}
