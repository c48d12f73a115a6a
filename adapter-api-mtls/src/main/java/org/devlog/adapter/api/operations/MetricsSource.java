package org.devlog.adapter.api.operations;

/** Gives the server's metrics to the metrics route. */
public interface MetricsSource {
    /** Returns the metrics in the text format of Prometheus. */
    String scrape();
}
