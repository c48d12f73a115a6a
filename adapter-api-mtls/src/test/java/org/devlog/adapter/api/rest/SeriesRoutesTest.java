package org.devlog.adapter.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

class SeriesRoutesTest extends WithListener {
    @Test
    void seriesAreMadeOrderedAndDeleted() {
        String series = api.json("POST", "/api/series", "{'series':{'title':'Saga','description':'d'}}")
                .expect(201)
                .header("Location");
        String id = api.get(series).at("/data/id");
        createPost("{'title':'Saga b','content':'','published':true,'series_id':" + id + "}");
        createPost("{'title':'Saga a','content':'','series_id':'" + id + "','series_position':1}");
        assertThat(api.get(series).json().at("/data/posts").findValuesAsText("slug"))
                .containsExactly("saga-a", "saga-b");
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
    void aMergePatchAndAPutClearTheDescription() {
        String series = api.json("POST", "/api/series", "{'title':'Notes','description':'d'}")
                .header("Location");
        byte[] patch = "{\"description\":null}".getBytes(UTF_8);
        Http.Got patched =
                api.send("PATCH", series, "application/merge-patch+json", patch).expect(200);
        assertThat(patched.at("/data/title")).isEqualTo("Notes");
        assertThat(patched.at("/data/description")).isEmpty();

        api.json("PATCH", series, "{'description':'again'}").expect(200);
        Http.Got replaced = api.json("PUT", series, "{'title':'Jottings'}").expect(200);
        assertThat(replaced.at("/data/title")).isEqualTo("Jottings");
        assertThat(replaced.at("/data/description")).isEmpty();
    }

    @Test
    void aSeriesWithoutPostsIsListed() {
        api.json("POST", "/api/series", "{'title':'Empty'}").expect(201);
        assertThat(api.get("/api/series").json().findValuesAsText("slug")).contains("empty");
    }
}
