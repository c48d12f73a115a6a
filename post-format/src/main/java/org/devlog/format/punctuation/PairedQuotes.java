package org.devlog.format.punctuation;

import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.text.Characters;

/**
 * Opens and closes quotes by CommonMark's rules for emphasis, as Hugo does. A double quote that closes nothing, such as
 * the sign for inches, stays straight.
 */
final class PairedQuotes implements QuoteRule {
    /** Matches "90s" in "the '90s". */
    private static final Pattern DECADE = Pattern.compile("\\d\\ds(?![\\p{L}\\p{N}])");

    /** Matches the end of a contraction, such as "s " or "ll ". */
    private static final Pattern CONTRACTION = Pattern.compile("(?:[smtd]|ve|ll|re)(?:[\\s\\p{Punct}]|$)");

    /** Matches a mark such as ")" that no word follows. */
    private static final Pattern LAST_PUNCTUATION = Pattern.compile("\\p{P}(?:[\\s\\p{Punct}]|$)");

    /** Matches what Hugo needs after a quote to take it for the end of a word: two characters, such as " a". */
    private static final Pattern MORE_TEXT = Pattern.compile("(?s)\\D.");

    private int openSingles;
    private int openDoubles;

    @Override
    public Optional<Mark> markFor(Quote quote) {
        return quote.isDouble() ? doubleQuote(quote) : singleQuote(quote);
    }

    private Optional<Mark> doubleQuote(Quote quote) {
        if (opens(quote)) {
            openDoubles++;
            return Optional.of(Mark.LEFT_DOUBLE_QUOTE);
        }
        boolean isInches = Character.isDigit(quote.before()) && quote.next() == '"';
        if (openDoubles == 0 || !closes(quote) || isInches) {
            return Optional.empty();
        }
        openDoubles--;
        return Optional.of(Mark.RIGHT_DOUBLE_QUOTE);
    }

    private Optional<Mark> singleQuote(Quote quote) {
        if (isApostrophe(quote)) {
            return Optional.of(Mark.APOSTROPHE);
        }
        if (opens(quote) && !CONTRACTION.matcher(quote.after()).lookingAt()) {
            openSingles++;
            return Optional.of(Mark.LEFT_SINGLE_QUOTE);
        }
        if (opens(quote) || MORE_TEXT.matcher(quote.after()).lookingAt()) {
            return Optional.of(Mark.RIGHT_SINGLE_QUOTE);
        }
        if (openSingles == 0 || !closes(quote)) {
            return Optional.empty();
        }
        openSingles--;
        return Optional.of(Mark.RIGHT_SINGLE_QUOTE);
    }

    /** An apostrophe stands within a word, or starts one such as "'90s", "'twas" or "'em". */
    private static boolean isApostrophe(Quote quote) {
        if (Character.isLetterOrDigit(quote.before())) {
            return Character.isLetter(quote.next());
        }
        return "tenl".indexOf(quote.next()) >= 0
                || DECADE.matcher(quote.after()).lookingAt();
    }

    private static boolean opens(Quote quote) {
        return flanks(quote.next(), quote.before()) && !flanks(quote.before(), quote.next());
    }

    private static boolean closes(Quote quote) {
        return flanks(quote.before(), quote.next())
                && (!flanks(quote.next(), quote.before())
                        || LAST_PUNCTUATION.matcher(quote.after()).lookingAt());
    }

    /** Tells whether a quote belongs to the text on its {@code inner} side. */
    private static boolean flanks(char inner, char outer) {
        return !Characters.isWhitespaceCodePoint(inner)
                && (!Characters.isPunctuationCodePoint(inner)
                        || Characters.isWhitespaceCodePoint(outer)
                        || Characters.isPunctuationCodePoint(outer));
    }
}
