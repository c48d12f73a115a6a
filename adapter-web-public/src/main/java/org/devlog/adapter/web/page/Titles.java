package org.devlog.adapter.web.page;

import java.util.regex.Pattern;
import org.devlog.format.markdown.Html;

/** Writes a title as HTML. */
final class Titles {
    private static final Pattern CODE = Pattern.compile("(?<!`)`([^`\\s](?:[^`]*[^`\\s])?)`(?!`)");

    private Titles() {}

    /** A name in backticks is set as code. The backticks stay in the page, hidden, so that its text is the title as it was typed. */
    static String html(String title) {
        return withCode(Html.escape(title));
    }

    /** Does the same for a title that is HTML already. */
    static String withCode(String html) {
        return html.indexOf('`') < 0
                ? html
                : CODE.matcher(html).replaceAll("<code><span hidden>`</span>$1<span hidden>`</span></code>");
    }
}
