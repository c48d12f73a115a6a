package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.adapter.web.stats.StatsSubject;
import org.devlog.apimodel.Json;
import org.devlog.format.markdown.model.RenderedHtml;
import org.jspecify.annotations.Nullable;

/**
 * A controller's response, before it is compressed and sent.
 *
 * @param body the whole body; empty when there is a stream
 * @param stream opens a body that is too large to hold in memory. Such an answer is not cached
 * @param subject what the statistics count it as
 */
public record Answer(
        int status,
        Map<String, String> headers,
        byte[] body,
        @Nullable Supplier<InputStream> stream,
        StatsSubject subject) {
    public static final String HTML = "text/html; charset=utf-8";
    public static final String JSON = "application/json";
    public static final String CACHE_CONTROL = "Cache-Control";

    /** A streamed answer must bring this header itself. Any other 200 gets it from the digest of its body. */
    public static final String ETAG = "ETag";

    public static final String SECURITY_POLICY = "Content-Security-Policy";
    public static final String CACHE_FOREVER = "public, max-age=31536000, immutable";

    /** The policy of all but pages. An SVG that is opened directly can draw itself, but cannot run or load anything. */
    private static final String FILE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

    private static final String PAGE_POLICY = "default-src 'self'; img-src 'self' https: data:; "
            + "media-src 'self' https:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Matches a directive to which the owner's hosts are added, such as {@code default-src 'self'}. */
    private static final Pattern DIRECTIVE_WITH_HOSTS =
            Pattern.compile("(?:default-src|style-src|frame-src|form-action)[^;]*");

    /** Makes a 200. A browser must revalidate it each time, and gets a 304 if its copy is still current. */
    public static Answer of(String type, byte[] body) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("Content-Type", type);
        headers.put(CACHE_CONTROL, "no-cache");
        headers.put(SECURITY_POLICY, type.equals(HTML) ? PAGE_POLICY : FILE_POLICY);
        headers.put("X-Content-Type-Options", "nosniff");
        if (type.equals(HTML)) {
            headers.put("Referrer-Policy", "strict-origin-when-cross-origin");
            headers.put("X-Frame-Options", "DENY");
        }
        return new Answer(200, headers, body, null, type.equals(HTML) ? StatsSubject.OTHER_PAGE : StatsSubject.NONE);
    }

    public static Answer json(Record body) {
        return of(JSON, Json.bytes(body));
    }

    public static Answer streamed(String type, Supplier<InputStream> stream) {
        return new Answer(200, of(type, new byte[0]).headers(), new byte[0], stream, StatsSubject.NONE);
    }

    public static Answer redirectTo(String path) {
        return of("text/plain", path.getBytes(UTF_8)).withStatus(301).withHeader("Location", path);
    }

    /** Widens a page's policy for its text: inline styles for formulas and diagrams, and the origins of its frames. */
    public Answer allowing(RenderedHtml.Needs needs) {
        String styles = needs.math() || needs.diagrams() ? "; style-src 'self' 'unsafe-inline'" : "";
        String frames = needs.frameOrigins().isEmpty() ? "" : "; frame-src " + String.join(" ", needs.frameOrigins());
        return withHeader(SECURITY_POLICY, PAGE_POLICY + styles + frames);
    }

    /** Lets the owner's snippets load scripts, styles, fonts and frames from these hosts, and send data to them. */
    public Answer allowingHosts(List<String> hosts) {
        if (hosts.isEmpty()) {
            return this;
        }
        String origins = hosts.stream().map(host -> " https://" + host).collect(Collectors.joining());
        String policy = requireNonNull(headers.get(SECURITY_POLICY));
        return withHeader(SECURITY_POLICY, DIRECTIVE_WITH_HOSTS.matcher(policy).replaceAll("$0" + origins));
    }

    /** Changes the status. The statistics do not count the result. */
    public Answer withStatus(int newStatus) {
        return new Answer(newStatus, headers, body, stream, StatsSubject.NONE);
    }

    public Answer countedAs(StatsSubject newSubject) {
        return new Answer(status, headers, body, stream, newSubject);
    }

    public Answer withHeader(String header, String value) {
        Map<String, String> newHeaders = new LinkedHashMap<>(headers);
        newHeaders.put(header, value);
        return new Answer(status, newHeaders, body, stream, subject);
    }

    /** Marks a preview. No cache stores it, no search engine lists it, and its links do not reveal its address. */
    public Answer asPreview() {
        return countedAs(StatsSubject.NONE)
                .withHeader(CACHE_CONTROL, "no-store")
                .withHeader("X-Robots-Tag", "noindex")
                .withHeader("Referrer-Policy", "no-referrer");
    }

    boolean isPage() {
        return HTML.equals(headers.get("Content-Type"));
    }

    boolean isText() {
        String type = headers.getOrDefault("Content-Type", "");
        return type.startsWith("text/") || type.contains("xml") || type.contains("json");
    }
}
