package org.devlog.adapter.api.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.devlog.adapter.api.testing.ConsoleClient;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.Digest;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's pages and forms. Its scripts are tested in a browser, in the module bootstrap. */
class EditorTest extends WithListener {
    private static final String FUTURE = "2999-01-01T09:00";

    private ConsoleClient console;

    @BeforeAll
    void signIn() {
        console = ConsoleClient.signedOut(api)
                .signIn(ConsoleClient.enrol(listener).get(0));
    }

    private String versionOf(String id) {
        return console.page("/console/posts/" + id)
                .selectFirst("[name=revision]")
                .val();
    }

    private Http.Got save(String id, String version, String content) {
        return console.post("/console/save", "id", id, "revision", version, "title", "Edited", "content", content);
    }

    private Http.Got saveNew(String title, String button, String date) {
        return console.post("/console/save", "title", title, "content", "a\r\nb", "action", button, "date", date);
    }

    @ParameterizedTest
    @CsvSource({"save, draft", "publish, published", "schedule, scheduled", "unpublish, draft"})
    void theButtonDecidesTheStatusOfAPostWithAFutureDate(String button, String status) {
        String editor = saveNew("Button " + button, button, FUTURE).expect(303).header("Location");
        assertThat(console.page(editor).select(".badge").text()).isEqualTo(status);
        assertThat(api.get("/api/posts/button-" + button).at("/data/content")).isEqualTo("a\nb");
    }

    @Test
    void schedulingNeedsADateInTheFuture() {
        Document page =
                saveNew("Too late", "schedule", "2001-01-01T09:00").expect(422).html();
        assertThat(page.select(".problem").text())
                .isEqualTo("Not saved. The date must be in the future to schedule the post.");
        assertThat(page.select("[name=title]").val()).isEqualTo("Too late");
    }

    @Test
    void theTextAreaHoldsExactlyThePostsTextAfterOneLineEnd() {
        String post = createPost("{'title':'Exact','content':'  a </textarea>\\n'}");
        assertThat(console.get(post.replace("/api", "/console")).text())
                .contains(">\n  a &lt;/textarea&gt;\n</textarea>");
    }

    @Test
    void afterAConflictASecondSaveWins() {
        String id = createFromFile("# Contested");
        String version = versionOf(id);
        api.json("PATCH", "/api/posts/" + id, "{'content':'Theirs'}").expect(200);
        Document page = save(id, version, "Mine").expect(412).html();
        assertThat(page.select("[name=content]").val()).isEqualTo("Mine");
        save(id, page.selectFirst("[name=revision]").val(), "Mine").expect(303);
        assertThat(api.get("/api/posts/" + id).at("/data/content")).isEqualTo("Mine");
    }

    @Test
    void theTextOfADeletedPostIsOfferedAsANewPost() {
        String id = createFromFile("# Deleted");
        String version = versionOf(id);
        console.post("/console/posts/" + id + "/delete", "revision", "stale").expect(412);
        console.post("/console/posts/" + id + "/delete", "revision", version).expect(303);
        Document page = save(id, version, "Mine").expect(404).html();
        assertThat(page.select("[name=content]").val()).isEqualTo("Mine");
        assertThat(page.select("[name=id]").val()).isEmpty();
    }

    @Test
    void theEditorNamesThePostsFile() {
        Http.Got synced = api.json("POST", "/api/sync", "{'files':[{'path':'deep/filed.md','text':'# Filed'}]}");
        Document page = console.page("/console/posts/" + synced.at("/results/0/data/id"));
        assertThat(page.select("#Source").text()).contains("deep/filed.md", "devlog pull");
    }

    @Test
    void thePreviewNamesTheAssetsThatItNeedsAndTheEditorMayLoadThem() {
        Http.Got preview =
                console.post("/console/render", "content", "**Bold** $a^2$").expect(200);
        assertThat(preview.html().select("strong").text()).isEqualTo("Bold");
        assertThat(preview.header("X-Post-Assets")).isEqualTo("/assets/1/math.css /assets/1/math.js");
        assertThat(console.get("/console/new").header("Content-Security-Policy"))
                .contains("frame-src https:");
    }

    @Test
    void aPastedImageIsServedListedAndRemoved() throws IOException {
        byte[] png = Pictures.png(4, 3);
        String[] headers = {"Cookie", console.cookie(), "X-Form-Token", console.token()};
        String url = api.send("POST", "/console/images", "image/png", png, headers)
                .expect(200)
                .at("/url");
        assertThat(console.get("/console" + url).expect(200).bytes()).isEqualTo(png);

        String editor = "/console/posts/" + createFromFile("# Pasted\n\n![a](" + url + ")");
        assertThat(console.page(editor).select(".images span").text())
                .isEqualTo(Digest.of(png).substring(0, 8));
        console.post(editor + "/remove-image", "image", Digest.of(png)).expect(303);
        assertThat(console.page(editor).select(".images")).isEmpty();
    }

    @Test
    void namingASeriesAddsThePostToIt() {
        String editor = console.post("/console/save", "title", "Part", "series", "Saga")
                .expect(303)
                .header("Location");
        assertThat(console.page(editor).select("[name=series]").val()).isEqualTo("Saga");
    }

    @Test
    void thePreviewServesAnAttachmentWithTheTypeOfItsName() {
        String id = Digest.of("%PDF");
        api.send("PUT", "/api/files/" + id + "/0", "application/octet-stream", "%PDF".getBytes(UTF_8))
                .expect(204);
        api.json("POST", "/api/files/" + id, "{'bytes':4}").expect(204);
        Http.Got file = console.get("/console/files/" + id + "/slides.pdf").expect(200);
        assertThat(file.text()).isEqualTo("%PDF");
        assertThat(file.header("Content-Type")).isEqualTo("application/pdf");
    }
}
