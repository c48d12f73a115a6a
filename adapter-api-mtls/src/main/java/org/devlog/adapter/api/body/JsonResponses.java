package org.devlog.adapter.api.body;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.Problem;

/** Builds the API's HTTP responses. */
public final class JsonResponses {
    private JsonResponses() {}

    public static MutableHttpResponse<byte[]> json(Record body) {
        return HttpResponse.ok(Json.bytes(body)).contentType(MediaType.APPLICATION_JSON_TYPE);
    }

    public static MutableHttpResponse<byte[]> created(String location, Record body) {
        return json(body).status(HttpStatus.CREATED).header(HttpHeaders.LOCATION, location);
    }

    public static MutableHttpResponse<byte[]> problem(Problem problem) {
        MutableHttpResponse<byte[]> response = HttpResponse.<byte[]>status(HttpStatus.valueOf(problem.status()))
                .body(problem.bytes(HttpStatus.getDefaultReason(problem.status())))
                .contentType(Problem.MEDIA_TYPE);
        return problem.isRetryable() ? response.header(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER_SECONDS) : response;
    }
}
