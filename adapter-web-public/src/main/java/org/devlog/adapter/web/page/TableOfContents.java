package org.devlog.adapter.web.page;

import java.util.ArrayList;
import java.util.List;
import org.devlog.domain.post.Post;
import org.devlog.format.markdown.model.RenderedHtml;
import org.jspecify.annotations.Nullable;

/** Makes the table of contents of a long post, from the two highest levels of heading that the post uses. */
final class TableOfContents {
    private static final int MIN_WORDS = 700;
    private static final int MIN_ENTRIES = 3;
    private static final int MAX_ENTRIES = 60;

    private TableOfContents() {}

    /** A line of the table. Its style is "sub" if it comes under a line of the higher level. */
    record Entry(String html, String href, @Nullable String style) {}

    /** Returns an empty list if the post is short or has few headings. */
    static List<Entry> of(Post post, RenderedHtml rendered) {
        if (post.body().words() < MIN_WORDS) {
            return List.of();
        }
        List<Integer> levels = rendered.sections().stream()
                .map(RenderedHtml.Section::level)
                .distinct()
                .sorted()
                .limit(2)
                .toList();
        List<Entry> entries = new ArrayList<>();
        boolean seenTopLevel = false;
        for (RenderedHtml.Section section : rendered.sections()) {
            if (levels.contains(section.level()) && entries.size() < MAX_ENTRIES) {
                boolean isTopLevel = section.level() == levels.get(0);
                String style = seenTopLevel && !isTopLevel ? "sub" : null;
                entries.add(new Entry(section.html(), "#" + section.id(), style));
                seenTopLevel |= isTopLevel;
            }
        }
        return entries.size() >= MIN_ENTRIES ? entries : List.of();
    }
}
