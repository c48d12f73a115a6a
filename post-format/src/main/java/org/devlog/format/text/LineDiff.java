package org.devlog.format.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.List;

/** Compares two texts line by line, in bounded time and memory. */
public final class LineDiff {
    /** Finding the shortest diff takes time and memory in the square of the lines that differ. */
    private static final int MOST_LINES_TO_ALIGN = 4_000;

    private static final int CONTEXT_LINES = 3;

    private LineDiff() {}

    public static String unified(String oldName, List<String> before, String newName, List<String> after) {
        return String.join(
                "\n",
                UnifiedDiffUtils.generateUnifiedDiff(oldName, newName, before, patch(before, after), CONTEXT_LINES));
    }

    public static Patch<String> patch(List<String> before, List<String> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        if (before.size() + after.size() - 2 * (head + tail) <= MOST_LINES_TO_ALIGN) {
            return DiffUtils.diff(before, after);
        }
        Patch<String> patch = new Patch<>();
        patch.addDelta(new ChangeDelta<>(
                new Chunk<>(head, before.subList(head, before.size() - tail)),
                new Chunk<>(head, after.subList(head, after.size() - tail))));
        return patch;
    }
}
