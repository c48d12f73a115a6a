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
import io.micronaut.security.authentication.Authentication;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.signin.Sessions;
import org.devlog.adapter.api.signin.SignIn;
import org.devlog.application.reading.Lookup;

/** Signs in and out. The sign-in form and the console's stylesheet and scripts need only a certificate. */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SignInController {
    private static final Map<String, String> ASSET_TYPES =
            Map.of("console.css", "text/css", "editor.js", "text/javascript", "typing.js", "text/javascript");

    private final ConsolePages pages;
    private final Sessions sessions;

    SignInController(ConsolePages pages, Sessions sessions) {
        this.pages = pages;
        this.sessions = sessions;
    }

    @Get("/sign-in")
    @Secured(Roles.CERTIFICATE)
    HttpResponse<?> form(HttpRequest<?> request) {
        return pages.signIn(ConsoleRequest.of(request), null);
    }

    @Post("/sign-in")
    @Secured(Roles.CERTIFICATE)
    HttpResponse<?> signIn(HttpRequest<?> request) {
        ConsoleRequest console = ConsoleRequest.of(request);
        try {
            return ConsolePages.redirect("")
                    .cookie(sessions.begin(
                            console.client(),
                            console.form().text("password"),
                            console.form().text("code")));
        } catch (SignIn.Refused refusal) {
            return ConsolePages.withRefusalStatus(pages.signIn(console, refusal.getMessage()), refusal);
        }
    }

    @Post("/sign-out")
    HttpResponse<?> signOut(Authentication client) {
        return ConsolePages.redirect("/sign-in").cookie(sessions.end(client));
    }

    @Get("/assets/{name:[^/]+}")
    @Secured(Roles.CERTIFICATE)
    HttpResponse<?> asset(String name) throws IOException {
        String type = ASSET_TYPES.get(name);
        if (type == null) {
            throw Lookup.missing("file", name);
        }
        try (InputStream in = requireNonNull(SignInController.class.getResourceAsStream("/console/" + name))) {
            return HttpResponse.ok(in.readAllBytes()).contentType(type + "; charset=utf-8");
        }
    }
}
