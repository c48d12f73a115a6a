package org.devlog.siteimport.site;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Remembers the template tags that an author escaped in order to show them, so that they get no warning. */
public final class EscapedTags {
    /** Matches the start of a tag, up to its first word: <code>{% if</code>. Group 1 is the braces, and group 2 the word. */
    private static final Pattern TAG_START = Pattern.compile("(\\{[{%])[^\\w{}\\n]{0,8}+(\\w{0,20}+)");

    private final Set<String> starts = new HashSet<>();

    public void add(String escapedText) {
        TAG_START.matcher(escapedText).results().map(EscapedTags::startOf).forEach(starts::add);
    }

    /** Braces that were escaped alone, as in <code>{{ "{%" }}</code>, may be followed by any word. */
    public boolean startsWithOne(String text) {
        Matcher tag = TAG_START.matcher(text);
        return tag.lookingAt() && (starts.contains(startOf(tag)) || starts.contains(tag.group(1)));
    }

    private static String startOf(MatchResult tag) {
        return tag.group(1) + tag.group(2);
    }
}
