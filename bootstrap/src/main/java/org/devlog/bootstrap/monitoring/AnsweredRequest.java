package org.devlog.bootstrap.monitoring;

/**
 * A request that Micronaut answered.
 *
 * @param route its template, which holds no preview token and nothing that a reader typed
 * @param path as it was asked for, but without a preview's token
 * @param parent the W3C {@code traceparent} header, or empty
 */
record AnsweredRequest(
        String id,
        String listener,
        String method,
        String route,
        String scheme,
        String path,
        int status,
        long nanos,
        String parent) {}
