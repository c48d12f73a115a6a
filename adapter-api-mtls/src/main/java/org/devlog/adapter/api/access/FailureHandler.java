package org.devlog.adapter.api.access;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.console.ConsolePages;
import org.devlog.apimodel.Problem;
import org.devlog.domain.Failure;

/** Answers an expected failure: with an HTML page in the console, and with problem JSON everywhere else. */
@Singleton
final class FailureHandler implements ExceptionHandler<Failure, HttpResponse<?>> {
    private final ConsolePages console;

    FailureHandler(ConsolePages console) {
        this.console = console;
    }

    @Override
    @SuppressWarnings("rawtypes") // Micronaut's interface uses the raw type.
    public HttpResponse<?> handle(HttpRequest request, Failure failure) {
        Problem problem = Problem.of(failure);
        return ConsolePages.isAuthenticatedConsoleRequest(request)
                ? console.problem(request, problem)
                : JsonResponses.problem(problem);
    }
}
