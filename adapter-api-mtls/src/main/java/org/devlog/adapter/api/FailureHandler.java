package org.devlog.adapter.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import org.devlog.application.json.Problem;
import org.devlog.domain.Failure;

/** Maps the expected failures, once. */
@Singleton
final class FailureHandler implements ExceptionHandler<Failure, HttpResponse<?>> {
    @Override
    @SuppressWarnings("rawtypes") // Micronaut's interface has it so.
    public HttpResponse<?> handle(HttpRequest request, Failure failure) {
        return Replies.problem(Problem.of(failure));
    }
}
