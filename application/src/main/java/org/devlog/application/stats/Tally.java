package org.devlog.application.stats;

/**
 * What this instance has counted and not yet stored. The public listener adds to it, and {@code Statistics} stores it.
 */
public final class Tally {
    private final boolean on;
    private Counts counts = new Counts();

    public Tally(boolean on) {
        this.on = on;
    }

    public boolean isOn() {
        return on;
    }

    public synchronized void add(Counted kind, String key, long count) {
        counts.add(kind, key, count);
    }

    public synchronized void addFeedClient(int hash) {
        counts.addFeedClient(hash);
    }

    public synchronized Counts drain() {
        Counts drained = counts;
        counts = new Counts();
        return drained;
    }
}
