package org.devlog.adapter.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.Answers;
import org.devlog.application.json.Json;
import org.devlog.application.json.Problem;
import org.devlog.application.reading.Reading;

/** For load balancers. Readiness is what the last poll of the database found, so asking costs no round trip. */
@Controller(value = "/health", port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class HealthController {
    private final Answers answers;
    private final Reading reading;

    HealthController(Answers answers, Reading reading) {
        this.answers = answers;
        this.reading = reading;
    }

    @Get
    HttpResponse<?> live(HttpRequest<?> request) {
        return answers.now(request, Answer.of(Json.of("status", "ok")).with(Answer.CACHE_CONTROL, "no-store"));
    }

    @Get("/ready")
    HttpResponse<?> ready(HttpRequest<?> request) {
        boolean away = reading.outage().isPresent();
        String state = away ? "unavailable" : "ok";
        Answer answer =
                Answer.of(Json.of("status", state).with("database", state)).with(Answer.CACHE_CONTROL, "no-store");
        return answers.now(
                request, away ? answer.status(503).with(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER) : answer);
    }
}
