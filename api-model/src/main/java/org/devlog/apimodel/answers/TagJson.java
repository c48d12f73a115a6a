package org.devlog.apimodel.answers;

import java.util.List;

/** A tag, and how many posts have it. */
public record TagJson(String name, String slug, int count) {
    /** Every tag, by slug. */
    public record All(List<TagJson> tags) {}
}
