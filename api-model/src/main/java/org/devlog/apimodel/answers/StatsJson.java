package org.devlog.apimodel.answers;

import java.util.List;
import java.util.Map;
import org.devlog.application.stats.StatsReport;

/** Readers over some days, as {@link StatsReport} explains them. */
public record StatsJson(
        boolean counting,
        long views,
        long botViews,
        long subscribers,
        List<Day> days,
        List<PostViews> posts,
        List<Named> referrers,
        List<Named> emptySearches,
        List<Named> missing,
        List<Named> missingForBots) {
    public record Day(String date, long views, long botViews, long subscribers, Map<String, Long> posts) {}

    public record PostViews(long id, String slug, String title, long views) {}

    public record Named(String name, long count) {}

    public static StatsJson of(StatsReport report) {
        return new StatsJson(
                report.counting(),
                report.views(),
                report.botViews(),
                report.subscribers(),
                report.days().stream()
                        .map(day -> new Day(day.date(), day.views(), day.botViews(), day.subscribers(), day.posts()))
                        .toList(),
                report.posts().stream()
                        .map(post -> new PostViews(post.id(), post.slug(), post.title(), post.views()))
                        .toList(),
                named(report.referrers()),
                named(report.emptySearches()),
                named(report.missing()),
                named(report.missingForBots()));
    }

    private static List<Named> named(List<StatsReport.Named> counts) {
        return counts.stream().map(one -> new Named(one.name(), one.count())).toList();
    }
}
