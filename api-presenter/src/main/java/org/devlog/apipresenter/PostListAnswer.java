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
 * The JSON of one page of posts. With the posts' Markdown it can be hundreds of megabytes long, so it can be streamed
 * in pieces. Each piece reads its own posts from storage.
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

    /** Tells whether the answer is small enough for {@link #bytes}. If not, use {@link #stream}. */
    public boolean isOnePiece() {
        return groups.size() == 1;
    }

    public byte[] bytes() {
        return Json.bytes(page(summaries(listing.posts())));
    }

    public InputStream stream() {
        return PiecewiseStream.stream(groups.size(), this::piece);
    }

    /** The first piece also opens the JSON object, and the last piece closes it. */
    private byte[] piece(int number) {
        String prefix = number == 0 ? OPENING : ",";
        String suffix = number == groups.size() - 1 ? closing() : "";
        return summaries(groups.get(number)).stream()
                .map(Json::text)
                .collect(Collectors.joining(",", prefix, suffix))
                .getBytes(UTF_8);
    }

    /** Returns the JSON that follows the last post. */
    private String closing() {
        return Json.text(page(List.of())).substring(OPENING.length());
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
