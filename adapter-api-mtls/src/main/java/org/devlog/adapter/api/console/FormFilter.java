package org.devlog.adapter.api.console;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.adapter.api.signin.Sessions;
import org.devlog.apimodel.Problem;
import org.devlog.application.signing.Hmac;

/** Reads each form that is posted to the console, and lets it reach its handler only with the right CSRF token. */
@ServerFilter(ConsolePages.HOME + "/**")
final class FormFilter implements Ordered {
    private final Sessions sessions;
    private final ConsolePages pages;
    private final EditorPage editor;
    private final ExecutorService threads;

    FormFilter(
            Sessions sessions,
            ConsolePages pages,
            EditorPage editor,
            @Named(AuthorListener.THREADS) ExecutorService threads) {
        this.sessions = sessions;
        this.pages = pages;
        this.editor = editor;
        this.threads = threads;
    }

    @Override
    public int getOrder() {
        return ServerFilterPhase.SECURITY.after();
    }

    @RequestFilter
    CompletableFuture<Optional<HttpResponse<?>>> check(HttpRequest<?> request) {
        if (request.getMethod().permitsRequestBody() && ConsolePages.isAuthenticatedConsoleRequest(request)) {
            return CompletableFuture.supplyAsync(() -> readFormAndCheckToken(request), threads);
        }
        return CompletableFuture.completedFuture(Optional.empty());
    }

    /** Returns the response that refuses the request, or empty if the request may go on. */
    private Optional<HttpResponse<?>> readFormAndCheckToken(HttpRequest<?> request) {
        if (RequestBodies.contentType(request).equals(MediaType.APPLICATION_FORM_URLENCODED)) {
            request.setAttribute(ConsoleRequest.FORM, RequestBodies.form(request));
        }
        ConsoleRequest console = ConsoleRequest.of(request);
        String token = requireNonNullElse(
                request.getHeaders().get("X-Form-Token"), console.form().text("token"));
        if (Hmac.same(token, sessions.formToken(console.client()))) {
            return Optional.empty();
        }
        if (request.getPath().equals(SaveController.PATH)) {
            return Optional.of(editor.renderForbidden(console));
        }
        String message = "The form's token is missing or out of date. Go back, reload the page and try again.";
        return Optional.of(pages.problem(request, new Problem(403, message)));
    }
}
