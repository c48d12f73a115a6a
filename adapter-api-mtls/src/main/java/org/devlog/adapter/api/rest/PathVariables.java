package org.devlog.adapter.api.rest;

/** Reads the variables in a route. */
final class PathVariables {
    private PathVariables() {}

    /** Micronaut reads a "+" in a path as a space. No slug holds a space, so it is turned back. */
    static String idOrSlug(String variable) {
        return variable.replace(' ', '+');
    }
}
