package org.devlog.adapter.api.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.devlog.adapter.api.testing.ConsoleClient;
import org.devlog.adapter.api.testing.TestListener;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Goes through every route that the console has, so that a new one is tried without being listed here. */
class ConsoleAccessTest extends WithListener {
    private static final List<TestListener.Route> OPEN_BEFORE_SIGN_IN = List.of(
            new TestListener.Route("GET", "/console/sign-in"), new TestListener.Route("GET", "/console/assets/{name}"));
    private static final String[] EDIT = {"id", "1", "revision", "1", "title", "Mine", "content", "x"};

    /** Matches a path variable, such as {@code {id}}. */
    private static final Pattern VARIABLE = Pattern.compile("\\{\\w+}");

    private ConsoleClient signedOut;
    private ConsoleClient signedIn;

    @BeforeAll
    void signIn() {
        createFromFile("---\ntitle: Confidential\ndraft: true\nseries: Confidential\n---\n[a](confidential-link.md)");
        signedOut = ConsoleClient.signedOut(api);
        signedIn = signedOut.signIn(ConsoleClient.enrol(listener).get(0));
    }

    List<TestListener.Route> protectedRoutes() {
        List<TestListener.Route> routes =
                listener.routes().stream().filter(TestListener.Route::isConsole).toList();
        assertThat(routes).hasSizeGreaterThan(12).containsAll(OPEN_BEFORE_SIGN_IN);
        return routes.stream()
                .filter(route -> !OPEN_BEFORE_SIGN_IN.contains(route))
                .toList();
    }

    private static Http.Got send(ConsoleClient client, TestListener.Route route) {
        String template = route.path().replace("{/size}", "").replace("{+name}", "prose.css");
        String path = VARIABLE.matcher(template).replaceAll("1");
        assertThat(route.method()).isIn("GET", "POST");
        return route.method().equals("GET") ? client.get(path) : client.post(path, EDIT);
    }

    @ParameterizedTest
    @MethodSource("protectedRoutes")
    void aCertificateAloneSeesAndChangesNothing(TestListener.Route route) {
        Http.Got answer = send(signedOut, route).expect(route.method().equals("GET") ? 303 : 403);
        assertThat(answer.text()).doesNotContainIgnoringCase("confidential");
        assertThat(api.get("/api/posts/1").at("/data/revision")).isEqualTo("1");
    }

    @ParameterizedTest
    @MethodSource("protectedRoutes")
    void aSignedInBrowserReadsButWritesOnlyWithItsToken(TestListener.Route route) {
        Http.Got answer = send(signedIn.withToken("forged"), route);
        if (route.method().equals("GET")) {
            boolean namesAMissingFile =
                    route.path().contains("/images/") || route.path().contains("/files/");
            answer.expect(namesAMissingFile ? 404 : 200);
        } else {
            answer.expect(403);
        }
        assertThat(api.get("/api/posts/1").at("/data/revision")).isEqualTo("1");
    }

    @Test
    void onlyTheConsolesOwnAssetsAreServedBeforeSignIn() {
        assertThat(signedOut.get("/console/assets/console.css").expect(200).header("Content-Type"))
                .startsWith("text/css");
        signedOut.get("/console/assets/openapi.yml").expect(404);
    }
}
