package org.devlog.adapter.api.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;

/** Serves the metrics. They are private, so they are only on the author's listener. */
@Controller(value = "/metrics", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Produces(MediaType.ALL)
final class MetricsController {
    private final MetricsSource metrics;

    MetricsController(MetricsSource metrics) {
        this.metrics = metrics;
    }

    @Get
    HttpResponse<?> scrape() {
        return HttpResponse.ok(metrics.scrape().getBytes(UTF_8))
                .contentType("text/plain; version=0.0.4; charset=utf-8");
    }
}
