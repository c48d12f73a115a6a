package org.devlog.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.devlog.apimodel.Json;

/** The body of an answer from the API, which a command reads as a record or prints as it came. */
public record ApiAnswer(URI server, byte[] body) {
    private record Warned(List<String> warnings) {}

    public <T> T as(Class<T> type) {
        try {
            return Json.read(body, type);
        } catch (IOException e) {
            throw notJson();
        }
    }

    /** Reads the one thing that the answer holds under "data". */
    public <T> T data(Class<T> type) {
        try {
            return Json.readData(body, type).data();
        } catch (IOException e) {
            throw notJson();
        }
    }

    public List<String> warnings() {
        return body.length == 0 ? List.of() : as(Warned.class).warnings();
    }

    /** An answer without a body is an empty object. */
    public String json() {
        return body.length == 0 ? "{}" : new String(body, UTF_8);
    }

    private ApiFailure notJson() {
        return new ApiFailure(0, "The server at " + server + " did not answer in JSON. Check DEVLOG_API.", "");
    }
}
