package org.devlog.application.stats;

/** The kinds of things that the statistics count. The names are stored, so they must not change. */
public enum Counted {
    /** Readers' views, by post id. Every other page has the key {@link #OTHER_PAGES}. */
    VIEW(20_000),
    /** All views by bots, under one key. */
    BOT_VIEW(1),
    /** Views that came from another site, by its host. */
    REFERRER(200),
    /** Searches that found nothing, by their text. */
    EMPTY_SEARCH(200),
    /** Readers' requests that got status 404, by their path. */
    MISSING(200),
    /** The same requests from bots. */
    BOT_MISSING(200),
    /** The subscribers that a feed service says it has, by service and feed. The highest figure of the day is kept. */
    REPORTED_SUBSCRIBERS(200);

    public static final String OTHER_PAGES = "0";

    private final int keysPerDay;

    Counted(int keysPerDay) {
        this.keysPerDay = keysPerDay;
    }

    /** Returns how many keys a day keeps, which are those with the highest counts. */
    int keysPerDay() {
        return keysPerDay;
    }

    long combine(long one, long other) {
        return this == REPORTED_SUBSCRIBERS ? Math.max(one, other) : one + other;
    }
}
