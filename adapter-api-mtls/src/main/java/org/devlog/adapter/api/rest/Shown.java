package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Replies;
import org.devlog.application.authoring.Warning;
import org.devlog.application.authoring.Written;
import org.devlog.application.json.Json;
import org.devlog.application.reading.PostJson;
import org.devlog.application.reading.ReadApi;
import org.devlog.application.reading.Site;
import org.devlog.application.storage.Contents;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;

/** Posts and series as the author's API shows them. */
@Singleton
final class Shown {
    private final LiveCatalog live;
    private final Contents contents;
    private final ReadApi api;
    private final Site site;

    Shown(LiveCatalog live, Contents contents, ReadApi api, AuthorListener settings) {
        this.contents = contents;
        this.live = live;
        this.api = api;
        this.site = settings.site();
    }

    /** Micronaut reads a "+" in a path variable as a space, which no slug holds. */
    static String name(String pathVariable) {
        return pathVariable.replace(' ', '+');
    }

    static String etag(Post post) {
        return "\"" + post.id() + "-" + post.stamp().revision() + "\"";
    }

    /** With drafts. Fails while the database is away, since the catalog may then be out of date. */
    PostJson everything() {
        live.requireStorage();
        return known();
    }

    /** Without drafts. */
    PostJson visible() {
        live.requireStorage();
        return new PostJson(live.forReaders(), site, false);
    }

    /** For the answer to a write, which must not fail once the write is stored. */
    PostJson known() {
        return new PostJson(live.forAuthor(), site, true);
    }

    MutableHttpResponse<byte[]> post(Post post) {
        return Replies.json(api.post(known(), post)).header(HttpHeaders.ETAG, etag(post));
    }

    /** Should the database go away just after a write, the answer lacks the Markdown but still says that it is stored. */
    MutableHttpResponse<byte[]> written(Written written, SentPost sent) {
        Json data = known().whole(written.post());
        Json body = Json.of("data", data);
        try {
            data.with(
                    "content",
                    sent.input().markdownOf(written.post()).orElseGet(() -> contents.markdown(written.post())));
        } catch (Failure.Unavailable e) {
            body.with("warnings", List.of("The write is stored, but then: " + e.reason()));
        }
        List<String> warnings = Stream.concat(
                        sent.warnings().stream(), written.warnings().stream().map(Warning::toString))
                .toList();
        return Replies.json(body.withAny("warnings", warnings)).header(HttpHeaders.ETAG, etag(written.post()));
    }

    static List<Json> warnings(List<Warning> warnings) {
        return warnings.stream().map(Shown::warning).toList();
    }

    static Json warning(Warning warning) {
        return Json.of("line", warning.line() == 0 ? null : warning.line()).with("message", warning.message());
    }
}
