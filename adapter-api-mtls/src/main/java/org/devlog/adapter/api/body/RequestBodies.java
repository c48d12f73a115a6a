package org.devlog.adapter.api.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.exceptions.ContentLengthExceededException;
import io.micronaut.http.exceptions.HttpStatusException;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import org.devlog.apimodel.Params;
import org.devlog.domain.Failure;

/** Reads a request's whole body, within the limits, before anything acts on it. These methods block the thread. */
public final class RequestBodies {
    public static final int LIMIT_BYTES = 32 << 20;

    private static final Set<String> JSON_TYPES = Set.of("application/json", "application/merge-patch+json");

    private RequestBodies() {}

    public static byte[] bytes(HttpRequest<?> request) {
        long declaredLength = request.getContentLength();
        if (declaredLength > LIMIT_BYTES) {
            throw tooLarge();
        }
        try (InputStream in = ((ServerHttpRequest<?>) request).byteBody().toInputStream()) {
            byte[] bytes = in.readNBytes(LIMIT_BYTES + 1);
            if (bytes.length > LIMIT_BYTES) {
                throw tooLarge();
            }
            if (bytes.length < declaredLength) {
                throw new EOFException();
            }
            return bytes;
        } catch (ContentLengthExceededException e) {
            throw tooLarge();
        } catch (IOException e) {
            if (e.getCause() instanceof ContentLengthExceededException) {
                throw tooLarge();
            }
            throw new Failure.Unreadable("The body did not arrive whole. Nothing was stored.");
        }
    }

    /** Returns the content type in lower case and without parameters, or empty when there is none. */
    public static String contentType(HttpRequest<?> request) {
        return requireNonNullElse(request.getHeaders().get(HttpHeaders.CONTENT_TYPE), "")
                .split(";", 2)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Tells whether the body is a JSON merge patch (RFC 7396), in which null clears a field. */
    public static boolean isMergePatch(HttpRequest<?> request) {
        return contentType(request).contains("merge-patch");
    }

    public static JsonFields fields(HttpRequest<?> request) {
        return fields(request, bytes(request));
    }

    /** Reads a JSON object. A request without a body counts as one with no fields. */
    public static JsonFields fields(HttpRequest<?> request, byte[] bytes) {
        if (bytes.length == 0) {
            return new JsonFields(JsonBodies.emptyObject());
        }
        if (!JSON_TYPES.contains(contentType(request))) {
            throw new HttpStatusException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Send Content-Type: application/json or, for a whole post file, text/markdown.");
        }
        return new JsonFields(JsonBodies.parseObject("The body", bytes));
    }

    /** Binds a JSON body to its record, and names the field that has the wrong type. */
    public static <T extends Record> T read(HttpRequest<?> request, Class<T> type) {
        return JsonBodies.bind(fields(request).object(), type);
    }

    public static Params query(HttpRequest<?> request) {
        return new Params(request.getParameters().asMap());
    }

    /** Reads a URL-encoded form. It has the same syntax as a query string, so Netty's query decoder reads it. */
    public static Params form(HttpRequest<?> request) {
        try {
            return new Params(new QueryStringDecoder(new String(bytes(request), UTF_8), UTF_8, false).parameters());
        } catch (IllegalArgumentException e) {
            throw new Failure.Unreadable("The form is not URL-encoded.");
        }
    }

    private static Failure tooLarge() {
        return new Failure.TooLarge("body", "is larger than the limit of 32 MiB");
    }
}
