package org.devlog.adapter.api.signin;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import io.micronaut.security.authentication.Authentication;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;

/** Ties a sign-in to a certificate and a cookie, and turns it into the role {@link Roles#SIGNED_IN}. */
@Singleton
public final class Sessions {
    /** This attribute of an authentication names the certificate's key. */
    public static final String KEY_ID = "key";

    private static final String SESSION = "session";

    private final SignIn signIn;
    private final AuthorListener settings;

    Sessions(StoragePorts storage, Clock clock, AuthorListener settings) {
        this.signIn = new SignIn(storage.records(), clock);
        this.settings = settings;
    }

    /** Adds the role if the request's cookie names an open session. This reads the database. */
    public Authentication authenticate(Authentication certificate, HttpRequest<?> request) {
        Optional<String> session = request.getCookies()
                .findCookie(settings.cookieName())
                .flatMap(cookie -> cipher(certificate).decrypt(cookie.getValue()));
        if (session.isEmpty() || !isOpen(session.get())) {
            return certificate;
        }
        List<String> roles = new ArrayList<>(certificate.getRoles());
        roles.add(Roles.SIGNED_IN);
        return Authentication.build(
                certificate.getName(), roles, Map.of(KEY_ID, keyId(certificate), SESSION, session.get()));
    }

    /**
     * Checks a password and a code, and returns the cookie of a new session.
     *
     * @throws SignIn.Refused when either is wrong, or there have been too many attempts
     */
    public Cookie begin(Authentication client, String password, String code) {
        return cookie(cipher(client).encrypt(signIn.begin(password, code)), SignIn.SESSION_LIFETIME);
    }

    /** Ends the session on every instance, and returns a cookie that removes the browser's cookie. */
    public Cookie end(Authentication client) {
        signIn.end(String.valueOf(client.getAttributes().get(SESSION)));
        return cookie("", Duration.ZERO);
    }

    public String formToken(Authentication client) {
        return cipher(client).formToken();
    }

    /** While the database is unavailable, nobody counts as signed in. The editor then still shows unsaved text. */
    private boolean isOpen(String session) {
        try {
            return signIn.isOpen(session);
        } catch (Failure.Unavailable e) {
            return false;
        }
    }

    private CookieCipher cipher(Authentication client) {
        return new CookieCipher(settings.keys(), keyId(client));
    }

    private static String keyId(Authentication client) {
        return String.valueOf(client.getAttributes().get(KEY_ID));
    }

    private Cookie cookie(String value, Duration lifetime) {
        return Cookie.of(settings.cookieName(), value)
                .path("/")
                .secure(true)
                .httpOnly(true)
                .sameSite(SameSite.Strict)
                .maxAge(lifetime);
    }
}
