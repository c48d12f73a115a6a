package org.devlog.adapter.api.access;

import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.security.authentication.AuthorizationException;
import io.micronaut.security.authentication.DefaultAuthorizationExceptionHandler;
import jakarta.inject.Singleton;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.adapter.api.console.ConsolePages;
import org.devlog.apimodel.Problem;

/**
 * Answers a request that lacks the role that its route needs. The API answers 403 and not 401, because a 401 must name
 * an HTTP authentication scheme, and a client certificate has none.
 */
@Singleton
@Replaces(DefaultAuthorizationExceptionHandler.class)
final class RefusalHandler implements ExceptionHandler<AuthorizationException, HttpResponse<?>> {
    private final ConsolePages console;

    RefusalHandler(ConsolePages console) {
        this.console = console;
    }

    @Override
    @SuppressWarnings("rawtypes") // Micronaut's interface uses the raw type.
    public HttpResponse<?> handle(HttpRequest request, AuthorizationException refusal) {
        if (ConsolePages.isAuthenticatedConsoleRequest(request)) {
            return console.askToSignIn(request);
        }
        String fallback = refusal.isForbidden()
                ? "A browser's certificate can be used only for /console. Use an author's certificate."
                : "A client certificate is required.";
        return JsonResponses.problem(new Problem(
                403,
                request.getAttribute(CertificateAuthentication.REFUSAL)
                        .map(Object::toString)
                        .orElse(fallback)));
    }
}
