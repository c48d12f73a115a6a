package org.devlog.adapter.api.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.devlog.adapter.api.testing.TestListener;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Compares openapi.yml with the real routes and the real answers. */
class OpenApiTest extends WithListener {
    private JsonNode description;

    @BeforeAll
    void downloadTheDescription() {
        String yaml = api.get("/api/openapi.yml").expect(200).text();
        assertThat(yaml).startsWith("openapi: 3");
        description =
                new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml));
    }

    @Test
    void describesExactlyTheRoutesThatExist() {
        List<TestListener.Route> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : description.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                if (!method.getKey().equals("parameters")) {
                    described.add(new TestListener.Route(method.getKey().toUpperCase(Locale.ROOT), path.getKey()));
                }
            }
        }
        List<TestListener.Route> real =
                listener.routes().stream().filter(route -> !route.isConsole()).toList();
        assertThat(described).hasSizeGreaterThan(20).containsExactlyInAnyOrderElementsOf(real);
    }

    @Test
    void everyReferenceResolves() {
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> description.at(reference.substring(1)).isMissingNode());
    }

    @Test
    void answersHoldOnlyTheFieldsThatAreDescribed() throws IOException {
        String post = createPost("""
            {'title':'Full','content':'a','subtitle':'s','excerpt':'e','preview':'p','tags':'t',
             'series':'Described','aliases':['/was'],'published':true}""");
        api.upload("full", "a.png", Pictures.png(1, 1));
        assertIsDescribed("Post", api.get(post).json().path("data"));
        assertIsDescribed("Series", api.get("/api/series/described").json().path("data"));
        assertIsDescribed("Revision", api.get(post + "/revisions/1").json().path("data"));
        assertIsDescribed("Problem", api.json("POST", "/api/posts", "{}").json());
        assertIsDescribed("Stats", api.get("/api/stats").json());
    }

    private void assertIsDescribed(String schema, JsonNode answer) {
        JsonNode properties = description.at("/components/schemas/" + schema + "/properties");
        assertThat(answer.fieldNames()).toIterable().as(schema).isNotEmpty().isSubsetOf(properties::fieldNames);
    }
}
