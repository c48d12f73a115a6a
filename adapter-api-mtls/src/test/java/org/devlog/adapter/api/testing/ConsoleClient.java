package org.devlog.adapter.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.StringJoiner;
import org.devlog.adapter.api.signin.SignIn;
import org.devlog.application.testing.Http;
import org.jsoup.nodes.Document;

/** Uses the console as a browser without scripts would. */
public record ConsoleClient(Http http, String token, String cookie) {
    public static final String PASSWORD = "a long enough password";

    /** Enrols the account again, and returns its recovery codes. */
    public static List<String> enrol(TestListener listener) {
        return new SignIn(listener.storage, listener.blog.clock).enrol(PASSWORD).recoveryCodes();
    }

    /** Returns a client that has the forms' token, but no session. */
    public static ConsoleClient signedOut(Http http) {
        String token = http.get("/console/sign-in")
                .expect(200)
                .html()
                .select("[name=token]")
                .val();
        return new ConsoleClient(http, token, "");
    }

    public ConsoleClient signIn(String code) {
        return withCookieOf(
                post("/console/sign-in", "password", PASSWORD, "code", code).expect(303));
    }

    public ConsoleClient withCookieOf(Http.Got answer) {
        String header = answer.header("Set-Cookie");
        return new ConsoleClient(http, token, header.substring(0, header.indexOf(';')));
    }

    public ConsoleClient withToken(String otherToken) {
        return new ConsoleClient(http, otherToken, cookie);
    }

    public Http.Got get(String path) {
        return http.get(path, cookieHeader());
    }

    public Document page(String path) {
        return get(path).expect(200).html();
    }

    /** Posts a form with the token and these fields, given as name, value, name, value and so on. */
    public Http.Got post(String path, String... fields) {
        StringJoiner form = new StringJoiner("&").add("token=" + token);
        for (int i = 0; i < fields.length; i += 2) {
            form.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return http.send(
                "POST",
                path,
                "application/x-www-form-urlencoded",
                form.toString().getBytes(UTF_8),
                cookieHeader());
    }

    private String[] cookieHeader() {
        return cookie.isEmpty() ? new String[0] : new String[] {"Cookie", cookie};
    }
}
