package org.devlog.application.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.devlog.application.json.Json;
import org.devlog.application.storage.Contents;
import org.devlog.application.storage.Pieces;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;

/** The answers of the read API, which both listeners give, each from its own edition. */
public final class ReadApi {
    private final Reading reading;
    private final Contents contents;

    public ReadApi(Reading reading, Contents contents) {
        this.reading = reading;
        this.contents = contents;
    }

    /**
     * A list of posts. With their Markdown it can be hundreds of megabytes, so it comes in pieces.
     *
     * @param piece reads from storage when it is called
     */
    public record Paged(int pieces, IntFunction<byte[]> piece) {
        public InputStream stream() {
            return Pieces.stream(pieces, piece);
        }
    }

    public Paged posts(PostJson json, PostQuery query, PostJson.Parts parts) {
        Listing listing = reading.list(json.edition(), query);
        List<List<Post>> groups = parts.content() && !listing.posts().isEmpty()
                ? Contents.groups(listing.posts())
                : List.of(listing.posts());
        String totals = Json.of("page", query.page())
                .with("per_page", query.perPage())
                .with("total", listing.total())
                .toString();
        return new Paged(groups.size(), number -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.writeBytes((number == 0 ? "{\"posts\":[" : ",").getBytes(UTF_8));
            List<Json> items = items(json, groups.get(number), parts);
            for (int i = 0; i < items.size(); i++) {
                out.writeBytes(i == 0 ? new byte[0] : new byte[] {','});
                out.writeBytes(items.get(i).bytes());
            }
            out.writeBytes((number == groups.size() - 1 ? "]," + totals.substring(1) : "").getBytes(UTF_8));
            return out.toByteArray();
        });
    }

    public Json post(PostJson json, Post post) {
        return Json.of("data", json.whole(post).with("content", contents.markdown(post)));
    }

    public Json allSeries(PostJson json) {
        return Json.of(
                "series", json.edition().series().stream().map(json::series).toList());
    }

    public Json tags(Edition edition) {
        return Json.of(
                "tags",
                edition.tags().all().stream()
                        .map(one -> Json.of("name", one.tag().name())
                                .with("slug", one.tag().slug())
                                .with("count", one.posts().size()))
                        .toList());
    }

    private List<Json> items(PostJson json, List<Post> group, PostJson.Parts parts) {
        if (!parts.content() || group.isEmpty()) {
            return group.stream().map(post -> json.summary(post, parts)).toList();
        }
        return contents.read(group).stream()
                .map(full -> json.summary(full.post(), parts).with("content", full.markdown()))
                .toList();
    }
}
