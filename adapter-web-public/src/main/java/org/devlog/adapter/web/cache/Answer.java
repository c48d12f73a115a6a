package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.devlog.adapter.web.stats.Subject;
import org.devlog.apimodel.Json;
import org.devlog.format.markdown.RenderedHtml;
import org.jspecify.annotations.Nullable;

/**
 * What a route says, before it is compressed and sent.
 *
 * @param body the whole body; empty when there is a stream
 * @param stream opens a body that is too large to hold. Such an answer is not cached
 * @param subject what the statistics count it as
 */
public record Answer(
        int status,
        Map<String, String> headers,
        byte[] body,
        @Nullable Supplier<InputStream> stream,
        Subject subject) {
    public static final String HTML = "text/html; charset=utf-8";
    public static final String JSON = "application/json";
    public static final String CACHE_CONTROL = "Cache-Control";
    public static final String POLICY = "Content-Security-Policy";
    public static final String FOREVER = "public, max-age=31536000, immutable";

    /** Lets an SVG that is opened directly draw itself, and nothing else. */
    public static final String INERT = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

    private static final String PAGE_POLICY =
            "default-src 'self'; img-src 'self' https: data:; media-src 'self' https:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Makes an answer that a browser checks each time, and is told when its copy is still good. */
    public static Answer of(String type, byte[] body) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("Content-Type", type);
        headers.put(CACHE_CONTROL, "no-cache");
        headers.put(POLICY, type.equals(HTML) ? PAGE_POLICY : INERT);
        headers.put("X-Content-Type-Options", "nosniff");
        if (type.equals(HTML)) {
            headers.put("Referrer-Policy", "strict-origin-when-cross-origin");
            headers.put("X-Frame-Options", "DENY");
        }
        return new Answer(200, headers, body, null, type.equals(HTML) ? Subject.OTHER_PAGE : Subject.NONE);
    }

    public static Answer json(Record body) {
        return of(JSON, Json.bytes(body));
    }

    public static Answer streamed(String type, Supplier<InputStream> stream) {
        return new Answer(200, of(type, new byte[0]).headers(), new byte[0], stream, Subject.NONE);
    }

    public static Answer movedTo(String path) {
        return of("text/plain", path.getBytes(UTF_8)).status(301).with("Location", path);
    }

    /** Loosens a page's policy by what its text needs: the styles that formulas and diagrams are drawn with, and its frames. */
    public Answer allowing(RenderedHtml.Needs needs) {
        String styles = needs.math() || needs.diagrams() ? "; style-src 'self' 'unsafe-inline'" : "";
        String frames = needs.frameOrigins().isEmpty() ? "" : "; frame-src " + String.join(" ", needs.frameOrigins());
        return with(POLICY, PAGE_POLICY + styles + frames);
    }

    /** Lets the owner's snippets load scripts, styles, fonts and frames from these hosts, and send to them. */
    public Answer trusting(List<String> hosts) {
        if (hosts.isEmpty()) {
            return this;
        }
        String origins = hosts.stream().map(host -> " https://" + host).collect(Collectors.joining());
        return with(
                POLICY,
                requireNonNull(headers.get(POLICY))
                        .replaceAll("(?:default-src|style-src|frame-src|form-action)[^;]*", "$0" + origins));
    }

    public Answer status(int other) {
        return new Answer(other, headers, body, stream, Subject.NONE);
    }

    public Answer countedAs(Subject other) {
        return new Answer(status, headers, body, stream, other);
    }

    public Answer with(String header, String value) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(header, value);
        return new Answer(status, more, body, stream, subject);
    }

    /** Marks a preview, so that no cache keeps it, no index lists it, and no link out of it gives its address away. */
    public Answer unlisted() {
        return countedAs(Subject.NONE)
                .with(CACHE_CONTROL, "no-store")
                .with("X-Robots-Tag", "noindex")
                .with("Referrer-Policy", "no-referrer");
    }

    boolean isPage() {
        return HTML.equals(headers.get("Content-Type"));
    }

    boolean isText() {
        String type = headers.getOrDefault("Content-Type", "");
        return type.startsWith("text/") || type.contains("xml") || type.contains("json");
    }
}
