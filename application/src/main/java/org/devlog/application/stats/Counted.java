package org.devlog.application.stats;

/** What a count is of. The names are stored. */
public enum Counted {
    /** Readers' views, by post id. Every other page has the key {@link #OTHER_PAGES}. */
    VIEW(20_000),
    BOT_VIEW(1),
    /** Views that came from another site, by its host. */
    REFERRER(200),
    EMPTY_SEARCH(200),
    MISSING(200),
    BOT_MISSING(200),
    /** The subscribers that a feed service says it has, by service and feed. The highest figure of the day is kept. */
    REPORTED_SUBSCRIBERS(200);

    public static final String OTHER_PAGES = "0";

    private final int mostKeys;

    Counted(int mostKeys) {
        this.mostKeys = mostKeys;
    }

    /** Returns how many keys a day keeps, which are those with the highest counts. */
    int mostKeys() {
        return mostKeys;
    }

    long combine(long one, long other) {
        return this == REPORTED_SUBSCRIBERS ? Math.max(one, other) : one + other;
    }
}
