package org.devlog.domain.post;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.domain.Digest;
import org.devlog.domain.Text;
import org.devlog.domain.address.Spelling;

/**
 * A label on a post. Tags with the same {@link #key} are one tag, however each post spells it.
 *
 * @param slug the name without accents. If two tags have the same slug, an edition's tag index gives them different ones
 */
public record Tag(String name, String slug) {
    public static final int LIMIT_PER_POST = 50;
    public static final int NAME_LIMIT = 100;

    public static Tag named(String name) {
        String words = Spelling.hyphenated(name);
        return new Tag(name, words.isEmpty() ? "tag-" + Digest.of(name).substring(0, 8) : words);
    }

    /** Reads comma-separated names, and keeps the first spelling of each tag. */
    public static List<Tag> parse(String names) {
        Map<String, Tag> tags = new LinkedHashMap<>();
        for (String written : names.split(",")) {
            String name = Text.oneLine(written);
            if (!name.isEmpty()) {
                Tag tag = named(name);
                tags.putIfAbsent(tag.key(), tag);
            }
        }
        return List.copyOf(tags.values());
    }

    /** Returns what tells this tag from others. Letter case and punctuation do not count, but accents do. */
    public String key() {
        return Spelling.hyphenated(name).isEmpty() ? slug : Spelling.hyphenatedWithAccents(name);
    }

    public static String join(List<Tag> tags) {
        return tags.stream().map(Tag::name).collect(Collectors.joining(","));
    }
}
