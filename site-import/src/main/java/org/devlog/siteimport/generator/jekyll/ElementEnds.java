package org.devlog.siteimport.generator.jekyll;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Knows where each HTML element of a text is closed. It reads the text only once. */
final class ElementEnds {
    // An opening or closing tag, with its slash and its name as groups: <div id="a"> or </div>
    private static final Pattern TAG = Pattern.compile("<(/?)(\\w++)[^<>]*+>");

    /** For each name and the start of each of its tags: the end of the element that is open just before that tag. */
    private final Map<String, NavigableMap<Integer, Integer>> ends = new HashMap<>();

    ElementEnds(String text) {
        List<MatchResult> tags = TAG.matcher(text).results().toList();
        Map<String, Deque<Integer>> unpairedByName = new HashMap<>();
        for (int i = tags.size() - 1; i >= 0; i--) {
            MatchResult tag = tags.get(i);
            String name = tag.group(2).toLowerCase(Locale.ROOT);
            Deque<Integer> unpaired = unpairedByName.computeIfAbsent(name, key -> new ArrayDeque<>());
            if (tag.group(1).isEmpty()) {
                unpaired.poll();
            } else {
                unpaired.push(tag.end());
            }
            ends.computeIfAbsent(name, key -> new TreeMap<>())
                    .put(tag.start(), unpaired.isEmpty() ? -1 : unpaired.element());
        }
    }

    /** Returns the index after the tag that closes an element which is open at {@code from}, or -1. */
    int of(String element, int from) {
        NavigableMap<Integer, Integer> tags = ends.get(element.toLowerCase(Locale.ROOT));
        Map.Entry<Integer, Integer> next = tags == null ? null : tags.ceilingEntry(from);
        return next == null ? -1 : next.getValue();
    }
}
