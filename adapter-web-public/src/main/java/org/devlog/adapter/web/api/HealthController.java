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
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.apimodel.Problem;
import org.devlog.apimodel.answers.HealthJson;
import org.devlog.application.reading.Reading;
import org.devlog.application.storage.StorageFaults;

/** For load balancers. Readiness is what the last poll of the database found, so asking costs no round trip. */
@Controller(value = "/health", port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class HealthController {
    private final AnswerRenderer answers;
    private final Reading reading;

    private final StorageFaults faults;

    HealthController(AnswerRenderer answers, Reading reading, StorageFaults faults) {
        this.faults = faults;
        this.answers = answers;
        this.reading = reading;
    }

    @Get
    HttpResponse<?> live(HttpRequest<?> request) {
        return answers.now(request, Answer.json(new HealthJson("ok", null)).with(Answer.CACHE_CONTROL, "no-store"));
    }

    @Get("/ready")
    HttpResponse<?> ready(HttpRequest<?> request) {
        boolean away = reading.outage().isPresent();
        String state = away ? "unavailable" : "ok";
        // A full disk or one damaged page leaves most of the site readable, so the instance stays in service.
        String database = !away && faults.anyRecently() ? "failing" : state;
        Answer answer = Answer.json(new HealthJson(state, database)).with(Answer.CACHE_CONTROL, "no-store");
        return answers.now(
                request, away ? answer.status(503).with(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER) : answer);
    }
}
