package org.devlog.domain.post;

import java.util.List;
import org.devlog.domain.Digest;

/**
 * What is known of a post's Markdown without reading it.
 *
 * @param digest the {@link Digest} under which the Markdown is stored
 * @param bytes its size in UTF-8
 * @param opening its first words, as plain text
 * @param links the distinct targets of its links within the site, as written
 * @param imageIds the images that it names by their {@code /images/} address
 */
public record Body(String digest, int bytes, int words, String opening, List<String> links, List<String> imageIds) {
    public static final int LIMIT_BYTES = 4 << 20;

    public static final Body NONE = new Body("", 0, 0, "", List.of(), List.of());
    private static final int WORDS_A_MINUTE = 220;

    public Body {
        links = List.copyOf(links);
        imageIds = List.copyOf(imageIds);
    }

    public int minutesToRead() {
        return Math.max(1, (words + WORDS_A_MINUTE / 2) / WORDS_A_MINUTE);
    }
}
