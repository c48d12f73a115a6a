package org.devlog.adapter.api.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.adapter.api.certs.Certificates.Access;
import org.devlog.adapter.api.testing.ConsoleClient;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignInPageTest extends WithListener {
    private List<String> codes;
    private ConsoleClient signedOut;

    @BeforeEach
    void enrol() {
        codes = ConsoleClient.enrol(listener);
        signedOut = ConsoleClient.signedOut(api);
    }

    @Test
    void wrongCodesGet403AndThen429() {
        String[] wrong = {"password", ConsoleClient.PASSWORD, "code", "wrong"};
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(signedOut.post("/console/sign-in", wrong).expect(403).text())
                    .contains("is wrong");
        }
        assertThat(signedOut.post("/console/sign-in", wrong).expect(429).header("Retry-After"))
                .isEqualTo("30");
    }

    @Test
    void aCookieWorksOnlyWithItsOwnCertificateAndUntilSigningOut() throws Exception {
        ConsoleClient signedIn = signedOut.signIn(codes.get(0));
        signedIn.get("/console").expect(200);
        listener.client("phone", Access.BROWSER)
                .get("/console", "Cookie", signedIn.cookie())
                .expect(303);
        signedIn.post("/console/sign-out").expect(303);
        signedIn.get("/console").expect(303);
    }

    @Test
    void aSaveWithoutASessionKeepsTheTextAndCanSignIn() {
        Document page = signedOut
                .post("/console/save", "title", "Late", "content", "Typed")
                .expect(403)
                .html();
        assertThat(page.select("[name=content]").val()).isEqualTo("Typed");
        assertThat(page.select("[name=password]")).hasSize(1);

        assertThat(saveWithCode("wrong")
                        .expect(403)
                        .html()
                        .select("[name=content]")
                        .val())
                .isEqualTo("Typed");
        api.get("/api/posts/late").expect(404);

        Http.Got saved = saveWithCode(codes.get(0)).expect(303);
        assertThat(api.get("/api/posts/late").at("/data/content")).isEqualTo("Typed");
        signedOut.withCookieOf(saved).get("/console").expect(200);
    }

    private Http.Got saveWithCode(String code) {
        return signedOut.post(
                "/console/save", "title", "Late", "content", "Typed", "password", ConsoleClient.PASSWORD, "code", code);
    }
}
