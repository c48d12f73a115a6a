package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import org.devlog.application.reading.Basis;
import org.devlog.domain.Digest;
import org.jspecify.annotations.Nullable;

/**
 * An answer that is ready to send, in each encoding that has been asked for so far. The plain body is not kept unless
 * it is one of them: another encoding is made from the first, so a page takes a quarter of the room.
 */
final class CachedAnswer {
    private static final int WORTH_COMPRESSING = 256;
    private static final int OVERHEAD = 1_200;
    private static final int FACT_BYTES = 100;

    private final Answer head;
    private final String route;
    private final String tag;
    private final boolean compresses;
    private final Encoding first;
    private final AtomicReferenceArray<Wire> wires = new AtomicReferenceArray<>(Encoding.values().length);

    private volatile Verdict verdict;

    CachedAnswer(Answer answer, String route, Object edition, Basis basis, Encoding accepted) {
        this.route = route;
        verdict = new Verdict(basis, edition, true);
        head = new Answer(answer.status(), answer.headers(), new byte[0], answer.stream(), answer.subject());
        tag = tagOf(answer);
        compresses = answer.body().length >= WORTH_COMPRESSING && answer.isText();
        first = used(accepted);
        wires.set(first.ordinal(), encode(first, answer.body()));
    }

    /** Whether the answer is right for an edition. A token stands for that, so that an entry does not keep a whole catalog alive. */
    private record Verdict(Basis basis, Object edition, boolean holds) {}

    /** Returns the status and the headers. */
    Answer head() {
        return head;
    }

    String route() {
        return route;
    }

    /** After a write, the first to come asks the answer's questions again. */
    boolean holdsIn(PageCache.Current current) {
        Verdict last = verdict;
        if (!last.edition().equals(current.token())) {
            last = new Verdict(last.basis(), current.token(), last.basis().holdsIn(current.edition()));
            verdict = last;
        }
        return last.holds();
    }

    /** Keeps the compressed bodies when a new edition has left the page as it was. */
    boolean renewIfSame(Answer rendered, Object current, Basis basis) {
        boolean same = !tag.isEmpty()
                && tag.equals(tagOf(rendered))
                && rendered.headers().equals(head.headers())
                && rendered.subject().equals(head.subject());
        if (same) {
            verdict = new Verdict(basis, current, true);
        }
        return same;
    }

    boolean matches(@Nullable String ifNoneMatch) {
        return ifNoneMatch != null && !tag.isEmpty() && (ifNoneMatch.contains(tag) || ifNoneMatch.equals("*"));
    }

    /** Returns the bytes that it holds now. */
    int weight() {
        return Arrays.stream(Encoding.values())
                        .map(encoding -> wires.get(encoding.ordinal()))
                        .filter(Objects::nonNull)
                        .mapToInt(wire -> OVERHEAD + wire.body().length)
                        .sum()
                + FACT_BYTES * verdict.basis().facts().size();
    }

    @Nullable
    Wire ready(Encoding accepted) {
        return wires.get(used(accepted).ordinal());
    }

    synchronized Wire wire(Encoding accepted) {
        Wire wire = ready(accepted);
        if (wire == null) {
            wire = encode(accepted, first.decode(wires.get(first.ordinal()).body()));
            wires.set(accepted.ordinal(), wire);
        }
        return wire;
    }

    void eachHeader(Encoding encoding, BiConsumer<String, String> header) {
        head.headers().forEach(header);
        if (!tag.isEmpty()) {
            header.accept("ETag", "W/" + tag);
        }
        if (compresses) {
            header.accept("Vary", "Accept-Encoding");
        }
        if (encoding != Encoding.IDENTITY) {
            header.accept("Content-Encoding", encoding.token());
        }
    }

    private Encoding used(Encoding accepted) {
        return compresses ? accepted : Encoding.IDENTITY;
    }

    /**
     * Pages are compressed quickly, since each may be read only once. Feeds and assets are few, and worth more effort.
     */
    private Wire encode(Encoding encoding, byte[] plain) {
        byte[] body = encoding.encode(plain, head.isPage() || plain.length > 1 << 20);
        StringBuilder lines = new StringBuilder(640)
                .append("HTTP/1.1 ")
                .append(HttpResponseStatus.valueOf(head.status()))
                .append("\r\n");
        eachHeader(
                encoding,
                (name, value) -> lines.append(name).append(": ").append(value).append("\r\n"));
        return new Wire(
                encoding,
                lines.append("Content-Length: ")
                        .append(body.length)
                        .append("\r\n")
                        .toString()
                        .getBytes(US_ASCII),
                body);
    }

    private static String tagOf(Answer answer) {
        return answer.status() == 200 && answer.stream() == null
                ? '"' + Digest.of(answer.body()).substring(0, 20) + '"'
                : "";
    }
}
