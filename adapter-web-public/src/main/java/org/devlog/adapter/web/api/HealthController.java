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
import org.jspecify.annotations.Nullable;

/**
 * Health checks for load balancers. Readiness is the result of the last poll of the database, so a check makes no
 * query.
 */
@Controller(value = "/health", port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
class HealthController {
    private final AnswerRenderer answers;
    private final Reading reading;
    private final StorageFaults faults;

    HealthController(AnswerRenderer answers, Reading reading, StorageFaults faults) {
        this.answers = answers;
        this.reading = reading;
        this.faults = faults;
    }

    @Get
    HttpResponse<?> live(HttpRequest<?> request) {
        return answers.now(request, health("ok", null));
    }

    @Get("/ready")
    HttpResponse<?> ready(HttpRequest<?> request) {
        if (reading.outage().isPresent()) {
            return answers.now(
                    request,
                    health("unavailable", "unavailable")
                            .withStatus(503)
                            .withHeader(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER_SECONDS));
        }
        // A full disk or one damaged page leaves most of the site readable, so the instance stays in service.
        return answers.now(request, health("ok", faults.anyRecently() ? "failing" : "ok"));
    }

    private static Answer health(String status, @Nullable String database) {
        return Answer.json(new HealthJson(status, database)).withHeader(Answer.CACHE_CONTROL, "no-store");
    }
}
