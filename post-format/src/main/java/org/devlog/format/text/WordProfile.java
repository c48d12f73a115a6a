package org.devlog.format.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.devlog.domain.Text;

/**
 * The words of a post, and its pairs of neighbouring words. Comparing these tells whether two texts are versions of the
 * same post.
 */
public final class WordProfile {
    /** Matches a word such as {@code café}, or a single ideograph such as {@code 字}, since Chinese has no spaces. */
    private static final Pattern WORD = Pattern.compile("\\p{IsIdeographic}|[\\p{L}\\p{M}\\p{N}&&\\P{IsIdeographic}]+");

    private static final int MAX_CHARS_READ = 20_000;

    /** Git uses the same threshold to detect a renamed file. */
    private static final double MIN_SHARE = 0.5;

    private static final double MIN_SHARE_WITH_SAME_TITLE = 0.3;

    private final String title;
    private final int[] hashes;

    public WordProfile(String title, String markdown) {
        this.title = title;
        List<String> words = WORD.matcher((title + " " + Text.cut(markdown, MAX_CHARS_READ)).toLowerCase(Locale.ROOT))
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

    /**
     * Returns the share of words and pairs that the two texts have in common, from 0 to 1. It is 0 when the share is
     * too small for two versions of the same post.
     */
    public double similarityTo(WordProfile other) {
        long shared = Arrays.stream(hashes)
                .filter(hash -> Arrays.binarySearch(other.hashes, hash) >= 0)
                .count();
        double share = 2.0 * shared / Math.max(1, hashes.length + other.hashes.length);
        double threshold = title.equals(other.title) ? MIN_SHARE_WITH_SAME_TITLE : MIN_SHARE;
        return share >= threshold ? share : 0;
    }
}
