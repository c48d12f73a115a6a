package org.devlog.adapter.api.body;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.regex.Pattern;
import org.devlog.apimodel.Json;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Body;

/** Parses the JSON of a request within limits, and turns Jackson's errors into failures that an author can read. */
final class JsonBodies {
    /** This leaves room for a post that is escaped a second time, as JSON text inside "metadata". */
    private static final int LONGEST_TEXT = 2 * Body.LIMIT_BYTES;

    /** Matches where Jackson names its own setting, such as {@code , from `StreamReadConstraints.getMaxDepth()`}. */
    private static final Pattern JACKSON_SETTING = Pattern.compile(", from `[^`]*+`");

    /** Matches the start of the details that end Jackson's message, such as {@code (start marker at [Source: …])}. */
    private static final Pattern JACKSON_DETAILS = Pattern.compile(" \\(for | \\(start marker| \\(bound as");

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(100)
                            .maxTokenCount(500_000)
                            .maxStringLength(LONGEST_TEXT)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private JsonBodies() {}

    static ObjectNode emptyObject() {
        return JSON.createObjectNode();
    }

    /** Parses a JSON object. Error messages start with {@code subject}, such as "The body". */
    static ObjectNode parseObject(String subject, byte[] bytes) {
        try {
            if (JSON.readTree(bytes) instanceof ObjectNode object) {
                return object;
            }
            throw new Failure.Unreadable(subject + " must be a JSON object.");
        } catch (StreamConstraintsException e) {
            if (e.getOriginalMessage().startsWith("String")) {
                throw new Failure.TooLarge("content", "is larger than the limit of 4 MiB");
            }
            String limit = JACKSON_SETTING.matcher(e.getOriginalMessage()).replaceFirst("");
            throw new Failure.Unreadable(subject + " is past a limit: " + limit + ".");
        } catch (JsonProcessingException e) {
            throw invalidJson(subject, JACKSON_DETAILS.split(e.getOriginalMessage(), 2)[0]);
        } catch (IOException e) {
            throw invalidJson(subject, "its encoding is broken");
        }
    }

    /** Binds an object to a record. If a field has the wrong type, the failure names that field. */
    static <T extends Record> T bind(ObjectNode object, Class<T> type) {
        try {
            return Json.read(object, type);
        } catch (JsonProcessingException e) {
            throw new Failure.Invalid(innermostField(e), expectation(e));
        }
    }

    private static Failure invalidJson(String subject, String reason) {
        return new Failure.Unreadable(subject + " is not valid JSON: " + Text.shorten(Text.oneLine(reason), 200) + ".");
    }

    private static String innermostField(JsonProcessingException error) {
        String field = "body";
        if (error instanceof JsonMappingException mapping) {
            for (JsonMappingException.Reference step : mapping.getPath()) {
                if (step.getFieldName() != null) {
                    field = step.getFieldName();
                }
            }
        }
        return field;
    }

    /** An error that is not a mismatch of types comes from a number that is too large. */
    private static String expectation(JsonProcessingException error) {
        Class<?> expected = error instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : Long.class;
        if (expected == boolean.class) {
            return "must be true or false";
        }
        if (expected == Long.class) {
            return "must be a whole number";
        }
        return expected != null && expected.isRecord() ? "must hold objects" : "must be a single value";
    }
}
