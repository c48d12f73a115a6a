package org.devlog.adapter.web;

import io.micronaut.http.HttpRequest;
import org.devlog.apimodel.Params;
import org.devlog.domain.address.SitePath;

/** Reads the path and the parameters of a request. */
public final class Requests {
    private Requests() {}

    public static Params params(HttpRequest<?> request) {
        return new Params(request.getParameters().asMap());
    }

    /** Returns the decoded path. Micronaut's path variables would read the "+" in a slug as a space. */
    public static String path(HttpRequest<?> request) {
        return SitePath.normal(request.getPath());
    }

    /** Returns the part of the decoded path that follows the prefix. */
    public static String pathAfter(String prefix, HttpRequest<?> request) {
        return path(request).substring(prefix.length());
    }
}
