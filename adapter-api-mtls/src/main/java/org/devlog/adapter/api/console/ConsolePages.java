package org.devlog.adapter.api.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.views.ViewsRenderer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.signin.Sessions;
import org.devlog.adapter.api.signin.SignIn;
import org.devlog.apimodel.Problem;
import org.devlog.apimodel.TemplateVariables;
import org.devlog.application.reading.Site;
import org.jspecify.annotations.Nullable;

/**
 * Renders the console's templates with Micronaut Views. In a template, null, an empty text and an empty list all count
 * as missing.
 */
@Singleton
public final class ConsolePages {
    static final String HOME = "/console";

    static final DateTimeFormatter DATE_AND_TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private final ViewsRenderer<Map<String, Object>, HttpRequest<?>> views;
    private final Sessions sessions;
    private final Supplier<Site> site;

    ConsolePages(ViewsRenderer<Map<String, Object>, HttpRequest<?>> views, Sessions sessions, AuthorListener settings) {
        this.views = views;
        this.sessions = sessions;
        this.site = settings.site();
    }

    /** Everything that one template gets: what the layout shows, and the page's own {@code content}. */
    record Page(String site, String heading, String token, boolean signedIn, boolean editor, Record content) {}

    record Message(@Nullable String problem) {}

    /** Tells whether a request is for the console and has a valid certificate. */
    public static boolean isAuthenticatedConsoleRequest(HttpRequest<?> request) {
        return isConsolePath(request) && request.getUserPrincipal().isPresent();
    }

    public static boolean isConsolePath(HttpRequest<?> request) {
        return (request.getPath() + "/").startsWith(HOME + "/");
    }

    /** Answers a client that has a valid certificate but has not signed in. */
    public MutableHttpResponse<?> askToSignIn(HttpRequest<?> request) {
        if (request.getMethod() == HttpMethod.POST) {
            return signIn(ConsoleRequest.of(request), "Your sign-in has expired.")
                    .status(HttpStatus.FORBIDDEN);
        }
        return redirect("/sign-in");
    }

    public MutableHttpResponse<?> problem(HttpRequest<?> request, Problem problem) {
        return render(ConsoleRequest.of(request), "problem", "That did not work", new Message(problem.detail()))
                .status(problem.status());
    }

    MutableHttpResponse<?> signIn(ConsoleRequest request, @Nullable String problem) {
        return render(request, "sign-in", "Sign in", new Message(problem));
    }

    MutableHttpResponse<?> render(ConsoleRequest request, String view, String heading, Record content) {
        Page page = new Page(
                site.get().title(),
                heading,
                sessions.formToken(request.client()),
                request.signedIn(),
                view.equals("editor"),
                content);
        StringWriter html = new StringWriter();
        try {
            views.render("console/" + view, TemplateVariables.of(page), null).writeTo(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return html(html.toString());
    }

    /** Sets the status for a failed sign-in: 403, or 429 while the account is locked. */
    static MutableHttpResponse<?> withRefusalStatus(MutableHttpResponse<?> page, SignIn.Refused refusal) {
        return refusal.waitSeconds() == 0
                ? page.status(HttpStatus.FORBIDDEN)
                : page.status(HttpStatus.TOO_MANY_REQUESTS)
                        .header(HttpHeaders.RETRY_AFTER, String.valueOf(refusal.waitSeconds()));
    }

    static MutableHttpResponse<?> html(String html) {
        return HttpResponse.ok(html.getBytes(UTF_8)).contentType("text/html; charset=utf-8");
    }

    /** Sends the browser to a path within the console. */
    static MutableHttpResponse<?> redirect(String path) {
        return HttpResponse.seeOther(URI.create(HOME + path));
    }
}
