package org.devlog.adapter.api.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

class ListenerFilterTest extends WithListener {
    @Test
    void requestsFromOtherSitesAreRefused() {
        api.json("POST", "/api/posts", "{'title':'Forged','content':''}", "Origin", "https://elsewhere.example")
                .expect(403);
        api.get("/api/posts", "Sec-Fetch-Site", "cross-site").expect(403);
        api.get("/api/posts", "Sec-Fetch-Site", "same-site").expect(403);
        api.get("/api/posts/forged").expect(404);
    }

    @Test
    void requestsFromTheListenersOwnPagesAreAccepted() {
        api.get("/api/posts", "Origin", api.base(), "Sec-Fetch-Site", "same-origin")
                .expect(200);
    }

    @Test
    void answersAreNeverCachedAndOnlyPagesMayRunScripts() {
        Http.Got json = api.get("/api/posts");
        assertThat(json.header("Cache-Control")).isEqualTo("no-store");
        assertThat(json.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(json.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .endsWith("sandbox");
        assertThat(api.get("/console/sign-in").header("Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("unsafe-inline", "sandbox");
    }

    @Test
    void onlyWritesAreLogged() {
        createPost("{'title':'Logged','content':''}");
        api.get("/api/posts/logged").expect(200);
        api.json("POST", "/api/images/missing", "{}").expect(200);
        assertThat(logMessages())
                .contains("POST /api/posts 201 by laptop")
                .noneMatch(message -> message.contains("/logged") || message.contains("/missing"));
    }
}
