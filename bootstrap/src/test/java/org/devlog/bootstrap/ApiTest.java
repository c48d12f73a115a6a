package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The parts of the API that need the whole server: what readers see after a write, real images, and the errors and the
 * log that both listeners share. The routes themselves are tested in adapter-api-mtls.
 */
class ApiTest extends SharedBlog {
    private String create(String fields) {
        return api.json("POST", "/api/posts", fields).expect(201).header("Location");
    }

    @Test
    void readersSeeEachWriteAtOnce() {
        String post = create("{'title':'Life','content':'a','published':true}");
        assertThat(site.get("/blog/life").text()).contains("<p>a</p>");
        api.json("PATCH", post, "{'title':'Renamed','content':'b'}").expect(200);
        assertThat(site.get("/blog/life").text()).contains("<p>b</p>", "Renamed");
        api.json("PUT", post, "{'title':'Whole','content':'c'}").expect(200);
        site.get("/blog/life").expect(404);
    }

    @Test
    void readersReachASlugWithAPlusAndADot() {
        create("{'title':'A','content':'','slug':'c++.x','published':true}");
        site.get("/api/posts/c++.x").expect(200);
        site.get("/blog/c++.x").expect(200);
    }

    @Test
    void readersSeeAllOfALargePost() {
        blog.post("# Large\n\n" + "Größe ünd text.\n\n".repeat(60_000)).expect(201);
        assertThat(site.get("/blog/large").html().select(".prose p")).hasSize(60_000);
    }

    @Test
    void forReadersADraftTakesNoPositionInItsSeries() {
        create("{'title':'Saga b','content':'','series':'Saga','published':true}");
        create("{'title':'Saga a','content':'','series':'Saga','series_position':1}");
        assertThat(site.get("/api/posts?series=saga").json().findValuesAsText("series_position"))
                .containsExactly("1");
    }

    @Test
    void anImageIsSeenOnlyThroughAVisiblePostOrItsPreview() throws IOException {
        String post = create("{'title':'Pictured','content':'![x](wide.png)'}");
        Http.Got image =
                api.upload("pictured", "wide.png", Pictures.png(1500, 300)).expect(201);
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
    }

    @Test
    void aFileThatIsNoImageIsRefused() {
        create("{'title':'Unpictured','content':''}");
        Http.Got answer = api.upload("unpictured", "text.png", "words".getBytes(UTF_8));
        assertThat(answer.expect(422).text()).contains("is not a JPEG");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PATCH | /api/posts               | 405 | does not take PATCH
            GET   | /api/posts/1/revisions/x | 400 | number
            GET   | /api/nothing             | 404 | no such route
            GET   | /feed.xml                | 404 | no such route
            """)
    void micronautsOwnErrorsAreProblemsAndChangeNothing(String method, String path, int status, String message) {
        String before = api.get("/api/posts?allow_unpublished=true").text();
        Http.Got answer =
                api.json(method, path, method.equals("GET") ? "" : "{}").expect(status);
        assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(answer.text()).contains(message, "\"status\":" + status);
        assertThat(api.get("/api/posts?allow_unpublished=true").text()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Content-Length: 9999\r\n\r\n# Dropped\n\ntext",
                "Transfer-Encoding: chunked\r\n\r\nf\r\n# Dropped\n\ntext\r\n"
            })
    void aDroppedConnectionLeavesNothing(String unfinishedBody) throws IOException {
        String id = UUID.randomUUID().toString();
        try (Socket socket = blog.tlsAs("client").getSocketFactory().createSocket("localhost", blog.mtlsPort)) {
            socket.getOutputStream()
                    .write(("POST /api/posts HTTP/1.1\r\nHost: localhost\r\nX-Request-Id: " + id
                                    + "\r\nContent-Type: text/markdown\r\n" + unfinishedBody)
                            .getBytes(UTF_8));
            api.get("/api/tags");
        }
        await().until(() -> blog.log().contains(id));
        api.get("/api/posts/dropped").expect(404);
    }
}
