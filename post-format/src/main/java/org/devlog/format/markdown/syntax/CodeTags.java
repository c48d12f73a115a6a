package org.devlog.format.markdown.syntax;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;

/** Knows the HTML elements whose content is code and not prose. */
public final class CodeTags {
    public static final Set<String> NAMES = Set.of("code", "pre", "tt", "kbd", "samp", "script", "style");

    /** Matches the start of a tag, such as {@code </kbd}. The groups are the slash and the name. */
    private static final Pattern TAG_START = Pattern.compile("<(/?)([\\w-]++)");

    private CodeTags() {}

    /** Returns 1 for a tag that opens code, -1 for a tag that closes it, and 0 for any other. */
    public static int depthAddedBy(HtmlInline node) {
        Matcher tag = TAG_START.matcher(node.getLiteral());
        if (!tag.lookingAt() || !NAMES.contains(tag.group(2).toLowerCase(Locale.ROOT))) {
            return 0;
        }
        return tag.group(1).isEmpty() ? 1 : -1;
    }
}
