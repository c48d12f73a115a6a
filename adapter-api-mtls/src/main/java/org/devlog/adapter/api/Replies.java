package org.devlog.adapter.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import org.devlog.application.json.Json;
import org.devlog.application.json.Problem;

/** The answers of the API. */
public final class Replies {
    private Replies() {}

    public static MutableHttpResponse<byte[]> json(Json body) {
        return HttpResponse.ok(body.bytes()).contentType(MediaType.APPLICATION_JSON_TYPE);
    }

    public static MutableHttpResponse<byte[]> created(String location, Json body) {
        return json(body).status(HttpStatus.CREATED).header(HttpHeaders.LOCATION, location);
    }

    public static MutableHttpResponse<byte[]> problem(Problem problem) {
        MutableHttpResponse<byte[]> response = HttpResponse.<byte[]>status(HttpStatus.valueOf(problem.status()))
                .body(problem.bytes(HttpStatus.getDefaultReason(problem.status())))
                .contentType(Problem.MEDIA_TYPE);
        return problem.invitesRetry() ? response.header(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER) : response;
    }
}
