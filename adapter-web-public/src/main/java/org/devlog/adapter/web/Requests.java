package org.devlog.adapter.web;

import io.micronaut.http.HttpRequest;
import org.devlog.adapter.web.cache.Lane;
import org.devlog.application.reading.Params;
import org.devlog.domain.address.SitePath;

/** Reads what a request asks for. */
public final class Requests {
    private Requests() {}

    public static Params params(HttpRequest<?> request) {
        return new Params(request.getParameters().asMap());
    }

    /** The decoded path after a prefix. Micronaut's path variables would read the "+" in a slug as a space. */
    public static String after(String prefix, HttpRequest<?> request) {
        return SitePath.normal(request.getPath()).substring(prefix.length());
    }

    public static Lane lane(HttpRequest<?> request) {
        return request.getParameters().contains("search") ? Lane.SEARCH : Lane.ORDINARY;
    }
}
