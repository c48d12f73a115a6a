package org.devlog.format.markdown;

import org.devlog.domain.Failure;

/** Collects a post's HTML, up to a limit: a short text can repeat a long reference until it fills the heap. */
final class HtmlOutput implements Appendable {
    private static final int LIMIT_CHARS = 24 << 20;

    private final StringBuilder html;

    HtmlOutput(int sourceLength) {
        html = new StringBuilder(sourceLength + sourceLength / 2);
    }

    @Override
    public HtmlOutput append(CharSequence text) {
        if (html.length() + text.length() > LIMIT_CHARS) {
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

    HtmlOutput escaped(String text) {
        return append(Html.escape(text));
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
