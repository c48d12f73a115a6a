package org.devlog.adapter.web.cache;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import java.io.InputStream;
import java.util.function.Supplier;
import org.devlog.application.storage.BlogReader;
import org.devlog.domain.post.Body;

/** Turns a cache entry into Micronaut's response, for the requests that the {@link CacheHandler} passed on. */
final class Responses {
    /** A longer body is not copied to the socket's buffer at once. It is streamed as fast as the client reads. */
    static final int MAX_UNSTREAMED_BYTES = 128 << 10;

    /** This header gives a stream's length to the {@link CacheHandler}, which sends it as {@code Content-Length}. */
    static final String STREAM_LENGTH = "Devlog-Length";

    private final DownloadBudget downloads = new DownloadBudget();

    HttpResponse<?> of(HttpRequest<?> request, CachedAnswer entry) {
        EncodedAnswer encoded = entry.encoded(encoding(request));
        if (entry.matchesEtag(String.join(",", request.getHeaders().getAll(HttpHeaders.IF_NONE_MATCH)))) {
            MutableHttpResponse<Object> notModified = HttpResponse.notModified();
            entry.forEachHeaderOf304(notModified::header);
            return notModified;
        }
        MutableHttpResponse<Object> response =
                HttpResponse.status(HttpStatus.valueOf(entry.head().status()));
        entry.forEachHeader(encoded.encoding(), response::header);
        Supplier<InputStream> stream = entry.head().stream();
        if (request.getMethod() == HttpMethod.HEAD) {
            return stream == null ? response.contentLength(encoded.body().length) : headOfStream(response);
        }
        if (stream != null) {
            return streamed(response, entry.head(), stream);
        }
        byte[] body = encoded.body();
        if (body.length > MAX_UNSTREAMED_BYTES) {
            return response.header(STREAM_LENGTH, String.valueOf(body.length)).body(downloads.open(body));
        }
        return response.body(body);
    }

    /** Answers a HEAD request for a stream. If the length is unknown, the connection is closed after the headers. */
    private static HttpResponse<?> headOfStream(MutableHttpResponse<Object> response) {
        return response.getContentLength() >= 0 ? response : response.header(HttpHeaders.CONNECTION, "close");
    }

    private HttpResponse<?> streamed(MutableHttpResponse<Object> response, Answer head, Supplier<InputStream> stream) {
        long length = response.getContentLength();
        // A list in JSON holds a post's text while it streams, and a file holds one piece.
        int heldBytes = head.isText() && length < 0 ? 2 * Body.LIMIT_BYTES : BlogReader.PIECE_BYTES;
        InputStream bytes = downloads.open(new Object(), heldBytes, stream);
        if (length >= 0) {
            response.getHeaders().remove(HttpHeaders.CONTENT_LENGTH);
            response.header(STREAM_LENGTH, String.valueOf(length));
        }
        return response.body(bytes);
    }

    static Encoding encoding(HttpRequest<?> request) {
        return Encoding.accepted(request.getHeaders().get(HttpHeaders.ACCEPT_ENCODING));
    }
}
