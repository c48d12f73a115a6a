package org.devlog.bootstrap.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a pattern apart. A look-ahead or look-behind becomes a part that a text may have or lack. */
final class PatternParser {
    private static final Part NOTHING = new Part.Choice(List.of(List.of()));

    /** Matches the start of a group, such as {@code (}, {@code (?<name>} or {@code (?!}, and flags, such as {@code (?i)}. */
    private static final Pattern GROUP =
            Pattern.compile("\\((?:\\?(?:(?<look><?[=!])|P?<\\w+>|(?<plain>>|[a-zA-Z-]*:)|(?<flags>[a-zA-Z-]+\\))))?");

    /** Matches a quantifier, such as {@code *+} or {@code {1,3}?}. */
    private static final Pattern QUANTIFIER =
            Pattern.compile("(?:(?<sign>[*+?])|\\{(?<min>\\d+)(?<comma>,(?<max>\\d+)?)?})[+?]?");

    /** Matches an escape, such as {@code \d}, {@code \p{L}} or {@code \x00}. */
    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\(?:[pPx]\\{[^}]*}|[pP].|x..|u....|0[0-7]{1,3}|k<\\w+>|.)");

    private final String source;
    private final List<Part> groups = new ArrayList<>();
    private int position;

    private PatternParser(String source) {
        this.source = source;
    }

    static Part parse(String source) {
        PatternParser parser = new PatternParser(source);
        Part whole = parser.choice();
        if (parser.position != source.length()) {
            throw new IllegalArgumentException("Cannot take apart the pattern " + source);
        }
        return whole;
    }

    private Part choice() {
        List<List<Part>> alternatives = new ArrayList<>();
        List<Part> sequence = new ArrayList<>();
        alternatives.add(sequence);
        while (position < source.length() && source.charAt(position) != ')') {
            if (source.charAt(position) == '|') {
                position++;
                sequence = new ArrayList<>();
                alternatives.add(sequence);
            } else {
                sequence.add(quantified(single()));
            }
        }
        return new Part.Choice(alternatives);
    }

    private Part single() {
        int start = position;
        switch (source.charAt(position)) {
            case '(':
                return group();
            case '\\':
                return escape();
            case '^', '$':
                position++;
                return new Part.LineEdge();
            case '[':
                skipClass();
                break;
            default:
                position = source.offsetByCodePoints(position, 1);
        }
        return new Part.OneOf(source.substring(start, position));
    }

    private Part group() {
        Matcher start = take(GROUP);
        if (start.group("flags") != null) {
            return NOTHING;
        }
        boolean captures = start.group("look") == null && start.group("plain") == null;
        int number = groups.size();
        if (captures) {
            groups.add(NOTHING);
        }
        Part body = choice();
        position++;
        if (captures) {
            groups.set(number, body);
        }
        return start.group("look") == null ? body : new Part.Repeat(body, 0, 1);
    }

    private Part escape() {
        String escape = take(ESCAPE).group();
        char letter = escape.charAt(1);
        if (letter == 'Q') {
            return quoted();
        }
        if (letter >= '1' && letter <= '9') {
            return new Part.BackReference(groups.get(letter - '1'));
        }
        return "bBAzZGk".indexOf(letter) >= 0 ? NOTHING : new Part.OneOf(escape);
    }

    private Part quoted() {
        int end = source.indexOf("\\E", position);
        List<Part> characters = source.substring(position, end)
                .codePoints()
                .<Part>mapToObj(character -> new Part.OneOf(Pattern.quote(Character.toString(character))))
                .toList();
        position = end + 2;
        return new Part.Choice(List.of(characters));
    }

    private void skipClass() {
        position += source.startsWith("[^", position) ? 2 : 1;
        // A bracket in the first place is a member of the class.
        do {
            if (source.charAt(position) == '[') {
                skipClass();
            } else {
                position += source.charAt(position) == '\\' ? 2 : 1;
            }
        } while (source.charAt(position) != ']');
        position++;
    }

    private Part quantified(Part body) {
        Matcher quantifier = take(QUANTIFIER);
        if (quantifier == null) {
            return body;
        }
        String sign = quantifier.group("sign");
        if (sign != null) {
            return new Part.Repeat(body, sign.equals("+") ? 1 : 0, sign.equals("?") ? 1 : Integer.MAX_VALUE);
        }
        int min = Integer.parseInt(quantifier.group("min"));
        if (quantifier.group("comma") == null) {
            return new Part.Repeat(body, min, min);
        }
        String max = quantifier.group("max");
        return new Part.Repeat(body, min, max == null ? Integer.MAX_VALUE : Integer.parseInt(max));
    }

    private Matcher take(Pattern token) {
        Matcher matcher = token.matcher(source).region(position, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }
}
