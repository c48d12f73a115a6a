package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.apimodel.Data;
import org.devlog.apimodel.Params;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apipresenter.Presenter;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.jspecify.annotations.Nullable;

/** Builds the API's answers about posts. */
@Singleton
final class PostAnswers {
    private final AuthorView view;
    private final Reading reading;
    private final Supplier<Site> site;

    PostAnswers(AuthorView view, Reading reading, AuthorListener settings) {
        this.view = view;
        this.reading = reading;
        this.site = settings.site();
    }

    static String etag(Post post) {
        return "\"" + post.version() + "\"";
    }

    /** Presents the whole blog if the request has {@code allow_unpublished}, and otherwise only what readers see. */
    Presenter presenterFor(Params params) {
        boolean everything = params.flag("allow_unpublished", false);
        reading.requireStorage();
        return everything ? presenter() : new Presenter(reading.edition(), site.get(), false);
    }

    /** Presents the whole blog without asking the database, so that the answer to a stored write cannot fail. */
    Presenter presenter() {
        return new Presenter(view.lastKnown(), site.get(), true);
    }

    MutableHttpResponse<byte[]> post(Post post) {
        return answer(post, view.markdown(post), List.of());
    }

    /**
     * Answers a write. If the database becomes unavailable just after the write, the answer lacks the Markdown, but it
     * still reports success.
     */
    MutableHttpResponse<byte[]> afterWrite(WrittenPost written, SentPost sent) {
        Post post = written.post();
        List<String> warnings = new ArrayList<>(sent.warnings());
        written.warnings().forEach(warning -> warnings.add(warning.toString()));
        try {
            return answer(post, sent.input().markdownOf(post).orElseGet(() -> view.markdown(post)), warnings);
        } catch (Failure.Unavailable e) {
            warnings.add("The write is stored, but the post's content could not be read back: " + e.reason());
            return answer(post, null, warnings);
        }
    }

    static List<WarningJson> warnings(List<Warning> warnings) {
        return warnings.stream().map(PostAnswers::warning).toList();
    }

    static WarningJson warning(Warning warning) {
        return WarningJson.at(warning.line(), warning.message());
    }

    private MutableHttpResponse<byte[]> answer(Post post, @Nullable String markdown, List<String> warnings) {
        return JsonResponses.json(new Data<>(presenter().post(post, markdown), warnings))
                .header(HttpHeaders.ETAG, etag(post));
    }
}
