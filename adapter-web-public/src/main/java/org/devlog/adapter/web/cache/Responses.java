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

/** Turns an entry into Micronaut's response, for the requests that the {@link CacheHandler} passed on. */
final class Responses {
    /** A longer body is not copied to the socket's buffer at once, but as the client takes it. */
    static final int WHOLE_BYTES = 128 << 10;

    /** This header gives a stream's length to the {@link CacheHandler}, which sends it as {@code Content-Length}. */
    static final String STREAM_LENGTH = "Devlog-Length";

    private final DownloadBudget downloads = new DownloadBudget();

    HttpResponse<?> of(HttpRequest<?> request, CachedAnswer entry) {
        Wire wire = entry.wire(encoding(request));
        MutableHttpResponse<Object> response =
                HttpResponse.status(HttpStatus.valueOf(entry.head().status()));
        entry.eachHeader(wire.encoding(), response::header);
        if (entry.matches(String.join(",", request.getHeaders().getAll(HttpHeaders.IF_NONE_MATCH)))) {
            return response.status(HttpStatus.NOT_MODIFIED);
        }
        Supplier<InputStream> stream = entry.head().stream();
        if (request.getMethod() == HttpMethod.HEAD) {
            return withoutBody(response, stream == null ? wire.body().length : -1);
        }
        if (stream != null) {
            return streamed(response, entry.head(), stream);
        }
        return wire.body().length > WHOLE_BYTES
                ? response.header(STREAM_LENGTH, String.valueOf(wire.body().length))
                        .body(downloads.open(wire.body()))
                : response.body(wire.body());
    }

    private static HttpResponse<?> withoutBody(MutableHttpResponse<Object> response, int length) {
        if (length >= 0) {
            return response.contentLength(length);
        }
        return response.getContentLength() >= 0 ? response : response.header(HttpHeaders.CONNECTION, "close");
    }

    private HttpResponse<?> streamed(MutableHttpResponse<Object> response, Answer head, Supplier<InputStream> stream) {
        long length = response.getContentLength();
        int held = head.isText() && length < 0 ? 2 * Body.LIMIT_BYTES : BlogReader.PIECE_BYTES;
        InputStream bytes = downloads.open(new Object(), held, stream);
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
