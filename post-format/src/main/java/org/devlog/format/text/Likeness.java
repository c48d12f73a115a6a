package org.devlog.format.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.devlog.domain.Text;

/** A post's words and pairs of words, for telling whether two texts are versions of one post. */
public final class Likeness {
    private static final Pattern WORD = Pattern.compile("\\p{IsIdeographic}|[\\p{L}\\p{M}\\p{N}&&\\P{IsIdeographic}]+");
    private static final int CHARS_READ = 20_000;

    /** Git takes two files for one at the same share. */
    private static final double ENOUGH = 0.5;

    private static final double ENOUGH_WITH_ONE_TITLE = 0.3;

    private final String title;
    private final int[] hashes;

    public Likeness(String title, String markdown) {
        this.title = title;
        List<String> words = WORD.matcher((title + " " + Text.cut(markdown, CHARS_READ)).toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        hashes = IntStream.range(0, words.size())
                .flatMap(i -> IntStream.of(
                        words.get(i).hashCode(),
                        words.subList(Math.max(0, i - 1), i + 1).hashCode()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the share of words and pairs that the two have in common, or 0 when that is too little for one post. */
    public double to(Likeness other) {
        long shared = Arrays.stream(hashes)
                .filter(hash -> Arrays.binarySearch(other.hashes, hash) >= 0)
                .count();
        double share = 2.0 * shared / Math.max(1, hashes.length + other.hashes.length);
        return share >= (title.equals(other.title) ? ENOUGH_WITH_ONE_TITLE : ENOUGH) ? share : 0;
    }
}
