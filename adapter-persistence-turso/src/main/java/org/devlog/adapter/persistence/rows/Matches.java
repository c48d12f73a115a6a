package org.devlog.adapter.persistence.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/** The posts that one search term matches, or several together. The arrays are parallel, in the order of the ids. */
final class Matches {
    private final long[] ids;
    private final float[] scores;
    private final BitSet inTitle;

    private Matches(long[] ids, float[] scores, BitSet inTitle) {
        this.ids = ids;
        this.scores = scores;
        this.inTitle = inTitle;
    }

    /** Reads each id followed by its score, and then the ids whose titles match. Commas part all the numbers. */
    static Matches parse(String idsAndScores, String idsByTitle) {
        long[] numbers = numbers(idsAndScores);
        long[] ids = new long[numbers.length / 2];
        Arrays.setAll(ids, at -> numbers[2 * at]);
        Arrays.sort(ids);
        float[] scores = new float[ids.length];
        for (int at = 0; at < ids.length; at++) {
            scores[ids[at] == numbers[2 * at] ? at : Arrays.binarySearch(ids, numbers[2 * at])] = numbers[2 * at + 1];
        }
        BitSet inTitle = new BitSet();
        Arrays.stream(numbers(idsByTitle)).forEach(id -> inTitle.set(Arrays.binarySearch(ids, id)));
        return new Matches(ids, scores, inTitle);
    }

    int size() {
        return ids.length;
    }

    /** BM25 is a sum over a query's terms, so the scores add up to what FTS5 gives the whole query. */
    Matches and(Matches other) {
        long[] shared = new long[Math.min(size(), other.size())];
        float[] sums = new float[shared.length];
        BitSet bothInTitle = new BitSet();
        int count = 0;
        for (int mine = 0, theirs = 0; mine < size() && theirs < other.size(); ) {
            int order = Long.compare(ids[mine], other.ids[theirs]);
            if (order == 0) {
                shared[count] = ids[mine];
                sums[count] = scores[mine] + other.scores[theirs];
                bothInTitle.set(count++, inTitle.get(mine) && other.inTitle.get(theirs));
            }
            mine += order <= 0 ? 1 : 0;
            theirs += order >= 0 ? 1 : 0;
        }
        return new Matches(Arrays.copyOf(shared, count), Arrays.copyOf(sums, count), bothInTitle);
    }

    /** Sorts numbers that hold the title's bit, the score and the place, in that order. The bits of a positive float sort as it does. */
    List<Long> bestFirst() {
        long[] order = new long[size()];
        Arrays.setAll(
                order,
                at -> (inTitle.get(at) ? Long.MIN_VALUE : 0)
                        | (long) (Integer.MAX_VALUE - Float.floatToIntBits(scores[at])) << Integer.SIZE
                        | at);
        Arrays.sort(order);
        return Arrays.stream(order).mapToObj(key -> ids[(int) key]).toList();
    }

    private static long[] numbers(String text) {
        LongStream.Builder numbers = LongStream.builder();
        for (int from = 0, to; from < text.length(); from = to + 1) {
            to = text.indexOf(',', from);
            to = to < 0 ? text.length() : to;
            numbers.add(Long.parseLong(text, from, to, 10));
        }
        return numbers.build().toArray();
    }
}
