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
    public static final int MOST_PER_PAGE = 100;

    /** Reads a request's parameters, and ignores those that it does not know. */
    public static PostQuery from(Params params) {
        String search = Text.oneLine(params.text("search"));
        Text.check("search", search, SearchText.LIMIT);
        List<Tag> tags = Tag.parse(String.join(",", params.all("tags")));
        if (tags.size() > Tag.MOST_ON_A_POST) {
            throw new Failure.Invalid("tags", "are more than the limit of " + Tag.MOST_ON_A_POST);
        }
        int perPage = Math.min(MOST_PER_PAGE, params.number("per_page", PER_PAGE));
        return new PostQuery(search, tags, params.text("series").strip(), params.number("page", 1), perPage);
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
