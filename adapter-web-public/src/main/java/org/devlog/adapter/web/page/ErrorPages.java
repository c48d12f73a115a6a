package org.devlog.adapter.web.page;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.ErrorAnswers;
import org.devlog.apimodel.Problem;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.domain.catalog.Edition;
import org.devlog.format.markdown.model.RenderedHtml;

/** Renders an error as a page for readers, and as problem details in JSON for the API. */
@Singleton
final class ErrorPages implements ErrorAnswers {
    /**
     * Readers get this in place of the cause, which may contain the database's address. The log and the author get the
     * cause.
     */
    private static final String UNAVAILABLE =
            "The site cannot answer this just now. Nothing is lost; try again in a moment.";

    private static final int RECENT_POSTS = 5;

    private final Reading reading;
    private final Layout layout;
    private final PostCards cards;
    private final Cache<Edition, Map<Integer, Answer>> renderedPages = Caffeine.newBuilder()
            .weakKeys()
            .maximumSize(1)
            .executor(Runnable::run)
            .build();

    ErrorPages(Reading reading, Layout layout, PostCards cards) {
        this.reading = reading;
        this.layout = layout;
        this.cards = cards;
    }

    record ErrorModel(List<PageModels.Byline> recent) {}

    @Override
    public Answer errorAnswer(String address, Problem cause) {
        Problem problem = cause.isRetryable() ? new Problem(cause.status(), UNAVAILABLE) : cause;
        Answer answer = address.startsWith("/api/")
                ? Answer.of(Problem.MEDIA_TYPE, problem.bytes(HttpStatus.getDefaultReason(problem.status())))
                : page(problem);
        answer = answer.withStatus(problem.status()).withHeader(Answer.CACHE_CONTROL, "no-store");
        return problem.isRetryable() ? answer.withHeader(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER_SECONDS) : answer;
    }

    /**
     * The 404 and 503 pages can come in floods. They say nothing about the request, so they are rendered once for each
     * edition.
     */
    private Answer page(Problem problem) {
        Edition edition = reading.edition();
        Map<Integer, Answer> pages = renderedPages.get(edition, key -> new ConcurrentHashMap<>());
        return switch (problem.status()) {
            case 404 ->
                pages.computeIfAbsent(
                        404, key -> render(edition, "not_found", layout.words().get("not_found_advice"), RECENT_POSTS));
            case 503 ->
                pages.computeIfAbsent(
                        503, key -> render(edition, "away", layout.words().get("away_advice"), 0));
            default -> render(edition, "refused", "The " + problem.detail() + ".", RECENT_POSTS);
        };
    }

    private Answer render(Edition edition, String titleKey, String advice, int recent) {
        TrackedEdition blog = new TrackedEdition(edition);
        List<PageModels.Byline> latest = edition.posts().stream()
                .limit(recent)
                .map(post -> cards.byline(blog, post))
                .toList();
        return layout.render(
                "error",
                blog,
                layout.head(layout.words().get(titleKey), advice, null),
                new ErrorModel(latest),
                RenderedHtml.Needs.NOTHING,
                Layout.Snippet.NONE);
    }
}
