package org.devlog.format.punctuation;

import java.util.Optional;
import java.util.regex.Pattern;

/** Curls every quote, and decides its direction by its neighbours alone, as SmartyPants and Kramdown do. */
final class NeighbourQuotes implements QuoteRule {
    /** Matches "80s" in "the '80s". */
    private static final Pattern DECADE = Pattern.compile("\\d\\ds");

    /** Matches the start of emphasis, such as "**a". */
    private static final Pattern EMPHASIS = Pattern.compile("[_*]{1,2}\\S");

    /** Matches what follows a closing quote: a space, the "s" of a possessive, or a mark such as "," before no word. */
    private static final Pattern AFTER_CLOSING =
            Pattern.compile("\\s|$|s\\b|[\\p{Punct}&&[^&]](?!\\.\\.|[\\p{L}\\p{N}_])");

    @Override
    public Optional<Mark> markFor(Quote quote) {
        return Optional.of(opens(quote) ? quote.opening() : quote.closing());
    }

    private static boolean opens(Quote quote) {
        boolean isDecade = !quote.isDouble() && DECADE.matcher(quote.after()).lookingAt();
        // Kramdown takes a bracket for markup, even if no link follows.
        if (quote.followsText() && quote.before() != '[') {
            return Character.isWhitespace(quote.before()) ? !isDecade : "{(-".indexOf(quote.before()) >= 0;
        }
        return EMPHASIS.matcher(quote.after()).lookingAt()
                || !(isDecade || AFTER_CLOSING.matcher(quote.after()).lookingAt());
    }
}
