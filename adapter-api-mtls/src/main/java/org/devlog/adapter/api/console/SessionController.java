package org.devlog.adapter.api.console;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.reading.Find;

/** What a certificate reaches before signing in: the form, and the console's own style and script. */
@Controller(value = Gate.HOME, port = AuthorListener.PORT)
@Secured(AuthorListener.CONSOLE)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SessionController {
    private static final Map<String, String> FILES = Map.of("console.css", "text/css", "editor.js", "text/javascript");

    private final Gate gate;

    SessionController(Gate gate) {
        this.gate = gate;
    }

    @Get("/sign-in")
    HttpResponse<?> form(HttpRequest<?> request) {
        return gate.signInPage(gate.visit(request), null);
    }

    @Post("/sign-in")
    HttpResponse<?> signIn(HttpRequest<?> request) {
        Visit visit = gate.visit(request);
        try {
            return visit.genuine() ? Gate.redirect(Gate.HOME).cookie(gate.signIn(visit)) : gate.forged(visit);
        } catch (SignIn.Refused refusal) {
            return Gate.refused(gate.signInPage(visit, refusal.getMessage()), refusal);
        }
    }

    @Post("/sign-out")
    HttpResponse<?> signOut(HttpRequest<?> request) {
        return gate.admit(
                request, visit -> Gate.redirect(Gate.HOME + "/sign-in").cookie(gate.signOut(visit)));
    }

    @Get("/assets/{name:[^/]+}")
    HttpResponse<?> asset(String name) throws IOException {
        String type = Optional.ofNullable(FILES.get(name)).orElseThrow(() -> Find.missing("file", name));
        try (InputStream in = requireNonNull(SessionController.class.getResourceAsStream("/console/" + name))) {
            return HttpResponse.ok(in.readAllBytes()).contentType(type + "; charset=utf-8");
        }
    }
}
