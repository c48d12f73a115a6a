package org.devlog.bootstrap.patterns;

import java.util.stream.Stream;

/** A text that measures the pattern which reads it: how many steps it takes, and how deep its stack gets. */
final class CountedText implements CharSequence {
    /** Measuring the stack is slow, so only the first few visits of one position do it. */
    private static final int MAX_PROBES = 4;

    private final String text;
    private final long maxSteps;
    private final int probedIndex;
    private int probes;
    private long steps;
    private long depth;

    /** @param probedIndex where to measure the stack, or -1 */
    CountedText(String text, int maxStepsForACharacter, int probedIndex) {
        this.text = text;
        this.maxSteps = (long) maxStepsForACharacter * text.length();
        this.probedIndex = probedIndex;
    }

    long depth() {
        return depth;
    }

    long steps() {
        return steps;
    }

    @Override
    public char charAt(int index) {
        if (++steps > maxSteps) {
            throw new TooManySteps();
        }
        if (index == probedIndex && probes++ < MAX_PROBES) {
            depth = Math.max(depth, StackWalker.getInstance().walk(Stream::count));
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }

    static final class TooManySteps extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooManySteps() {
            super(null, null, false, false);
        }
    }
}
