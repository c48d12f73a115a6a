package org.devlog.adapter.api.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import io.micronaut.security.authentication.Authentication;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Bodies;
import org.devlog.adapter.api.access.CertificateAuthentication;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.json.Json;
import org.devlog.application.json.Problem;
import org.devlog.application.reading.Params;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

/** Lets signed-in visits into the console, and renders its pages. */
@Singleton
final class Gate {
    static final String HOME = "/console";
    private static final String TOKEN = "token";

    private final SignIn signIn;
    private final AuthorListener settings;
    private final TemplateEngine templates;

    Gate(SharedRecords records, Clock clock, AuthorListener settings, TemplateEngine templates) {
        this.signIn = new SignIn(records, clock);
        this.settings = settings;
        this.templates = templates;
    }

    /** Runs the work only for a visit that is signed in and, if it posts, has its token. */
    HttpResponse<?> admit(HttpRequest<?> request, Function<Visit, HttpResponse<?>> work) {
        Visit visit = visit(request);
        if (visit.session().isEmpty()) {
            return request.getMethod() == HttpMethod.POST
                    ? signInPage(visit, "Your sign-in has expired.").status(HttpStatus.FORBIDDEN)
                    : redirect(HOME + "/sign-in");
        }
        try {
            return visit.genuine() ? work.apply(visit) : forged(visit);
        } catch (Failure failure) {
            return refusal(visit, Problem.of(failure));
        }
    }

    Visit visit(HttpRequest<?> request) {
        Authentication who = request.getUserPrincipal(Authentication.class).orElseThrow();
        Seal seal =
                new Seal(settings.keys(), String.valueOf(who.getAttributes().get(CertificateAuthentication.KEY_ID)));
        boolean posted = request.getMethod() == HttpMethod.POST;
        Params form = posted && Bodies.type(request).equals(MediaType.APPLICATION_FORM_URLENCODED)
                ? Bodies.form(request)
                : new Params(Map.of());
        String token = requireNonNullElse(request.getHeaders().get("X-Form-Token"), form.text(TOKEN));
        Optional<String> session = request.getCookies()
                .findCookie(settings.cookieName())
                .flatMap(cookie -> seal.open(cookie.getValue()))
                .filter(this::isOpen);
        return new Visit(who.getName(), seal, form, session, !posted || Tokens.same(token, seal.formToken()));
    }

    /** The cookie of a new session, for the password and the code in the form. */
    Cookie signIn(Visit visit) {
        return cookie(
                visit.seal()
                        .close(signIn.begin(
                                visit.form().text("password"), visit.form().text("code"))),
                SignIn.SESSION);
    }

    Cookie signOut(Visit visit) {
        visit.session().ifPresent(signIn::end);
        return cookie("", Duration.ZERO);
    }

    MutableHttpResponse<?> page(Visit visit, String view, Json model) {
        model.with(TOKEN, visit.seal().formToken())
                .with("site", settings.site().title())
                .with("signedIn", visit.session().isPresent());
        return html(templates.process("console/" + view, new Context(Locale.ENGLISH, model.map())));
    }

    MutableHttpResponse<?> signInPage(Visit visit, @Nullable String problem) {
        return page(visit, "sign-in", Json.of("heading", "Sign in").with("problem", problem));
    }

    MutableHttpResponse<?> forged(Visit visit) {
        return refusal(
                visit,
                new Problem(
                        403, "The form's token is missing or out of date. Go back, reload the page and try again."));
    }

    static MutableHttpResponse<?> refused(MutableHttpResponse<?> page, SignIn.Refused refusal) {
        return refusal.waitSeconds() == 0
                ? page.status(HttpStatus.FORBIDDEN)
                : page.status(HttpStatus.TOO_MANY_REQUESTS)
                        .header(HttpHeaders.RETRY_AFTER, String.valueOf(refusal.waitSeconds()));
    }

    static MutableHttpResponse<?> html(String html) {
        return HttpResponse.ok(html.getBytes(UTF_8)).contentType("text/html; charset=utf-8");
    }

    static MutableHttpResponse<?> redirect(String path) {
        return HttpResponse.seeOther(URI.create(path));
    }

    private MutableHttpResponse<?> refusal(Visit visit, Problem problem) {
        return page(visit, "problem", Json.of("heading", "That did not work").with("problem", problem.detail()))
                .status(problem.status());
    }

    /** While the database is away nobody counts as signed in, which still gives a form's text back. */
    private boolean isOpen(String session) {
        try {
            return signIn.isOpen(session);
        } catch (Failure.Unavailable e) {
            return false;
        }
    }

    private Cookie cookie(String value, Duration life) {
        return Cookie.of(settings.cookieName(), value)
                .path("/")
                .secure(true)
                .httpOnly(true)
                .sameSite(SameSite.Strict)
                .maxAge(life);
    }
}
