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

    /** Removes the start of an absolute URL, such as {@code https://blog.example}, which a proxy may send. */
    public static String withoutOrigin(String address) {
        if (!address.startsWith("http://") && !address.startsWith("https://")) {
            return address;
        }
        int end = address.indexOf("//") + 2;
        while (end < address.length() && address.charAt(end) != '/' && address.charAt(end) != '?') {
            end++;
        }
        return address.substring(end);
    }

    /** Tells whether the text is a short token such as {@code 7f3a-b21_c}: ASCII letters, digits, "-" and "_". */
    public static boolean isToken(String text, int maxLength) {
        return !text.isEmpty()
                && text.length() <= maxLength
                && text.chars().allMatch(c -> c == '-' || c == '_' || (c < 128 && Character.isLetterOrDigit(c)));
    }

    /** Returns the part of the decoded path that follows the prefix. */
    public static String pathAfter(String prefix, HttpRequest<?> request) {
        return path(request).substring(prefix.length());
    }
}
