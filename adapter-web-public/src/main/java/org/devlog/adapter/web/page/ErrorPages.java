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
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.Reading;
import org.devlog.domain.catalog.Edition;
import org.devlog.format.markdown.RenderedHtml;

/** Renders an error as a page for readers, and as a problem for programs. */
@Singleton
final class ErrorPages implements ErrorAnswers {
    /** The cause may name the database's address, so it goes to the log and the author, and not to readers. */
    private static final String AWAY = "The site cannot answer this just now. Nothing is lost; try again in a moment.";

    private static final int RECENT = 5;

    private final Reading reading;
    private final Layout layout;
    private final Cards cards;
    private final Cache<Edition, Map<Integer, Answer>> made = Caffeine.newBuilder()
            .weakKeys()
            .maximumSize(1)
            .executor(Runnable::run)
            .build();

    ErrorPages(Reading reading, Layout layout, Cards cards) {
        this.reading = reading;
        this.layout = layout;
        this.cards = cards;
    }

    record ErrorModel(List<PageModels.Byline> recent) {}

    @Override
    public Answer refuse(String address, Problem cause) {
        Problem problem = cause.invitesRetry() ? new Problem(cause.status(), AWAY) : cause;
        Answer answer = address.startsWith("/api/")
                ? Answer.of(Problem.MEDIA_TYPE, problem.bytes(HttpStatus.getDefaultReason(problem.status())))
                : page(problem);
        answer = answer.status(problem.status()).with(Answer.CACHE_CONTROL, "no-store");
        return problem.invitesRetry() ? answer.with(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER) : answer;
    }

    /** The pages that come in floods say nothing of the request, so each is rendered once for an edition. */
    private Answer page(Problem problem) {
        Edition edition = reading.edition();
        Map<Integer, Answer> pages = made.get(edition, any -> new ConcurrentHashMap<>());
        return switch (problem.status()) {
            case 404 ->
                pages.computeIfAbsent(
                        404, any -> render(edition, "not_found", layout.words().get("not_found_advice"), RECENT));
            case 503 ->
                pages.computeIfAbsent(
                        503, any -> render(edition, "away", layout.words().get("away_advice"), 0));
            default -> render(edition, "refused", "The " + problem.detail() + ".", RECENT);
        };
    }

    private Answer render(Edition edition, String titleKey, String advice, int recent) {
        Inquiry blog = new Inquiry(edition);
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
