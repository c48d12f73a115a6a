package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.address.SitePath;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Syncs a whole blog, exports it, and syncs the export into an empty blog. Both blogs must then be the same. */
class ExportIT {
    /** Another blog can be put through the same test with {@code -Dposts=DIR}. */
    private static final Path POSTS = Path.of(System.getProperty("posts", Blog.EXAMPLES.toString()));

    @TempDir
    Path folder;

    /** Returns what must survive an export, by slug. It leaves out ids, revisions and the times of writing. */
    private static Map<String, JsonNode> contents(Blog blog) throws IOException {
        Map<String, JsonNode> posts = new TreeMap<>();
        for (JsonNode listed :
                new ObjectMapper().readTree(blog.ok("list", "--json").out()).path("posts")) {
            ObjectNode post = (ObjectNode)
                    blog.api.get("/api/posts/" + listed.path("id")).json().path("data");
            if (post.has("series_id")) {
                post.set(
                        "series",
                        ((ObjectNode) blog.api
                                        .get("/api/series/" + post.path("series_id"))
                                        .json()
                                        .path("data"))
                                .retain("title", "slug", "description"));
            }
            if (post.path("status").asText().equals("published")) {
                post.put(
                        "html",
                        blog.site
                                .get(URI.create(post.path("url").asText()).getPath())
                                .html()
                                .select("h1, .prose")
                                .outerHtml());
            }
            post.put(
                    "uploads",
                    post.path("images")
                            .valueStream()
                            .filter(image -> image.path("uploaded").asBoolean())
                            .toList()
                            .toString());
            posts.put(
                    post.path("slug").asText(),
                    post.remove(List.of(
                            "id", "revision", "inserted_at", "updated_at", "url", "series_id", "file", "images")));
        }
        return posts;
    }

    private static void addPostsThroughTheApi(Blog blog) throws IOException {
        blog.api.json("POST", "/api/series", "{'title':'Same','slug':'chosen','description':'About it'}");
        blog.api.json("POST", "/api/series", "{'title':'Same'}");
        String pasted = blog.api
                .send("POST", "/api/images", "image/png", Pictures.png(7, 7))
                .at("/data/url");
        blog.api
                .json(
                        "POST",
                        "/api/posts",
                        "{'title':'README: \\'x\\'','slug':'readme','content':'\\r\\n# Own heading\\r\\n![a](up.png) ![b]("
                                + pasted + ")','tags':'no,1.10','series':'chosen','published':true}")
                .expect(201);
        blog.api.upload("readme", "up.png", Pictures.png(9, 9)).expect(201);
        blog.api
                .json("POST", "/api/posts", "{'title':'Draft','slug':'2024-01-01-draft','content':'','series':'same'}")
                .expect(201);
        blog.post("+++\ntitle = 'Moved in'\npath = '2019/05/01/Moved-in.html'\n[extra]\nteam = 'x'\n+++\nText");
        blog.post("---\ntitle: Later\ndate: 2999-01-01\nmood: [calm, 3]\n---\nx");
        blog.api.json("PATCH", "/api/posts/later", "{'slug':'much-later'}").expect(200);
    }

    @Test
    void everyPostOpensSurvivesAKillAndComesBackTheSame() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                Blog first = new Blog(folder.resolve("first")).shortLived().launchServer();
                Blog second = new Blog(folder.resolve("second"))
                        .with("LIBSQL_URI", sqld.uri())
                        .shortLived()
                        .launchServer()) {
            JsonNode results = new ObjectMapper()
                    .readTree(first.ok("sync", POSTS, "--json").out())
                    .path("results");
            addPostsThroughTheApi(first);
            first.kill();
            first.launchServer();
            assertThat(results.size()).isGreaterThan(3);
            for (JsonNode result : results) {
                Document page = first.site
                        .get(URI.create(result.at("/data/url").asText()).getPath())
                        .expect(200)
                        .html();
                assertThat(page.selectFirst("h1").text())
                        .isEqualTo(result.at("/data/title").asText());
                if (result.at("/data/url").asText().contains("/blog/")) {
                    assertThat(page.selectFirst("time").attr("datetime"))
                            .isEqualTo(result.at("/data/published_at").asText())
                            .isLessThan(result.at("/data/inserted_at").asText());
                }
                page.select("img[src^=/images]")
                        .forEach(image -> first.site.get(image.attr("src")).expect(200));
                result.at("/data/aliases")
                        .forEach(old ->
                                first.site.get(SitePath.encode(old.asText())).expect(301));
            }

            first.ok("export", folder.resolve("out"));
            assertThat(first.run("export", folder.resolve("out")).expect(1).err())
                    .contains("not empty");
            second.ok("sync", folder.resolve("out"));
            Map<String, JsonNode> before = contents(first);
            Map<String, JsonNode> after = contents(second);
            assertThat(after.keySet()).isEqualTo(before.keySet()).hasSize(results.size() + 4);
            before.forEach((slug, post) -> assertThat(after.get(slug)).isEqualTo(post));
        }
    }
}
