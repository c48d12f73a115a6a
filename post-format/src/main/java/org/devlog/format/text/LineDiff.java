package org.devlog.format.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.List;

/** Compares two texts line by line, in bounded time and memory. */
public final class LineDiff {
    /** The time and memory for the shortest diff grow with the square of the number of lines that differ. */
    private static final int MAX_LINES_TO_ALIGN = 4_000;

    private static final int CONTEXT_LINES = 3;

    private LineDiff() {}

    public static String unified(String oldName, List<String> before, String newName, List<String> after) {
        return String.join(
                "\n",
                UnifiedDiffUtils.generateUnifiedDiff(oldName, newName, before, patch(before, after), CONTEXT_LINES));
    }

    /** Returns the shortest diff. If too many lines differ for that, returns a single change that covers them all. */
    public static Patch<String> patch(List<String> before, List<String> after) {
        int shorter = Math.min(before.size(), after.size());
        int sameAtStart = 0;
        while (sameAtStart < shorter && before.get(sameAtStart).equals(after.get(sameAtStart))) {
            sameAtStart++;
        }
        int sameAtEnd = 0;
        while (sameAtStart + sameAtEnd < shorter
                && before.get(before.size() - 1 - sameAtEnd).equals(after.get(after.size() - 1 - sameAtEnd))) {
            sameAtEnd++;
        }
        if (before.size() + after.size() - 2 * (sameAtStart + sameAtEnd) <= MAX_LINES_TO_ALIGN) {
            return DiffUtils.diff(before, after);
        }
        Patch<String> patch = new Patch<>();
        patch.addDelta(new ChangeDelta<>(
                new Chunk<>(sameAtStart, before.subList(sameAtStart, before.size() - sameAtEnd)),
                new Chunk<>(sameAtStart, after.subList(sameAtStart, after.size() - sameAtEnd))));
        return patch;
    }
}
