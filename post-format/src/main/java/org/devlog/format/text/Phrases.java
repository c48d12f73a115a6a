package org.devlog.format.text;

import java.util.List;
import java.util.stream.Collectors;

/** Builds the short phrases that many messages share. */
public final class Phrases {
    private Phrases() {}

    /** Joins the first {@code limit} names with commas, and adds an ellipsis if there are more. */
    public static String firstFew(List<String> names, int limit) {
        return names.stream().limit(limit).collect(Collectors.joining(", ")) + (names.size() > limit ? ", …" : "");
    }

    /** Returns a phrase such as "1 post" or "2 posts". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
