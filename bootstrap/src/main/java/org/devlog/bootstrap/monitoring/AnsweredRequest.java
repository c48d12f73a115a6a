package org.devlog.bootstrap.monitoring;

/** A request that Micronaut answered.
 *
 * @param route the route's template, which holds no preview token and nothing that a reader typed
 * @param path the requested path, with any preview token removed
 * @param traceparent the W3C header of that name, or an empty string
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
        String traceparent) {}
