package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.adapter.web.Requests;
import org.devlog.domain.address.SitePath;

/**
 * Gives one spelling to all the addresses that mean the same. The result is the key in the cache, and is what the
 * controllers get. So an unknown parameter causes no cache miss, and a stray "%" is text and not an error.
 */
final class CanonicalAddress {
    /** Only these paths, and the tags' pages, take parameters. */
    private static final Set<String> LIST_PATHS =
            Set.of("/", "/posts", "/api/posts", "/feed.xml", "/atom.xml", "/feed.json");

    private static final Set<String> PARAMETERS = Set.of(
            "p",
            "page_id",
            "search",
            "tags",
            "series",
            "page",
            "per_page",
            "include_content",
            "include_images",
            "include_metadata",
            "include_preview",
            "include_timestamps");

    private CanonicalAddress() {}

    static String canonical(String uri) {
        if (isAlreadyCanonical(uri)) {
            return uri;
        }
        // Netty reads the request line as Latin-1, and curl sends UTF-8 unescaped.
        String decoded = new String(uri.getBytes(ISO_8859_1), UTF_8);
        String[] parts = Requests.withoutOrigin(decoded).split("\\?", 2);
        String path = SitePath.encode(SitePath.normal(parts[0]));
        boolean takesParameters = LIST_PATHS.contains(path) || path.startsWith("/tags/");
        String query = parts.length == 2 && takesParameters ? query(parts[1]) : "";
        return query.isEmpty() ? path : path + "?" + query;
    }

    /** Keeps the known parameters that have a value, sorted by name. */
    private static String query(String written) {
        return Arrays.stream(written.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2 && !pair[1].isEmpty() && PARAMETERS.contains(pair[0]))
                .sorted(Comparator.comparing(pair -> pair[0]))
                .map(pair -> pair[0] + "=" + URLEncoder.encode(SitePath.decode(pair[1].replace('+', ' ')), UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** A quick test that most addresses pass. It needs no allocation. */
    private static boolean isAlreadyCanonical(String uri) {
        for (int i = 0; i < uri.length(); i++) {
            char c = uri.charAt(i);
            if (!(c < 128 && Character.isLetterOrDigit(c)) && "/-._".indexOf(c) < 0) {
                return false;
            }
        }
        return hasTidySlashes(uri);
    }

    private static boolean hasTidySlashes(String path) {
        return path.equals("/") || (path.startsWith("/") && !path.endsWith("/") && !path.contains("//"));
    }
}
