package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.devlog.domain.Digest;
import org.jspecify.annotations.Nullable;

/** An answer that is ready to send, in each encoding that has been asked for so far. */
final class Entry {
    private static final int WORTH_COMPRESSING = 256;
    private static final int OVERHEAD = 2_000;

    private final Answer answer;
    private final String route;
    private final String tag;
    private final AtomicReferenceArray<Wire> wires = new AtomicReferenceArray<>(Encoding.values().length);

    /** A token that stands for the edition, so that a stale entry does not keep a whole catalog alive. */
    private volatile Object edition;

    Entry(Answer answer, String route, Object edition) {
        this.answer = answer;
        this.route = route;
        this.edition = edition;
        tag = answer.status() == 200 && answer.stream() == null
                ? '"' + Digest.of(answer.body()).substring(0, 20) + '"'
                : "";
    }

    /**
     * One encoding.
     *
     * @param head the status line and the headers but for the date, as they go on the wire
     */
    record Wire(Map<String, String> headers, byte[] head, byte[] body) {}

    Answer answer() {
        return answer;
    }

    String route() {
        return route;
    }

    boolean isOf(Object current) {
        return edition.equals(current);
    }

    /** Keeps the compressed bodies when a new edition has left the page as it was. */
    boolean renewIfSame(Answer rendered, Object current) {
        boolean same = Arrays.equals(rendered.body(), answer.body())
                && rendered.headers().equals(answer.headers());
        if (same) {
            edition = current;
        }
        return same;
    }

    boolean matches(@Nullable String ifNoneMatch) {
        return ifNoneMatch != null && !tag.isEmpty() && (ifNoneMatch.contains(tag) || ifNoneMatch.equals("*"));
    }

    /** The bytes that it holds once every encoding exists. */
    int weight() {
        return OVERHEAD + (answer.isText() ? answer.body().length / 5 * 8 : answer.body().length);
    }

    @Nullable
    Wire ready(Encoding accepted) {
        return wires.get(used(accepted).ordinal());
    }

    synchronized Wire wire(Encoding accepted) {
        Encoding encoding = used(accepted);
        Wire wire = wires.get(encoding.ordinal());
        if (wire == null) {
            wire = encode(encoding);
            wires.set(encoding.ordinal(), wire);
        }
        return wire;
    }

    private Encoding used(Encoding accepted) {
        return compresses() ? accepted : Encoding.IDENTITY;
    }

    private boolean compresses() {
        return answer.body().length >= WORTH_COMPRESSING && answer.isText();
    }

    private Wire encode(Encoding encoding) {
        byte[] body = encoding.encode(answer.body());
        Map<String, String> headers = new LinkedHashMap<>(answer.headers());
        if (!tag.isEmpty()) {
            headers.put("ETag", "W/" + tag);
        }
        if (compresses()) {
            headers.put("Vary", "Accept-Encoding");
        }
        if (encoding != Encoding.IDENTITY) {
            headers.put("Content-Encoding", encoding.token());
        }
        StringBuilder head = new StringBuilder("HTTP/1.1 ")
                .append(HttpResponseStatus.valueOf(answer.status()))
                .append("\r\n");
        headers.forEach(
                (name, value) -> head.append(name).append(": ").append(value).append("\r\n"));
        head.append("Content-Length: ").append(body.length).append("\r\n");
        return new Wire(headers, head.toString().getBytes(US_ASCII), body);
    }
}
