package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.util.List;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.answers.StatsJson;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.stats.StatsReport;

/** Serves the statistics about readers. */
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
        return JsonResponses.json(
                json(statistics.report(RequestBodies.query(request).number("days", 30))));
    }

    private static StatsJson json(StatsReport report) {
        return new StatsJson(
                report.counting(),
                report.views(),
                report.botViews(),
                report.subscribers(),
                report.days().stream()
                        .map(day -> new StatsJson.Day(
                                day.date(), day.views(), day.botViews(), day.subscribers(), day.posts()))
                        .toList(),
                report.posts().stream()
                        .map(post -> new StatsJson.PostViews(post.id(), post.slug(), post.title(), post.views()))
                        .toList(),
                named(report.referrers()),
                named(report.emptySearches()),
                named(report.missing()),
                named(report.missingForBots()));
    }

    private static List<StatsJson.Named> named(List<StatsReport.Named> counts) {
        return counts.stream()
                .map(row -> new StatsJson.Named(row.name(), row.count()))
                .toList();
    }
}
