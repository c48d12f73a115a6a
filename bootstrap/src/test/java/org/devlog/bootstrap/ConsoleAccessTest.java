package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Goes through every route that the console has, so that a new one is tried without being listed here. */
class ConsoleAccessTest extends SharedBlog {
    private static final Set<String> BEFORE_SIGN_IN = Set.of("get /console/sign-in", "get /console/assets/{name}");
    private static final String PASSWORD = "a long enough password";

    private String token;
    private String cookie;

    @BeforeAll
    void signIn() {
        blog.post("---\ntitle: Confidential\ndraft: true\nseries: Confidential\n---\n[a](confidential-link.md)");
        String code =
                blog.type(PASSWORD, false, "console", "enrol").out().strip().replaceFirst("(?s).* ", "");
        token = api.get("/console/sign-in").html().select("[name=token]").val();
        cookie = send("post /console/sign-in", "token=" + token + "&password=" + PASSWORD + "&code=" + code)
                .expect(303)
                .header("Set-Cookie")
                .split(";")[0];
    }

    private Http.Got send(String route, String form, String... headers) {
        String[] parts = route.replace("{/size}", "")
                .replace("{+name}", "prose.css")
                .replaceAll("\\{\\w+}", "1")
                .split(" ");
        return api.send(
                parts[0].toUpperCase(Locale.ROOT),
                parts[1],
                "application/x-www-form-urlencoded",
                form.getBytes(UTF_8),
                headers);
    }

    static List<String> closedRoutes() {
        List<String> routes = OpenApiTest.routes(true);
        assertThat(routes).hasSizeGreaterThan(12).containsAll(BEFORE_SIGN_IN);
        return routes.stream().filter(route -> !BEFORE_SIGN_IN.contains(route)).toList();
    }

    @ParameterizedTest
    @MethodSource("closedRoutes")
    void aCertificateAloneSeesAndChangesNothing(String route) {
        boolean reads = route.startsWith("get");
        Http.Got got = send(route, reads ? "" : "token=" + token + "&id=1&revision=1&title=Mine&content=x");
        assertThat(got.expect(reads ? 303 : 403).text()).doesNotContainIgnoringCase("confidential");
        assertThat(api.get("/api/posts/1").at("/data/revision")).isEqualTo("1");
    }

    @ParameterizedTest
    @MethodSource("closedRoutes")
    void aSignedInBrowserReadsButWritesOnlyWithItsToken(String route) {
        if (route.startsWith("get")) {
            send(route, "", "Cookie", cookie).expect(route.matches(".*/(?:images|files)/.*") ? 404 : 200);
        } else {
            send(route, "token=forged&id=1&revision=1&title=Mine&content=x", "Cookie", cookie)
                    .expect(403);
        }
        assertThat(api.get("/api/posts/1").at("/data/revision")).isEqualTo("1");
    }

    @Test
    void theEditorNamesThePostsFile() throws IOException {
        blog.ok("sync", blog.file("notes/deep/filed.md", "# Filed").getParent().getParent());
        String page = "/console/posts/" + api.get("/api/posts/filed").at("/data/id");
        assertThat(api.get(page, "Cookie", cookie).html().select("#Source").text())
                .contains("deep/filed.md", "devlog pull");
    }
}
