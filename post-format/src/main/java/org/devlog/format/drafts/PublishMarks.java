package org.devlog.format.drafts;

import java.util.List;
import org.devlog.format.frontmatter.Fields;

/** Reads the marks with which the author of a vault chooses the notes to publish, such as {@code publish: true}. */
public final class PublishMarks {
    private static final List<String> KEYS = List.of("publish", "dg-publish");

    private PublishMarks() {}

    /** Tells whether the note is chosen. */
    public static boolean isIn(Fields keys) {
        return KEYS.stream().anyMatch(key -> keys.is(key, true));
    }

    /** Tells whether the note has a mark at all, whether it says yes or no. */
    public static boolean isDecidedIn(Fields keys) {
        return KEYS.stream().anyMatch(keys::has);
    }

    /** Tells whether a stored post was a chosen note. */
    public static boolean isInStored(String extraFrontMatter) {
        return extraFrontMatter.contains("publish: ") && isIn(Fields.ofConfiguration(".yml", extraFrontMatter));
    }
}
