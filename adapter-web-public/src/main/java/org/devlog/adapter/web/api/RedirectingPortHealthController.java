package org.devlog.adapter.web.api;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.application.reading.Reading;
import org.devlog.application.storage.StorageFaults;

/** Answers the health checks on the plain port too, because they must work before there is a certificate. */
@Controller(value = "/health", port = PublicSite.REDIRECTING_PORT)
@Requires(property = PublicSite.REDIRECTING_PORT_PROPERTY)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class RedirectingPortHealthController extends HealthController {
    RedirectingPortHealthController(AnswerRenderer answers, Reading reading, StorageFaults faults) {
        super(answers, reading, faults);
    }
}
