package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import java.util.Map;
import org.devlog.adapter.api.Roles;
import org.devlog.apimodel.Params;

/**
 * One request to the console, after its certificate and its form token have been checked.
 *
 * @param form what was posted; empty for a GET
 */
record ConsoleRequest(Authentication client, boolean signedIn, Params form) {
    /** {@link FormFilter} leaves the form in this attribute, because a body can be read only once. */
    static final String FORM = "devlog.form";

    static ConsoleRequest of(HttpRequest<?> request) {
        Authentication client = request.getUserPrincipal(Authentication.class).orElseThrow();
        return new ConsoleRequest(
                client,
                client.getRoles().contains(Roles.SIGNED_IN),
                request.getAttribute(FORM, Params.class).orElseGet(() -> new Params(Map.of())));
    }

    String author() {
        return client.getName();
    }

    ConsoleRequest afterSignIn() {
        return new ConsoleRequest(client, true, form);
    }
}
