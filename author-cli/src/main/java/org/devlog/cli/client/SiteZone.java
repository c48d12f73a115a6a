package org.devlog.cli.client;

import java.time.ZoneId;
import java.util.Optional;
import org.devlog.apimodel.answers.SiteJson;

/** Asks the server for the site's time zone. */
public final class SiteZone {
    private SiteZone() {}

    /** Returns nothing if the server is of an older release, which does not say. */
    public static Optional<ZoneId> of(ApiClient api) {
        return api.find("/api/site")
                .map(answer -> answer.as(SiteJson.class).zone())
                .map(ZoneId::of);
    }
}
