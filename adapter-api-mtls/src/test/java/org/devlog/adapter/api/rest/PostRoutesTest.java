package org.devlog.adapter.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostRoutesTest extends WithListener {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'title':'Form','content':'ab','tags':'x, y'}",
                "{'post':{'title':'Form','content':'ab','tags':['x','y']}}",
                "{'metadata':'{\\'title\\':\\'Form\\',\\'tags\\':\\'x,y\\'}','chunks':['a','b']}"
            })
    void takesEveryFormOfBody(String body) {
        Http.Got post = api.get(createPost(body)).expect(200);
        assertThat(List.of(post.at("/data/content"), post.at("/data/tags"), post.at("/data/published")))
                .containsExactly("ab", "x,y", "false");
        assertThat(post.at("/data/slug")).matches("form(-[23])?");
    }

    @Test
    void replacesChangesAndDeletes() {
        String post =
                createPost("{'title':'Life','content':'a','subtitle':'s','excerpt':'e','tags':'t','published':true}");
        assertThat(api.json("PATCH", post, "{'title':'Renamed','content':'b','subtitle':null,'tags':'','titel':1}")
                        .expect(200)
                        .text())
                .contains("\"slug\":\"life\"", "\"subtitle\":\"s\"", "\"tags\":\"t\"", "no field \\\"titel");
        assertThat(api.send("PATCH", post, "application/merge-patch+json", "{\"subtitle\":null}".getBytes(UTF_8))
                        .text())
                .contains("\"excerpt\"")
                .doesNotContain("subtitle");
        assertThat(api.json("PUT", post, "{'title':'Whole','content':'c'}")
                        .expect(200)
                        .text())
                .contains("\"published\":false")
                .doesNotContain("excerpt", "tags");
        api.json("DELETE", post, "").expect(204);
        api.get(post).expect(404);
    }

    @Test
    void theSecondEditFromOneVersionGets412() {
        String post = createPost("{'title':'Race','content':'a'}");
        String version = api.get(post).header("ETag");
        api.json("PATCH", post, "{'content':'first'}", "If-Match", version).expect(200);
        api.json("PATCH", post, "{'content':'second'}", "If-Match", version).expect(412);
        api.json("DELETE", post, "", "If-Match", version).expect(412);
        assertThat(api.get(post).at("/data/content")).isEqualTo("first");
    }

    @Test
    void anIdempotencyKeyMakesOnePost() {
        Supplier<String> send =
                () -> api.json("POST", "/api/posts", "{'title':'Once','content':'a'}", "Idempotency-Key", "k")
                        .expect(201)
                        .header("Location");
        assertThat(send.get()).isEqualTo(send.get());
        api.json("POST", "/api/posts", "{'title':'Other','content':'a'}", "Idempotency-Key", "k")
                .expect(422);
    }

    @Test
    void aSlugThatWasAskedForIsNotNumbered() {
        createPost("{'title':'A','content':'','slug':'c++.x'}");
        assertThat(api.json("POST", "/api/posts", "{'title':'B','content':'','slug':'c++.x'}")
                        .expect(409)
                        .text())
                .contains("\"slug\":[");
        api.json("PATCH", "/api/posts/c++.x", "{'published':true}").expect(200);
    }

    @Test
    void aLargeFileArrivesWholeInChunks() {
        String content = "Größe ünd text.\n\n".repeat(60_000);
        byte[] file = ("# Chunked\n\n" + content).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        Http.Got got = api.send(
                        "POST",
                        "/api/posts",
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(file)),
                        "Content-Type",
                        "text/markdown")
                .expect(201);
        assertThat(got.at("/data/content").equals(content)).isTrue();
    }

    @Test
    void ifMatchAlsoAcceptsAStarAndAnEtagInTheOlderFormat() {
        String post = createPost("{'title':'Older','content':'a'}");
        String olderEtag = "\"" + api.get(post).at("/data/id") + "-1\"";
        api.json("PATCH", post, "{'content':'b'}", "If-Match", olderEtag).expect(200);
        api.json("PATCH", post, "{'content':'c'}", "If-Match", olderEtag).expect(412);
        api.json("PATCH", post, "{'content':'c'}", "If-Match", "*").expect(200);
    }

    @Test
    void aFileIsReadInTheCharsetThatItsHeaderNames() {
        byte[] file = "# Latin\n\nCafé".getBytes(StandardCharsets.ISO_8859_1);
        Http.Got post = api.send("POST", "/api/posts", "text/markdown; charset=\"ISO-8859-1\"", file)
                .expect(201);
        assertThat(post.at("/data/content")).isEqualTo("Café");
    }

    @Test
    void aFileKeepsMissingFieldsInAPatchAndClearsThemInAPut() {
        String post = createPost("{'title':'Filed','content':'a','subtitle':'kept'}");
        byte[] file = "# Filed\n\nNew text".getBytes(UTF_8);
        assertThat(api.send("PATCH", post, "text/markdown", file).expect(200).at("/data/subtitle"))
                .isEqualTo("kept");
        assertThat(api.send("PUT", post, "text/markdown", file).expect(200).at("/data/subtitle"))
                .isEmpty();
    }

    @Test
    void aNumberIsAnIdUnlessTheRequestAsksForASlug() {
        String id = createFromFile("# By id");
        createPost("{'title':'By slug','content':'','slug':'" + id + "'}");
        assertThat(api.get("/api/posts/" + id).at("/data/title")).isEqualTo("By id");
        assertThat(api.get("/api/posts/" + id + "?by=slug").at("/data/title")).isEqualTo("By slug");
    }

    @Test
    void listsShowDraftsOnlyWhenAsked() {
        createPost("{'title':'Hidden','content':'','tags':'secret'}");
        assertThat(api.get("/api/posts?tags=secret").at("/total")).isEqualTo("0");
        assertThat(api.get("/api/posts?tags=secret&allow_unpublished=true").at("/total"))
                .isEqualTo("1");
        assertThat(api.get("/api/tags").text()).doesNotContain("secret");
        assertThat(api.get("/api/tags?allow_unpublished=true").text()).contains("secret");
    }
}
