package org.devlog.adapter.web;

import io.micronaut.http.HttpRequest;
import org.devlog.apimodel.Params;
import org.devlog.domain.address.SitePath;

/** Reads what a request asks for. */
public final class Requests {
    private Requests() {}

    public static Params params(HttpRequest<?> request) {
        return new Params(request.getParameters().asMap());
    }

    /** Returns the decoded path after a prefix. Micronaut's path variables would read the "+" in a slug as a space. */
    public static String after(String prefix, HttpRequest<?> request) {
        return SitePath.normal(request.getPath()).substring(prefix.length());
    }
}
