package org.devlog.application.stats;

import java.util.List;
import java.util.Map;

/**
 * Readers over some days. Each list has the highest first.
 *
 * @param counting whether the instance that answered counts at all
 * @param subscribers the higher of today's and yesterday's, since today is not over
 * @param days the oldest first
 */
public record StatsReport(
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
    /**
     * One day, in the site's time zone.
     *
     * @param posts the views of that day's hundred most read, by post id
     */
    public record Day(String date, long views, long botViews, long subscribers, Map<String, Long> posts) {}

    public record PostViews(long id, String slug, String title, long views) {}

    /** A count of something whose name came from a request, such as a referrer. The name is not to be trusted. */
    public record Named(String name, long count) {}
}
