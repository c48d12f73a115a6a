package org.devlog.siteimport.generator.jekyll;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.punctuation.Mark;
import org.devlog.format.punctuation.SmartPunctuation;
import org.jsoup.parser.Parser;

/** Reads from {@code _config.yml} which quotes, dashes and dots the blog's Markdown processor wrote. */
final class JekyllPunctuation {
    /** The order of the four values of {@code smart_quotes}. */
    private static final List<Mark> QUOTES =
            List.of(Mark.LEFT_SINGLE_QUOTE, Mark.RIGHT_SINGLE_QUOTE, Mark.LEFT_DOUBLE_QUOTE, Mark.RIGHT_DOUBLE_QUOTE);

    /** The keys of {@code typographic_symbols}. */
    private static final Map<String, Mark> SYMBOLS = Map.of(
            "mdash", Mark.EM_DASH,
            "ndash", Mark.EN_DASH,
            "hellip", Mark.ELLIPSIS,
            "laquo", Mark.LEFT_ANGLE_QUOTE,
            "raquo", Mark.RIGHT_ANGLE_QUOTE);

    private static final SmartPunctuation ENGLISH = SmartPunctuation.english(SmartPunctuation.Quotes.BY_NEIGHBOURS);

    private JekyllPunctuation() {}

    static SmartPunctuation of(JekyllConfig config) {
        if (config.usesKramdown()) {
            return ofKramdown(config.keys().table("kramdown"));
        }
        boolean isOn = config.keys().texts("commonmark.options").stream().anyMatch("smart"::equalsIgnoreCase)
                || config.keys().texts("redcarpet.extensions").contains("smart");
        return isOn ? ENGLISH.without(Mark.LEFT_ANGLE_QUOTE, Mark.RIGHT_ANGLE_QUOTE) : SmartPunctuation.OFF;
    }

    private static SmartPunctuation ofKramdown(Fields kramdown) {
        SmartPunctuation style = ENGLISH;
        List<String> quotes = listIn(kramdown, "smart_quotes");
        for (int i = 0; quotes.size() == QUOTES.size() && i < quotes.size(); i++) {
            style = style.with(QUOTES.get(i), characterOf(quotes.get(i)));
        }
        for (Map.Entry<String, Mark> symbol : SYMBOLS.entrySet()) {
            Optional<String> text = kramdown.table("typographic_symbols").text(symbol.getKey());
            if (text.isPresent()) {
                style = style.with(symbol.getValue(), text.get());
            }
        }
        boolean onlyQuotes = listIn(kramdown, "gfm_quirks").contains("no_auto_typographic");
        return onlyQuotes ? style.without(SYMBOLS.values().toArray(Mark[]::new)) : style;
    }

    /** Kramdown takes a list, or one text with commas. */
    private static List<String> listIn(Fields keys, String name) {
        return keys.texts(name).stream()
                .flatMap(text -> Arrays.stream(text.split(",")))
                .map(String::strip)
                .toList();
    }

    /** A quote is given as the name of an HTML entity, or as its number. */
    private static String characterOf(String entity) {
        boolean isNumber = entity.chars().allMatch(Character::isDigit);
        return Parser.unescapeEntities((isNumber ? "&#" : "&") + entity + ";", false);
    }
}
