package org.devlog.application.reading;

import java.util.List;
import org.devlog.application.search.SearchText;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Tag;

/**
 * Which posts a list holds. The filters combine.
 *
 * @param tags any one of them is enough
 * @param series a slug or an id, or empty
 */
public record PostQuery(String search, List<Tag> tags, String series, int page, int perPage) {
    public static final int PER_PAGE = 10;
    private static final int MOST_PER_PAGE = 100;

    /** Applies the limits to what a reader typed. {@code tagNames} has commas between the names. */
    public static PostQuery of(String searchText, String tagNames, String series, int page, int perPage) {
        String search = Text.oneLine(searchText);
        Text.check("search", search, SearchText.LIMIT);
        // A tag keeps its accents, so that the links that repeat this query lead to the same tag.
        List<Tag> tags = Tag.parse(tagNames).stream()
                .map(tag -> new Tag(tag.name(), tag.key()))
                .toList();
        if (tags.size() > Tag.LIMIT_PER_POST) {
            throw new Failure.Invalid("tags", "are more than the limit of " + Tag.LIMIT_PER_POST);
        }
        return new PostQuery(search, tags, series.strip(), page, Math.min(MOST_PER_PAGE, perPage));
    }

    public boolean isFiltered() {
        return !search.isEmpty() || !tags.isEmpty() || !series.isEmpty();
    }

    public PostQuery withSearch(String text) {
        return new PostQuery(text, tags, series, 1, perPage);
    }

    public PostQuery withTags(List<Tag> chosen) {
        return new PostQuery(search, chosen, series, 1, perPage);
    }

    public PostQuery withSeries(String slug) {
        return new PostQuery(search, tags, slug, 1, perPage);
    }

    public PostQuery withPage(int number, int size) {
        return new PostQuery(search, tags, series, number, size);
    }
}
