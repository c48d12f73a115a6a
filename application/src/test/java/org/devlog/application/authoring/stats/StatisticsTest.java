package org.devlog.application.authoring.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicReference;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.stats.Counted;
import org.devlog.application.stats.StatsReport;
import org.devlog.application.stats.Tally;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void countsThatAreStoredLateKeepTheirDay() {
        Instance blog = new Instance(new InMemoryBlog().ports());
        AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2026-01-01T23:00:00Z"));
        Clock clock = ((InstantSource) now::get).withZone(ZoneOffset.UTC);
        Tally tally = new Tally(true);
        Statistics statistics =
                new Statistics(tally, new InMemoryBlog().ports().records(), blog.view, blog.site, clock);

        tally.add(Counted.VIEW, Counted.OTHER_PAGES, 3);
        statistics.collect();
        now.set(Instant.parse("2026-01-02T05:00:00Z"));
        tally.add(Counted.VIEW, Counted.OTHER_PAGES, 1);
        statistics.store();

        assertThat(statistics.report(2).days())
                .extracting(StatsReport.Day::views)
                .containsExactly(3L, 1L);
    }
}
