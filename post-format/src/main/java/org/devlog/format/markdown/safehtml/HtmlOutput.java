package org.devlog.format.markdown.safehtml;

import org.devlog.domain.Failure;
import org.devlog.format.text.Html;

/**
 * Collects a post's HTML, up to a limit. Without the limit, a short text could use a long link reference so often that
 * its HTML would fill the heap.
 */
public final class HtmlOutput implements Appendable {
    private static final int MAX_CHARS = 24 << 20;

    private final StringBuilder html;

    public HtmlOutput(int sourceLength) {
        html = new StringBuilder(sourceLength + sourceLength / 2);
    }

    @Override
    public HtmlOutput append(CharSequence text) {
        if (html.length() + text.length() > MAX_CHARS) {
            throw new Failure.TooLarge("content", "renders to more than the limit of 24 MiB of HTML");
        }
        html.append(text);
        return this;
    }

    @Override
    public HtmlOutput append(CharSequence text, int start, int end) {
        return append(text.subSequence(start, end));
    }

    @Override
    public HtmlOutput append(char c) {
        html.append(c);
        return this;
    }

    HtmlOutput appendEscaped(String text) {
        return append(Html.escape(text));
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
