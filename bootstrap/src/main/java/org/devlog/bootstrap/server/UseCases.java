package org.devlog.bootstrap.server;

import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.ReadApi;
import org.devlog.application.reading.Reading;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.Contents;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.SearchIndex;
import org.devlog.bootstrap.settings.Secrets;
import org.devlog.bootstrap.settings.Settings;

/** Puts the use cases together from the adapters' ports. The application itself knows nothing of Micronaut. */
@Factory
final class UseCases {
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Singleton
    LiveCatalog live(BlogReader store, Clock clock) {
        return new LiveCatalog(store, clock);
    }

    @Singleton
    Contents contents(BlogReader store, LiveCatalog live) {
        return new Contents(store, live);
    }

    @Singleton
    Reading reading(LiveCatalog live, Contents contents, SearchIndex index) {
        return new Reading(live, contents, index);
    }

    @Singleton
    ReadApi readApi(Reading reading, Contents contents) {
        return new ReadApi(reading, contents);
    }

    @Singleton
    Previews previews(LiveCatalog live, Secrets secrets, Clock clock) {
        return new Previews(live, secrets.previewKey(), clock);
    }

    @Singleton
    Authoring.Ports ports(BlogWriter writer, SharedRecords records, ImageProcessor processor) {
        return new Authoring.Ports(writer, records, processor);
    }

    @Singleton
    Authoring authoring(LiveCatalog live, Contents contents, Authoring.Ports ports, Clock clock, Settings settings) {
        return Authoring.of(live, contents, ports, clock, settings.site().zone());
    }
}
