package org.devlog.adapter.api.signin;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import io.micronaut.security.authentication.Authentication;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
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

    /** Adds the role to a certificate's authentication, if the request's cookie earns it. This reads the database. */
    public Authentication authenticate(Authentication certificate, HttpRequest<?> request) {
        return request.getCookies()
                .findCookie(settings.cookieName())
                .flatMap(cookie -> cipher(certificate).decrypt(cookie.getValue()))
                .filter(this::isOpen)
                .map(session -> Authentication.build(
                        certificate.getName(),
                        Stream.concat(certificate.getRoles().stream(), Stream.of(Roles.SIGNED_IN))
                                .toList(),
                        Map.of(KEY_ID, keyId(certificate), SESSION, session)))
                .orElse(certificate);
    }

    /**
     * Checks a password and a code, and returns the cookie of a new session.
     *
     * @throws SignIn.Refused when either is wrong, or there have been too many attempts
     */
    public Cookie begin(Authentication who, String password, String code) {
        return cookie(cipher(who).encrypt(signIn.begin(password, code)), SignIn.SESSION);
    }

    /** Ends the session on every instance, and returns a cookie that removes the browser's. */
    public Cookie end(Authentication who) {
        signIn.end(String.valueOf(who.getAttributes().get(SESSION)));
        return cookie("", Duration.ZERO);
    }

    public String formToken(Authentication who) {
        return cipher(who).formToken();
    }

    /** While the database is away nobody counts as signed in, which still gives a form's text back. */
    private boolean isOpen(String session) {
        try {
            return signIn.isOpen(session);
        } catch (Failure.Unavailable e) {
            return false;
        }
    }

    private CookieCipher cipher(Authentication who) {
        return new CookieCipher(settings.keys(), keyId(who));
    }

    private static String keyId(Authentication who) {
        return String.valueOf(who.getAttributes().get(KEY_ID));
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
