package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import org.devlog.application.reading.PageDependencies;
import org.devlog.domain.Digest;
import org.jspecify.annotations.Nullable;

/**
 * An answer that is ready to send, in each encoding that has been requested so far. The uncompressed body is kept only
 * if a client asked for it. Other encodings are made by decoding the first one, so a page takes a quarter of the
 * memory.
 */
final class CachedAnswer {
    private static final int MIN_COMPRESSED_BYTES = 256;

    /** An estimate of the memory that the headers and objects of one encoding take. */
    private static final int OVERHEAD_BYTES = 1_200;

    /** An estimate of the memory that one recorded question takes. */
    private static final int FACT_BYTES = 100;

    /** A larger body is always compressed quickly. */
    private static final int LARGE_BODY_BYTES = 1 << 20;

    private final Answer head;
    private final String route;
    private final String etag;
    private final boolean compressible;
    private final Encoding firstEncoding;
    private final AtomicReferenceArray<EncodedAnswer> byEncoding = new AtomicReferenceArray<>(Encoding.values().length);

    private volatile Validity validity;

    CachedAnswer(Answer answer, String route, Object editionToken, PageDependencies dependencies, Encoding accepted) {
        this.route = route;
        validity = new Validity(dependencies, editionToken, true);
        head = new Answer(answer.status(), answer.headers(), new byte[0], answer.stream(), answer.subject());
        etag = etagOf(answer);
        compressible = answer.body().length >= MIN_COMPRESSED_BYTES && answer.isText();
        firstEncoding = encodingFor(accepted);
        byEncoding.set(firstEncoding.ordinal(), encode(firstEncoding, answer.body()));
    }

    /**
     * Says whether the answer is valid in one edition. A token stands for the edition, so that a cache entry does not
     * keep a whole catalog in memory.
     */
    private record Validity(PageDependencies dependencies, Object editionToken, boolean valid) {}

    /** Returns the status and the headers. */
    Answer head() {
        return head;
    }

    String route() {
        return route;
    }

    /** The first request after a write asks the new edition the questions that the rendering asked. */
    boolean isValidIn(PageCache.Current current) {
        Validity last = validity;
        if (!last.editionToken().equals(current.token())) {
            last = new Validity(
                    last.dependencies(), current.token(), last.dependencies().areUnchangedIn(current.edition()));
            validity = last;
        }
        return last.valid();
    }

    /** If a new rendering equals this answer, marks this entry as valid again, which saves compressing it. */
    boolean renewIfSame(Answer rendered, Object editionToken, PageDependencies dependencies) {
        boolean same = !etag.isEmpty()
                && etag.equals(etagOf(rendered))
                && rendered.headers().equals(head.headers())
                && rendered.subject().equals(head.subject());
        if (same) {
            validity = new Validity(dependencies, editionToken, true);
        }
        return same;
    }

    boolean matchesEtag(@Nullable String ifNoneMatch) {
        return ifNoneMatch != null && !etag.isEmpty() && (ifNoneMatch.contains(etag) || ifNoneMatch.equals("*"));
    }

    /** Returns the memory that the entry takes now, in bytes. */
    int weight() {
        int bytes = FACT_BYTES * validity.dependencies().queries().size();
        for (int i = 0; i < byEncoding.length(); i++) {
            EncodedAnswer encoded = byEncoding.get(i);
            if (encoded != null) {
                bytes += OVERHEAD_BYTES + encoded.body().length;
            }
        }
        return bytes;
    }

    /** Returns null if this encoding has not been made yet. It never blocks, so an event loop may call it. */
    @Nullable
    EncodedAnswer encodedIfReady(Encoding accepted) {
        return byEncoding.get(encodingFor(accepted).ordinal());
    }

    /** Returns the answer in this encoding, and compresses it first if necessary. */
    synchronized EncodedAnswer encoded(Encoding accepted) {
        EncodedAnswer encoded = encodedIfReady(accepted);
        if (encoded == null) {
            encoded = encode(
                    accepted,
                    firstEncoding.decode(byEncoding.get(firstEncoding.ordinal()).body()));
            byEncoding.set(accepted.ordinal(), encoded);
        }
        return encoded;
    }

    void forEachHeader(Encoding encoding, BiConsumer<String, String> header) {
        head.headers().forEach(header);
        if (!etag.isEmpty() && head.stream() == null) {
            header.accept(Answer.ETAG, "W/" + etag);
        }
        if (compressible) {
            header.accept("Vary", "Accept-Encoding");
        }
        if (encoding != Encoding.IDENTITY) {
            header.accept("Content-Encoding", encoding.token());
        }
    }

    void forEachHeaderOf304(BiConsumer<String, String> header) {
        forEachHeader(Encoding.IDENTITY, (name, value) -> {
            if (CacheHandler.HEADERS_OF_304.contains(name)) {
                header.accept(name, value);
            }
        });
    }

    private Encoding encodingFor(Encoding accepted) {
        return compressible ? accepted : Encoding.IDENTITY;
    }

    /**
     * Pages are compressed quickly, since each may be read only once. Feeds and assets are few, so they are worth a
     * slower, better compression.
     */
    private EncodedAnswer encode(Encoding encoding, byte[] plain) {
        byte[] body = encoding.encode(plain, head.isPage() || plain.length > LARGE_BODY_BYTES);
        StringBuilder lines = new StringBuilder(640)
                .append("HTTP/1.1 ")
                .append(HttpResponseStatus.valueOf(head.status()))
                .append("\r\n");
        forEachHeader(
                encoding,
                (name, value) -> lines.append(name).append(": ").append(value).append("\r\n"));
        lines.append("Content-Length: ").append(body.length).append("\r\n");
        return new EncodedAnswer(encoding, lines.toString().getBytes(US_ASCII), body);
    }

    /** Returns an empty string for an answer that has no ETag. */
    private static String etagOf(Answer answer) {
        if (answer.status() != 200 || answer.stream() != null) {
            return answer.headers().getOrDefault(Answer.ETAG, "");
        }
        return '"' + Digest.of(answer.body()).substring(0, 20) + '"';
    }
}
