package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Replies;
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

    /** Presents the whole blog when the request allows what is unpublished, and otherwise what readers see. */
    Presenter presenterFor(Params params) {
        boolean everything = params.flag("allow_unpublished", false);
        reading.requireStorage();
        return everything ? presenter() : new Presenter(reading.edition(), site.get(), false);
    }

    /** Presents the whole blog, and never fails, because the answer to a write that is stored must not. */
    Presenter presenter() {
        return new Presenter(view.lastKnown(), site.get(), true);
    }

    MutableHttpResponse<byte[]> post(Post post) {
        return answer(post, view.markdown(post), List.of());
    }

    /** If the database goes away just after the write, the answer lacks the Markdown but still says that it is stored. */
    MutableHttpResponse<byte[]> written(WrittenPost written, SentPost sent) {
        Post post = written.post();
        List<String> warnings = new ArrayList<>(sent.warnings());
        written.warnings().forEach(warning -> warnings.add(warning.toString()));
        try {
            return answer(post, sent.input().markdownOf(post).orElseGet(() -> view.markdown(post)), warnings);
        } catch (Failure.Unavailable e) {
            warnings.add("The write is stored, but then: " + e.reason());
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
        return Replies.json(new Data<>(presenter().post(post, markdown), warnings))
                .header(HttpHeaders.ETAG, etag(post));
    }
}
