package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest extends SharedBlog {
    private String create(String fields) {
        return api.json("POST", "/api/posts", fields).expect(201).header("Location");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'title':'Form','content':'ab','tags':'x, y'}",
                "{'post':{'title':'Form','content':'ab','tags':['x','y']}}",
                "{'metadata':'{\\'title\\':\\'Form\\',\\'tags\\':\\'x,y\\'}','chunks':['a','b']}"
            })
    void takesEveryFormOfBody(String body) {
        Http.Got post = api.get(create(body)).expect(200);
        assertThat(List.of(post.at("/data/content"), post.at("/data/tags"), post.at("/data/published")))
                .containsExactly("ab", "x,y", "false");
        assertThat(post.at("/data/slug")).matches("form(-[23])?");
    }

    @Test
    void replacesChangesAndDeletes() {
        String post = create("{'title':'Life','content':'a','subtitle':'s','excerpt':'e','tags':'t','published':true}");
        assertThat(site.get("/blog/life").text()).contains("<p>a</p>");
        assertThat(api.json("PATCH", post, "{'title':'Renamed','content':'b','subtitle':null,'tags':'','titel':1}")
                        .expect(200)
                        .text())
                .contains("\"slug\":\"life\"", "\"subtitle\":\"s\"", "\"tags\":\"t\"", "no field \\\"titel");
        assertThat(site.get("/blog/life").text()).contains("<p>b</p>", "Renamed");
        assertThat(api.send("PATCH", post, "application/merge-patch+json", "{\"subtitle\":null}".getBytes(UTF_8))
                        .text())
                .contains("\"excerpt\"")
                .doesNotContain("subtitle");
        assertThat(api.json("PUT", post, "{'title':'Whole','content':'c'}")
                        .expect(200)
                        .text())
                .contains("\"published\":false")
                .doesNotContain("excerpt", "tags");
        site.get("/blog/life").expect(404);
        api.json("DELETE", post, "").expect(204);
        api.get(post).expect(404);
    }

    @Test
    void theSecondEditFromOneVersionGets412() {
        String post = create("{'title':'Race','content':'a'}");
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST  | /api/posts            | {'title':                                     | 400 | not valid JSON
            POST  | /api/posts            | [1]                                           | 400 | must be a JSON object
            POST  | /api/posts            | {'content':'a'}                               | 422 | "title":["can't be blank"]
            POST  | /api/posts            | {'title':'A'}                                 | 422 | "content":["is required"]
            POST  | /api/posts            | {'title':['A'],'content':''}                  | 422 | "title":["must be a single
            POST  | /api/posts            | {'title':'A','content':'','published':'maybe'} | 422 | "published":[
            POST  | /api/posts            | {'title':'A','content':'','published_at':'03/04/2024'} | 422 | ambiguous
            POST  | /api/posts            | {'title':'A','content':'','series_id':999}    | 422 | names no series
            POST  | /api/posts            | {'title':'A','content':'','slug':'a/b'}       | 422 | "slug":[
            POST  | /api/series           | {}                                            | 422 | "title":[
            PATCH | /api/posts/99999      | {}                                            | 404 | no post
            PATCH | /api/posts            | {}                                            | 405 | does not take PATCH
            GET   | /api/posts?page=0     | ``                                            | 422 | "page":[
            GET   | /api/posts/1/revisions/x | ``                                         | 400 | number
            GET   | /api/nothing          | ``                                            | 404 | no such route
            GET   | /feed.xml             | ``                                            | 404 | no such route
            POST  | /api/posts/1/images   | {}                                            | 422 | "image":["is required
            """)
    void badInputGetsAProblemAndChangesNothing(String method, String path, String body, int status, String says) {
        String before = api.get("/api/posts?allow_unpublished=true").text();
        Http.Got got = api.json(method, path, body).expect(status);
        assertThat(got.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(got.text()).contains(says, "\"status\":" + status);
        assertThat(api.get("/api/posts?allow_unpublished=true").text()).isEqualTo(before);
    }

    @Test
    void aSlugThatWasAskedForIsNotNumbered() {
        create("{'title':'A','content':'','slug':'c++.x'}");
        assertThat(api.json("POST", "/api/posts", "{'title':'B','content':'','slug':'c++.x'}")
                        .expect(409)
                        .text())
                .contains("\"slug\":[");
        api.json("PATCH", "/api/posts/c++.x", "{'published':true}").expect(200);
        site.get("/api/posts/c++.x").expect(200);
        site.get("/blog/c++.x").expect(200);
        api.send("POST", "/api/posts", "application/x-www-form-urlencoded", "# A".getBytes(UTF_8))
                .expect(415);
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
        assertThat(site.get("/blog/chunked").html().select(".prose p")).hasSize(60_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Content-Length: 9999\r\n\r\n# Dropped\n\ntext",
                "Transfer-Encoding: chunked\r\n\r\nf\r\n# Dropped\n\ntext\r\n"
            })
    void aDroppedConnectionLeavesNothing(String rest) throws IOException {
        String id = UUID.randomUUID().toString();
        try (Socket socket = blog.tlsAs("client").getSocketFactory().createSocket("localhost", blog.mtlsPort)) {
            socket.getOutputStream()
                    .write(("POST /api/posts HTTP/1.1\r\nHost: localhost\r\nX-Request-Id: " + id
                                    + "\r\nContent-Type: text/markdown\r\n" + rest)
                            .getBytes(UTF_8));
            api.get("/api/tags");
        }
        await().until(() -> blog.log().contains(id));
        api.get("/api/posts/dropped").expect(404);
    }

    @Test
    void seriesAreMadeOrderedAndDeleted() {
        String series = api.json("POST", "/api/series", "{'series':{'title':'Saga','description':'d'}}")
                .expect(201)
                .header("Location");
        String id = api.get(series).at("/data/id");
        create("{'title':'Saga b','content':'','published':true,'series_id':" + id + "}");
        create("{'title':'Saga a','content':'','series_id':'" + id + "','series_position':1}");
        assertThat(api.get(series).json().at("/data/posts").findValuesAsText("slug"))
                .containsExactly("saga-a", "saga-b");
        assertThat(site.get("/api/posts?series=saga").json().findValuesAsText("series_position"))
                .containsExactly("1");
        assertThat(api.json("PUT", series + "/order", "{'posts':['saga-b','saga-a']}")
                        .json()
                        .at("/data/posts")
                        .findValuesAsText("slug"))
                .containsExactly("saga-b", "saga-a");
        assertThat(api.json("PATCH", series, "{'title':'Epic','description':''}")
                        .text())
                .contains("Epic", "\"slug\":\"saga\"", "\"description\":\"d\"");
        api.json("POST", "/api/series", "{'title':'X','slug':'saga'}").expect(409);
        api.json("DELETE", series, "").expect(204);
        assertThat(api.get("/api/posts/saga-b").expect(200).text()).doesNotContain("series_id");
    }

    @Test
    void anImageIsSeenOnlyThroughAVisiblePostOrItsPreview() throws IOException {
        String post = create("{'title':'Pictured','content':'![x](wide.png)'}");
        Http.Got image =
                api.upload("pictured", "wide.png", Pictures.png(1500, 300)).expect(201);
        assertThat(List.of(image.at("/filename"), image.at("/alt_text"))).containsExactly("wide.png", "A café");
        site.get(image.at("/url")).expect(404);

        String preview = URI.create(
                        api.json("POST", post + "/preview", "").expect(201).at("/data/url"))
                .getPath();
        Http.Got page = site.get(preview).expect(200);
        assertThat(List.of(page.header("Cache-Control"), page.header("X-Robots-Tag")))
                .containsExactly("no-store", "noindex");
        site.get(page.html().selectFirst(".prose img").attr("src")).expect(200);
        site.get(preview.substring(0, preview.length() - 2) + "zz").expect(404);

        api.json("PATCH", post, "{'published':true}");
        assertThat(site.get("/blog/pictured").html().selectFirst(".prose img").outerHtml())
                .contains("width=\"1500\"", "height=\"300\"", "loading=\"lazy\"", "/350 350w");
        assertThat(site.get(image.at("/url")).expect(200).header("Cache-Control"))
                .contains("immutable");
        assertThat(ImageIO.read(new ByteArrayInputStream(
                                site.get(image.at("/url") + "/thumb").bytes()))
                        .getWidth())
                .isEqualTo(350);
        api.json("PATCH", post, "{'published':false}");
        site.get(image.at("/url")).expect(404);
        assertThat(api.upload("pictured", "text.png", "words".getBytes(UTF_8))
                        .expect(422)
                        .text())
                .contains("is not a JPEG");
    }

    @Test
    void answersHoldOnlyTheFieldsThatAreDescribed() throws IOException {
        String post = create(
                "{'title':'Full','content':'a','subtitle':'s','excerpt':'e','preview':'p','tags':'t','series':'Described','aliases':['/was'],'published':true}");
        api.upload("full", "a.png", Pictures.png(1, 1));
        assertThat(api.get("/api/openapi.yml").text()).startsWith("openapi: 3");
        Map<String, JsonNode> samples = Map.of(
                "Post",
                api.get(post).json().path("data"),
                "Series",
                api.get("/api/series/described").json().path("data"),
                "Revision",
                api.get(post + "/revisions/1").json().path("data"),
                "Problem",
                api.json("POST", "/api/posts", "{}").json());
        samples.forEach((schema, sample) -> assertThat(sample.fieldNames())
                .toIterable()
                .isNotEmpty()
                .isSubsetOf(() -> OpenApiTest.description()
                        .at("/components/schemas/" + schema + "/properties")
                        .fieldNames()));
    }

    @Test
    void requestsFromOtherSitesAreRefused() {
        api.json("POST", "/api/posts", "{'title':'Forged','content':''}", "Origin", "https://elsewhere.example")
                .expect(403);
        api.get("/api/posts", "Sec-Fetch-Site", "cross-site").expect(403);
        api.get("/api/posts", "Sec-Fetch-Site", "same-site").expect(403);
        api.get("/api/posts/forged").expect(404);
    }
}
