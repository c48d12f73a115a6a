package org.devlog.adapter.web.page;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.devlog.format.markdown.syntax.PlainTextFormulas;
import org.devlog.format.text.Html;

/** Writes a title as HTML. */
final class Titles {
    /** Matches a name in single backticks, such as {@code `Vec`}. Group 1 is the name. */
    private static final Pattern CODE = Pattern.compile("(?<!`)`([^`\\s](?:[^`]*[^`\\s])?)`(?!`)");

    private Titles() {}

    /**
     * Marks the formulas, and shows a name in backticks as code. The backticks stay in the page as hidden text, so the
     * page's text is still the title as it was typed.
     */
    static String html(String title) {
        return html(title, Html::escape);
    }

    /** Does the same, with another way to write the words between the formulas. */
    static String html(String title, UnaryOperator<String> wordsToHtml) {
        return PlainTextFormulas.toHtml(title, words -> withCode(wordsToHtml.apply(words)));
    }

    private static String withCode(String html) {
        return html.indexOf('`') < 0
                ? html
                : CODE.matcher(html).replaceAll("<code><span hidden>`</span>$1<span hidden>`</span></code>");
    }
}
