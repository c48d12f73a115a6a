package org.devlog.bootstrap.patterns;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;

/**
 * Finds a text on which a pattern overflows the stack, or on which its work grows faster than the text.
 *
 * <p>Each text is tried in a short form. It is then doubled for as long as the stack or the work for each character
 * grows with it. So a pattern passes if the growth ends at a small bound, as in {@code .{0,80}}.
 */
final class Growth {
    private static final int SHORTEST = 24;
    private static final int LONGEST = 3_072;
    private static final int MAX_STEPS_FOR_A_CHARACTER = 400;
    private static final int MAX_FRAMES = 1_000;

    /** Quadratic work takes more steps than this for each character, even in the shortest text. */
    private static final int FEW_STEPS = 4;

    /** For a text twice as long, linear work takes 2 times the steps, and quadratic work takes 4 times. */
    private static final double LINEAR_FACTOR = 2.4;

    /** Matches the end of a group that repeats, such as {@code )*}. Only such a group makes the JDK's matcher recurse. */
    private static final Pattern REPEATED_GROUP = Pattern.compile("(?:\\)|\\\\[RX])(?:[*+]|\\{[\\d,]++})(?!\\+)");

    private final Consumer<CharSequence> run;
    private final boolean mayRecurse;

    private Growth(Consumer<CharSequence> run, boolean mayRecurse) {
        this.run = run;
        this.mayRecurse = mayRecurse;
    }

    /** Says what is wrong with the pattern in this use. Call it near the bottom of a thread's stack. */
    static Optional<String> fault(Pattern pattern, Use use) {
        boolean mayRecurse = REPEATED_GROUP.matcher(pattern.pattern()).find();
        return new Growth(text -> apply(pattern.matcher(text), use), mayRecurse)
                .firstFault(pattern.pattern(), pattern.flags());
    }

    /** RE2/J reads a text once for each match, so only a search for all matches can take longer. */
    static Optional<String> fault(LinearPattern pattern, Use use) {
        if (use != Use.FIND_ALL) {
            return Optional.empty();
        }
        return new Growth(text -> findAll(pattern.matcher(text)), false).firstFault(pattern.pattern(), 0);
    }

    private static long apply(Matcher matcher, Use use) {
        return switch (use) {
            case MATCHES -> matcher.matches() ? 1 : 0;
            case LOOKING_AT -> matcher.lookingAt() ? 1 : 0;
            case FIND_FIRST -> matcher.find() ? 1 : 0;
            case FIND_ALL -> {
                long count = 0;
                while (matcher.find()) {
                    count++;
                }
                yield count;
            }
        };
    }

    private static void findAll(LinearMatcher matcher) {
        boolean found = true;
        while (found) {
            found = matcher.find();
        }
    }

    private Optional<String> firstFault(String source, int flags) {
        for (RepeatedText text : RepeatedTexts.of(source, flags)) {
            try {
                if (keepsGrowing(text)) {
                    throw new CountedText.TooManySteps();
                }
            } catch (CountedText.TooManySteps e) {
                return Optional.of("its work grows faster than the text " + text);
            } catch (StackOverflowError e) {
                return Optional.of("it overflows the stack on " + text);
            }
        }
        return Optional.empty();
    }

    private boolean keepsGrowing(RepeatedText text) {
        CountedText shorter = measure(text, SHORTEST);
        if (shorter.steps() <= (long) FEW_STEPS * SHORTEST * text.piece().length() && shorter.depth() < SHORTEST) {
            return false;
        }
        for (int count = 2 * SHORTEST; count <= LONGEST; count *= 2) {
            CountedText longer = measure(text, count);
            if (longer.depth() > MAX_FRAMES) {
                throw new StackOverflowError();
            }
            if (longer.steps() < LINEAR_FACTOR * shorter.steps() && longer.depth() < shorter.depth() + count / 4) {
                return false;
            }
            shorter = longer;
        }
        return true;
    }

    private CountedText measure(RepeatedText text, int count) {
        String whole = text.times(count);
        int probed = mayRecurse ? whole.length() - text.end().length() - 1 : -1;
        CountedText counted = new CountedText(whole, MAX_STEPS_FOR_A_CHARACTER, probed);
        run.accept(counted);
        return counted;
    }
}
