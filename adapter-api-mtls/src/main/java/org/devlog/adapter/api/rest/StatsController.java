package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Replies;
import org.devlog.adapter.api.RequestBodies;
import org.devlog.adapter.api.Roles;
import org.devlog.apimodel.answers.StatsJson;
import org.devlog.application.authoring.stats.Statistics;

/** Reports the readers. */
@Controller(value = "/api/stats", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Produces(MediaType.ALL)
final class StatsController {
    private final Statistics statistics;

    StatsController(Statistics statistics) {
        this.statistics = statistics;
    }

    @Get
    HttpResponse<?> report(HttpRequest<?> request) {
        return Replies.json(
                StatsJson.of(statistics.report(RequestBodies.query(request).number("days", 30))));
    }
}
