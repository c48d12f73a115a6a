package org.devlog.bootstrap.watch;

/**
 * A request that Micronaut answered.
 *
 * @param route its template, which holds no preview token and nothing that a reader typed
 * @param parent the W3C {@code traceparent} header, or empty
 */
record Exchange(String id, String listener, String method, String route, int status, long nanos, String parent) {}
