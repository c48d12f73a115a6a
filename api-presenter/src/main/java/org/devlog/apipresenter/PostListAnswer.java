package org.devlog.apipresenter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.Params;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.application.reading.Listing;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.Reading;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.PiecewiseStream;
import org.devlog.domain.post.Post;

/**
 * The JSON of one page of posts. With their Markdown it can be hundreds of megabytes, so it is made in pieces, and each
 * piece reads its own posts from storage.
 */
public final class PostListAnswer {
    private static final String OPENING = "{\"posts\":[";

    private final Reading reading;
    private final Presenter presenter;
    private final ListParts parts;
    private final Listing listing;
    private final List<List<Post>> groups;

    public PostListAnswer(Reading reading, Presenter presenter, Params params) {
        PostQuery query = PostQueries.from(params);
        this.reading = reading;
        this.presenter = presenter;
        parts = ListParts.from(params);
        listing = reading.list(presenter.edition(), query);
        groups = parts.content() && !listing.posts().isEmpty()
                ? ContentReader.groups(listing.posts())
                : List.of(listing.posts());
    }

    /** Tells whether it is small enough for {@link #bytes}. */
    public boolean isOnePiece() {
        return groups.size() == 1;
    }

    public byte[] bytes() {
        return Json.bytes(page(summaries(listing.posts())));
    }

    public InputStream stream() {
        String closing = Json.text(page(List.of())).substring(OPENING.length());
        return PiecewiseStream.stream(
                groups.size(),
                number -> summaries(groups.get(number)).stream()
                        .map(Json::text)
                        .collect(Collectors.joining(
                                ",", number == 0 ? OPENING : ",", number == groups.size() - 1 ? closing : ""))
                        .getBytes(UTF_8));
    }

    private PostSummaryJson.Page page(List<PostSummaryJson> posts) {
        return new PostSummaryJson.Page(
                posts, listing.query().page(), listing.query().perPage(), listing.total());
    }

    private List<PostSummaryJson> summaries(List<Post> group) {
        if (!parts.content() || group.isEmpty()) {
            return group.stream()
                    .map(post -> presenter.summary(post, parts, null))
                    .toList();
        }
        return reading.withMarkdown(group).stream()
                .map(full -> presenter.summary(full.post(), parts, full.markdown()))
                .toList();
    }
}
