package org.devlog.format.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LineMergeTest {
    private static String conflict(String ours, String theirs) {
        return "<<<<<<< this file\n" + ours + "\n=======\n" + theirs + "\n>>>>>>> the blog";
    }

    @Test
    void changesToSeparateLinesAreBothKept() {
        assertThat(LineMerge.merge("a\nb\nc", "A\nb\nc", "a\nb\nC")).isEqualTo("A\nb\nC");
    }

    @Test
    void changesToNeighbouringLinesConflict() {
        assertThat(LineMerge.merge("a\nb\nc", "A\nb\nc", "a\nB\nc")).isEqualTo(conflict("A\nb", "a\nB") + "\nc");
    }

    @Test
    void withoutABaseEveryDifferenceConflicts() {
        assertThat(LineMerge.markDifferences("a\nb", "a\nB")).isEqualTo("a\n" + conflict("b", "B"));
    }

    @Test
    void inAnUntranslatedFileChangesAroundABlankLineAreOneChange() {
        String translation = "a\nb\n\nc";
        String file = "x\n\ny";
        String edited = "a\nb\n\nC";
        assertThat(LineMerge.merge(translation, file, edited)).isEqualTo("x\n\n" + conflict("y", "C"));
        assertThat(LineMerge.mergeIntoUntranslated(translation, file, edited)).isEqualTo(conflict(file, edited));
    }

    @Property(seed = "21", tries = 500)
    void aMergeLosesNoLineThatEitherSideAdded(@ForAll Random random) {
        List<String> base =
                IntStream.range(0, random.nextInt(12)).mapToObj(i -> "base" + i).toList();
        String ours = edited(base, "ours", random);
        String theirs = edited(base, "theirs", random);
        String before = String.join("\n", base);
        assertThat(LineMerge.merge(before, ours, theirs).lines())
                .containsAll(Stream.concat(ours.lines(), theirs.lines())
                        .filter(line -> !line.startsWith("base"))
                        .toList());
        assertThat(List.of(
                        LineMerge.merge(before, ours, before),
                        LineMerge.merge(before, before, ours),
                        LineMerge.merge(before, ours, ours)))
                .containsOnly(ours);
    }

    private static String edited(List<String> base, String name, Random random) {
        List<String> lines = new ArrayList<>(base);
        lines.removeIf(line -> random.nextInt(6) == 0);
        IntStream.range(0, random.nextInt(3)).forEach(i -> lines.add(random.nextInt(lines.size() + 1), name + i));
        return String.join("\n", lines);
    }
}
