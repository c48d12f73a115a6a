package org.devlog.bootstrap.server;

import io.micronaut.context.annotation.Primary;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.Error;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;
import java.util.stream.Collectors;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.apimodel.Problem;
import org.devlog.domain.Text;

/**
 * Formats the errors that Micronaut itself raises, on either listener, as the same JSON problems that Devlog's own
 * errors are.
 */
@Singleton
@Primary
final class FrameworkErrors implements ErrorResponseProcessor<byte[]> {
    @Override
    public MutableHttpResponse<byte[]> processResponse(ErrorContext error, MutableHttpResponse<?> response) {
        HttpRequest<?> request = error.getRequest();
        String detail = switch (response.code()) {
            case 404 -> "There is no such route.";
            case 405 ->
                request.getSslSession().isPresent()
                        ? "This route does not take " + request.getMethodName() + "."
                        : "This listener only reads. Writes go to the author's listener, with a client certificate.";
            case 413 -> "The request's body is past the limit of 32 MiB.";
            case 500 ->
                "Something went wrong in the server. Its log tells more, under the id "
                        + request.getAttribute(AuthorListener.REQUEST_ID).orElse("-") + ".";
            default ->
                Text.shorten(
                        Text.oneLine(error.getErrors().stream()
                                .map(Error::getMessage)
                                .collect(Collectors.joining(" "))),
                        300);
        };
        return response.body(new Problem(response.code(), detail).bytes(response.reason()))
                .contentType(Problem.MEDIA_TYPE);
    }
}
