package org.devlog.domain.address;

import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the id of a post or a series from a slug, where a caller may give either. */
public final class Ids {
    /** Matches a number that fits in a long, such as {@code 42}. */
    private static final Pattern ID = Pattern.compile("[0-9]{1,18}+");

    private Ids() {}

    /** Returns the id, or nothing if the text can only be a slug. */
    public static Optional<Long> parse(String idOrSlug) {
        return ID.matcher(idOrSlug).matches() ? Optional.of(Long.valueOf(idOrSlug)) : Optional.empty();
    }
}
