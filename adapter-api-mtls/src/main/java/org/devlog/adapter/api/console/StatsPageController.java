package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.stats.StatsReport;

/** Shows the "Readers" page. Its charts are SVG from the template, and need no script. */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Produces(MediaType.ALL)
final class StatsPageController {
    private static final int ROWS_PER_RANKING = 15;

    private final ConsolePages pages;
    private final Statistics statistics;

    StatsPageController(ConsolePages pages, Statistics statistics) {
        this.pages = pages;
        this.statistics = statistics;
    }

    /** One bar of a chart or a ranking. {@code percent} is its length, where the longest bar has 100. */
    record Bar(String label, String count, long percent) {}

    record Chart(String title, String figure, String most, List<Bar> bars) {}

    record Ranking(String title, List<Bar> bars) {}

    record StatsModel(
            boolean counting,
            int days,
            List<Integer> periods,
            String first,
            String last,
            List<Chart> charts,
            List<Ranking> rankings) {}

    @Get("/stats")
    HttpResponse<?> readers(HttpRequest<?> request) {
        int days = RequestBodies.query(request).number("days", 30);
        StatsReport report = statistics.report(days);
        List<Chart> charts = List.of(
                chart("Views", report.views(), report, StatsReport.Day::views),
                chart("Feed subscribers", report.subscribers(), report, StatsReport.Day::subscribers),
                chart("Views by bots", report.botViews(), report, StatsReport.Day::botViews));
        List<Ranking> rankings = List.of(
                ranking(
                        "Posts",
                        report.posts().stream()
                                .map(post -> new StatsReport.Named(post.title(), post.views()))
                                .toList()),
                ranking("Referring sites", report.referrers()),
                ranking("Searches that found nothing", report.emptySearches()),
                ranking("Not found", report.missing()),
                ranking("Not found by bots", report.missingForBots()));
        return pages.render(
                ConsoleRequest.of(request),
                "stats",
                "Readers",
                new StatsModel(
                        report.counting(),
                        days,
                        List.of(7, 30, 90, 365),
                        report.days().get(0).date(),
                        report.days().get(days - 1).date(),
                        charts,
                        rankings));
    }

    private static Chart chart(String title, long figure, StatsReport report, ToLongFunction<StatsReport.Day> count) {
        List<StatsReport.Named> days = report.days().stream()
                .map(day -> new StatsReport.Named(day.date(), count.applyAsLong(day)))
                .toList();
        return new Chart(title, formatCount(figure), formatCount(highest(days)), bars(days));
    }

    private static Ranking ranking(String title, List<StatsReport.Named> rows) {
        return new Ranking(title, bars(rows.stream().limit(ROWS_PER_RANKING).toList()));
    }

    private static List<Bar> bars(List<StatsReport.Named> counts) {
        double scale = Math.max(1, highest(counts));
        return counts.stream()
                .map(row -> new Bar(row.name(), formatCount(row.count()), (long) Math.ceil(100 * row.count() / scale)))
                .toList();
    }

    private static long highest(List<StatsReport.Named> counts) {
        return counts.stream().mapToLong(StatsReport.Named::count).max().orElse(0);
    }

    private static String formatCount(long count) {
        return String.format(Locale.ENGLISH, "%,d", count);
    }
}
