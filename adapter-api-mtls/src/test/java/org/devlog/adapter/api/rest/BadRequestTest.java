package org.devlog.adapter.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadRequestTest extends WithListener {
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
            GET   | /api/posts?page=0     | ``                                            | 422 | "page":[
            POST  | /api/posts/1/images   | {}                                            | 422 | "image":["is required
            POST  | /api/posts            | {'title':{},'content':''}                     | 422 | not an object
            POST  | /api/posts            | {'title':'A','content':'','tags':[null]}      | 422 | not null
            POST  | /api/posts            | {'title':'A','content':'','series_id':'one'}  | 422 | must be a whole number
            POST  | /api/posts            | {'title':'A','content':'a','chunks':['b']}    | 422 | only one of the two
            POST  | /api/posts            | {'metadata':'[]'}                             | 400 | metadata must be a JSON object
            POST  | /api/posts/1/revert   | {'revision':'last'}                           | 422 | "revision":["must be a whole
            POST  | /api/sync             | {'force':'maybe'}                             | 422 | "force":["must be true or
            POST  | /api/sync             | {'files':[1]}                                 | 422 | "files":["must hold objects
            POST  | /api/sync             | {'files':[{'path':[]}]}                       | 422 | "path":["must be a single
            POST  | /api/sync             | {'files':[{'text':'a'}]}                      | 422 | "path":["is required
            POST  | /api/sync             | {'overrides':1}                               | 422 | must be an object
            POST  | /api/pull/1           | {}                                            | 422 | "location":["is required
            """)
    void badInputGetsAProblemAndChangesNothing(String method, String path, String body, int status, String message) {
        String before = api.get("/api/posts?allow_unpublished=true").text();
        Http.Got got = api.json(method, path, body).expect(status);
        assertThat(got.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(got.text()).contains(message, "\"status\":" + status);
        assertThat(api.get("/api/posts?allow_unpublished=true").text()).isEqualTo(before);
    }

    @Test
    void aFormIsNotAPost() {
        api.send("POST", "/api/posts", "application/x-www-form-urlencoded", "# A".getBytes(UTF_8))
                .expect(415);
    }

    @Test
    void anUnknownCharsetIsNamed() {
        Http.Got answer = api.send("POST", "/api/posts", "text/markdown; charset=runes", "# A".getBytes(UTF_8));
        assertThat(answer.expect(400).at("/detail")).isEqualTo("There is no charset runes.");
    }

    @Test
    void messagesAboutJsonLeaveOutTheParsersInternals() {
        assertThat(api.json("POST", "/api/posts", "{'title':'A'").expect(400).at("/detail"))
                .startsWith("The body is not valid JSON: Unexpected end-of-input")
                .doesNotContain("Source");
        assertThat(api.json("POST", "/api/posts", "[".repeat(101)).expect(400).at("/detail"))
                .contains("past a limit", "100")
                .doesNotContain("StreamReadConstraints");
    }

    @Test
    void contentOverTheLimitIsRefusedAsJsonAndAsAFile() {
        String content = "a".repeat(9 << 20);
        api.json("POST", "/api/posts", "{'title':'A','content':'" + content + "'}")
                .expect(413);
        api.send("POST", "/api/posts", "text/markdown", content.getBytes(UTF_8)).expect(413);
    }
}
