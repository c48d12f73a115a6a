package org.devlog.format.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds text that runs from an opener to the first closer after it, such as {@code <pre>x</pre>}.
 *
 * <p>One pattern for the whole would search to the end of the text again for each opener that has no closer. This class
 * reads the text once for openers and once for closers.
 *
 * <p>If the closer has a group, then group 1 of both patterns is a name. The two names must be the same, in any case.
 */
public record Enclosure(Pattern opener, Pattern closer) {
    /**
     * One opener with its closer.
     *
     * @param content the text between the two
     * @param whole the content with the opener and the closer
     */
    public record Found(MatchResult opener, String content, String whole) {}

    /** Replaces each enclosed text. An opener that has no closer stays as it is. */
    public String replaceEach(String text, Function<Found, String> replacement) {
        Matcher open = opener.matcher(text);
        if (!open.find()) {
            return text;
        }
        boolean named = closer.matcher("").groupCount() > 0;
        Map<String, Deque<MatchResult>> closers = new HashMap<>();
        closer.matcher(text)
                .results()
                .forEach(close -> closers.computeIfAbsent(nameOf(close, named), name -> new ArrayDeque<>())
                        .add(close));

        StringBuilder replaced = new StringBuilder();
        int copied = 0;
        int from = 0;
        while (open.find(from)) {
            from = open.end();
            Deque<MatchResult> later = closers.getOrDefault(nameOf(open, named), new ArrayDeque<>(0));
            while (!later.isEmpty() && later.element().start() < from) {
                later.remove();
            }
            if (!later.isEmpty()) {
                MatchResult close = later.remove();
                String content = text.substring(open.end(), close.start());
                Found found = new Found(open.toMatchResult(), content, text.substring(open.start(), close.end()));
                replaced.append(text, copied, open.start()).append(replacement.apply(found));
                copied = close.end();
                from = close.end();
            }
        }
        return replaced.append(text, copied, text.length()).toString();
    }

    private static String nameOf(MatchResult match, boolean named) {
        return named ? match.group(1).toLowerCase(Locale.ROOT) : "";
    }
}
