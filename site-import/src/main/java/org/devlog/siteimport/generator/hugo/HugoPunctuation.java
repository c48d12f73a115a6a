package org.devlog.siteimport.generator.hugo;

import java.util.Optional;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.punctuation.Mark;
import org.devlog.format.punctuation.SmartPunctuation;
import org.jsoup.parser.Parser;

/** Reads the settings of Hugo's typographer, which is on by default. */
final class HugoPunctuation {
    private static final String TYPOGRAPHER = "markup.goldmark.extensions.typographer";

    private HugoPunctuation() {}

    static SmartPunctuation of(Fields config) {
        if (config.is(TYPOGRAPHER, false) || config.is(TYPOGRAPHER + ".disable", true)) {
            return SmartPunctuation.OFF;
        }
        SmartPunctuation style = SmartPunctuation.english(SmartPunctuation.Quotes.IN_PAIRS);
        for (Mark mark : Mark.values()) {
            // The setting for LEFT_DOUBLE_QUOTE is leftDoubleQuote, and keys are read in any letter case.
            Optional<String> html = config.text(TYPOGRAPHER + "." + mark.name().replace("_", ""));
            if (html.isPresent()) {
                style = style.with(mark, Parser.unescapeEntities(html.get(), false));
            }
        }
        return style;
    }
}
