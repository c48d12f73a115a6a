package org.devlog.format.punctuation;

import java.util.Optional;

/** Decides what a typed quote is. One instance reads the quotes of one text, in order. */
interface QuoteRule {
    /**
     * A typed quote and its neighbours.
     *
     * @param before the character before it, or a line break at the start of a line
     * @param after the next few characters of its line, with the line break if the paragraph goes on
     * @param followsText false if the character before it belongs to markup or to another mark
     */
    record Quote(boolean isDouble, char before, String after, boolean followsText) {
        char next() {
            return after.isEmpty() ? '\n' : after.charAt(0);
        }

        Mark opening() {
            return isDouble ? Mark.LEFT_DOUBLE_QUOTE : Mark.LEFT_SINGLE_QUOTE;
        }

        Mark closing() {
            return isDouble ? Mark.RIGHT_DOUBLE_QUOTE : Mark.RIGHT_SINGLE_QUOTE;
        }
    }

    /** Returns nothing for a quote that stays as it was typed. */
    Optional<Mark> markFor(Quote quote);
}
