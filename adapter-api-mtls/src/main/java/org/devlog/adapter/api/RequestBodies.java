package org.devlog.adapter.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.Params;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Body;

/** Reads a request's body, whole and within the limits, before anything acts on it. It blocks. */
public final class RequestBodies {
    public static final int LIMIT_BYTES = 32 << 20;

    /** This leaves room for a post that is escaped once more inside "metadata". */
    private static final int LONGEST_TEXT = 2 * Body.LIMIT_BYTES;

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(100)
                            .maxTokenCount(500_000)
                            .maxStringLength(LONGEST_TEXT)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private RequestBodies() {}

    public static byte[] bytes(HttpRequest<?> request) {
        long promised = request.getContentLength();
        if (promised > LIMIT_BYTES) {
            throw tooLarge();
        }
        try (InputStream in = ((ServerHttpRequest<?>) request).byteBody().toInputStream()) {
            byte[] bytes = in.readNBytes(LIMIT_BYTES + 1);
            if (bytes.length > LIMIT_BYTES) {
                throw tooLarge();
            }
            if (bytes.length < promised) {
                throw new EOFException();
            }
            return bytes;
        } catch (IOException | ContentLengthExceededException e) {
            boolean tooLong = e instanceof ContentLengthExceededException
                    || e.getCause() instanceof ContentLengthExceededException;
            throw tooLong ? tooLarge() : new Failure.Unreadable("The body did not arrive whole. Nothing was stored.");
        }
    }

    /** Returns the content type in lower case and without parameters, or empty when there is none. */
    public static String type(HttpRequest<?> request) {
        return requireNonNullElse(request.getHeaders().get(HttpHeaders.CONTENT_TYPE), "")
                .split(";", 2)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    public static JsonFields fields(HttpRequest<?> request) {
        return fields(request, bytes(request));
    }

    /** Reads a JSON object. A request without a body counts as one with no fields. */
    public static JsonFields fields(HttpRequest<?> request, byte[] bytes) {
        if (bytes.length == 0) {
            return new JsonFields(JSON.createObjectNode());
        }
        if (!type(request).matches("application/(?:merge-patch\\+)?json")) {
            throw new HttpStatusException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Send Content-Type: application/json or, for a whole post file, text/markdown.");
        }
        return new JsonFields(object("The body", bytes));
    }

    /** Binds a JSON body to its record, and names the field that has the wrong type. */
    public static <T extends Record> T read(HttpRequest<?> request, Class<T> type) {
        try {
            return Json.read(fields(request).object(), type);
        } catch (JsonProcessingException e) {
            throw mismatch(e);
        }
    }

    public static Params query(HttpRequest<?> request) {
        return new Params(request.getParameters().asMap());
    }

    /** Netty's decoder reads a form's body as it does a query. */
    public static Params form(HttpRequest<?> request) {
        try {
            return new Params(new QueryStringDecoder(new String(bytes(request), UTF_8), UTF_8, false).parameters());
        } catch (IllegalArgumentException e) {
            throw new Failure.Unreadable("The form is not URL-encoded.");
        }
    }

    static ObjectNode object(String what, byte[] bytes) {
        try {
            if (JSON.readTree(bytes) instanceof ObjectNode object) {
                return object;
            }
            throw new Failure.Unreadable(what + " must be a JSON object.");
        } catch (StreamConstraintsException e) {
            throw e.getOriginalMessage().startsWith("String")
                    ? new Failure.TooLarge("content", "is larger than the limit of 4 MiB")
                    : new Failure.Unreadable(
                            what + " is past a limit: " + e.getOriginalMessage().replaceFirst(", from `.*`", "") + ".");
        } catch (IOException e) {
            String why = e instanceof JsonProcessingException broken
                    ? broken.getOriginalMessage().split(" \\(for | \\(start marker| \\(bound as", 2)[0]
                    : "its encoding is broken";
            throw new Failure.Unreadable(what + " is not valid JSON: " + Text.shorten(Text.oneLine(why), 200) + ".");
        }
    }

    private static Failure mismatch(JsonProcessingException cause) {
        List<JsonMappingException.Reference> path = cause instanceof JsonMappingException at ? at.getPath() : List.of();
        String field = path.stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .orElse("body");
        Class<?> wanted = cause instanceof MismatchedInputException wrong ? wrong.getTargetType() : Long.class;
        if (wanted == boolean.class) {
            return new Failure.Invalid(field, "must be true or false");
        }
        if (wanted == Long.class) {
            return new Failure.Invalid(field, "must be a whole number");
        }
        return new Failure.Invalid(
                field, wanted != null && wanted.isRecord() ? "must hold objects" : "must be a single value");
    }

    private static Failure tooLarge() {
        return new Failure.TooLarge("body", "is larger than the limit of 32 MiB");
    }
}
