package org.devlog.adapter.api.access;

import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.security.authentication.AuthorizationException;
import io.micronaut.security.authentication.DefaultAuthorizationExceptionHandler;
import jakarta.inject.Singleton;
import org.devlog.adapter.api.Replies;
import org.devlog.adapter.api.console.ConsolePages;
import org.devlog.apimodel.Problem;

/** Answers a request that lacks its route's role. The API says 403, since there is no challenge that a 401 could offer. */
@Singleton
@Replaces(DefaultAuthorizationExceptionHandler.class)
final class RefusalHandler implements ExceptionHandler<AuthorizationException, HttpResponse<?>> {
    private final ConsolePages console;

    RefusalHandler(ConsolePages console) {
        this.console = console;
    }

    @Override
    @SuppressWarnings("rawtypes") // Micronaut's interface has it so.
    public HttpResponse<?> handle(HttpRequest request, AuthorizationException refusal) {
        if (ConsolePages.isConsole(request)) {
            return console.askToSignIn(request);
        }
        String fallback = refusal.isForbidden()
                ? "A browser's certificate reaches only /console."
                : "A client certificate is required.";
        return Replies.problem(new Problem(
                403,
                request.getAttribute(CertificateAuthentication.REFUSAL)
                        .map(Object::toString)
                        .orElse(fallback)));
    }
}
