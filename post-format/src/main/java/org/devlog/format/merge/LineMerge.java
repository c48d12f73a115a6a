package org.devlog.format.merge;

import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.format.punctuation.Mark;
import org.devlog.format.text.LineDiff;

/** A three-way merge of lines, as in Git: it combines two texts that were both made from the same base. */
final class LineMerge {
    private final List<String> base;
    private final Deque<AbstractDelta<String>> ours;
    private final Deque<AbstractDelta<String>> theirs;
    private final List<String> merged = new ArrayList<>();

    private final boolean joinAcrossBlankLines;

    private LineMerge(List<String> base, List<String> ours, List<String> theirs, boolean joinAcrossBlankLines) {
        this.joinAcrossBlankLines = joinAcrossBlankLines;
        this.base = base;
        this.ours = new ArrayDeque<>(LineDiff.patch(base, ours).getDeltas());
        this.theirs = new ArrayDeque<>(LineDiff.patch(base, theirs).getDeltas());
    }

    /**
     * Where both sides changed the same or neighbouring lines differently, the result has both versions between
     * conflict markers.
     */
    static String merge(String base, String ours, String theirs) {
        return String.join("\n", new LineMerge(lines(base), lines(ours), lines(theirs), false).run());
    }

    /**
     * Merges into a generator's file, where {@code base} is the translation of that file. A translation adds blank
     * lines, so two of our changes that have only blank lines between them count as one change.
     */
    static String mergeIntoUntranslated(String base, String ours, String theirs) {
        // A line that the translation only gave typographic punctuation is not a change of ours.
        Map<String, String> baseByPlain = new HashMap<>();
        lines(base).forEach(line -> baseByPlain.put(Mark.asTyped(line), line));
        Set<String> unchanged = new HashSet<>(lines(base));
        Map<String, String> typedByBase = new HashMap<>();
        List<String> ourLines = new ArrayList<>();
        for (String typed : lines(ours)) {
            String line = unchanged.contains(typed) ? typed : baseByPlain.getOrDefault(Mark.asTyped(typed), typed);
            typedByBase.put(line, typed);
            ourLines.add(line);
        }
        return new LineMerge(lines(base), ourLines, lines(theirs), true)
                .run().stream()
                        .map(line -> typedByBase.getOrDefault(line, line))
                        .collect(Collectors.joining("\n"));
    }

    /** Marks every difference as a conflict, for two texts that have no known common source. */
    static String markDifferences(String ours, String theirs) {
        List<String> ourLines = lines(ours);
        List<String> marked = new ArrayList<>();
        int copiedUpTo = 0;
        for (AbstractDelta<String> delta :
                LineDiff.patch(ourLines, lines(theirs)).getDeltas()) {
            marked.addAll(ourLines.subList(copiedUpTo, start(delta)));
            marked.addAll(
                    conflict(delta.getSource().getLines(), delta.getTarget().getLines()));
            copiedUpTo = end(delta);
        }
        marked.addAll(ourLines.subList(copiedUpTo, ourLines.size()));
        return String.join("\n", marked);
    }

    private List<String> run() {
        int copiedUpTo = 0;
        while (!ours.isEmpty() || !theirs.isEmpty()) {
            int from = Math.min(nextStart(ours), nextStart(theirs));
            merged.addAll(base.subList(copiedUpTo, from));
            copiedUpTo = mergeRegionFrom(from);
        }
        merged.addAll(base.subList(copiedUpTo, base.size()));
        return merged;
    }

    /** Merges one region of the base. The region grows until no further change touches it. Returns where it ends. */
    private int mergeRegionFrom(int from) {
        List<AbstractDelta<String>> ourChanges = new ArrayList<>();
        List<AbstractDelta<String>> theirChanges = new ArrayList<>();
        int to = from;
        while (Math.min(nextStart(ours), nextStart(theirs)) <= to) {
            if (nextStart(ours) <= to) {
                AbstractDelta<String> delta = ours.pop();
                ourChanges.add(delta);
                to = Math.max(to, end(delta));
                if (joinsOurNextChange(delta, to)) {
                    to = nextStart(ours);
                }
            } else {
                AbstractDelta<String> delta = theirs.pop();
                theirChanges.add(delta);
                to = Math.max(to, end(delta));
            }
        }
        List<String> ourLines = withChanges(ourChanges, from, to);
        List<String> theirLines = withChanges(theirChanges, from, to);
        if (ourChanges.isEmpty() || ourLines.equals(theirLines)) {
            merged.addAll(theirLines);
        } else {
            merged.addAll(theirChanges.isEmpty() ? ourLines : conflict(ourLines, theirLines));
        }
        return to;
    }

    private boolean joinsOurNextChange(AbstractDelta<String> last, int from) {
        return joinAcrossBlankLines
                && !ours.isEmpty()
                && nextStart(ours) > from
                && base.subList(from, nextStart(ours)).stream().allMatch(String::isBlank)
                && (changesLineCount(last) || changesLineCount(ours.getFirst()));
    }

    private static boolean changesLineCount(AbstractDelta<String> delta) {
        return delta.getSource().size() != delta.getTarget().size();
    }

    /** Returns a region of the base with these changes made to it. */
    private List<String> withChanges(List<AbstractDelta<String>> deltas, int from, int to) {
        List<String> lines = new ArrayList<>();
        int copiedUpTo = from;
        for (AbstractDelta<String> delta : deltas) {
            lines.addAll(base.subList(copiedUpTo, start(delta)));
            lines.addAll(delta.getTarget().getLines());
            copiedUpTo = end(delta);
        }
        lines.addAll(base.subList(copiedUpTo, to));
        return lines;
    }

    private static List<String> conflict(List<String> ours, List<String> theirs) {
        return Stream.of(
                        List.of(ConflictMarkers.OURS),
                        ours,
                        List.of(ConflictMarkers.SEPARATOR),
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
