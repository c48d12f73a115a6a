package org.devlog.apimodel.answers;

import java.util.List;
import java.util.Map;

/** The visitor statistics of a range of days. docs/operations.md explains the fields. */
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
}
