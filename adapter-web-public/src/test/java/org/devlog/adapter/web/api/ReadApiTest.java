package org.devlog.adapter.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.application.storage.StorageFaults;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ReadApiTest extends SharedTestBlog {
    @BeforeAll
    void fill() {
        for (String tag : List.of("java", "javascript", "java")) {
            blog.post("---\ntitle: Listed\ntags: " + tag + "\n---\nbody");
        }
    }

    @Test
    void theListIsASummary() {
        Http.Got list = site.get("/api/posts?tags=java&per_page=1&page=2");
        assertThat(list.json().at("/posts/0").fieldNames())
                .toIterable()
                .containsExactly("id", "title", "slug", "tags", "published_at");
        assertThat(list.at("/posts/0/slug")).isEqualTo("listed");
        assertThat(list.at("/total")).isEqualTo("2");
        assertThat(list.at("/page")).isEqualTo("2");
    }

    @Test
    void parametersChooseTheFieldsAndAPageHasAtMost100Posts() {
        Http.Got list = site.get("/api/posts?tags=javascript&include_content=true&include_metadata=false&per_page=101");
        assertThat(list.json().at("/posts/0").fieldNames())
                .toIterable()
                .containsExactly("id", "title", "slug", "content");
        assertThat(list.at("/per_page")).isEqualTo("100");
    }

    @Test
    void scriptsOnOtherSitesMayReadAPost() {
        Http.Got post = site.get("/api/posts/listed").expect(200);
        assertThat(post.at("/data/content")).isEqualTo("body");
        assertThat(post.header("Access-Control-Allow-Origin")).isEqualTo("*");
    }

    @Test
    void aMissingPostIsAProblemInJson() {
        assertThat(site.get("/api/posts/missing").expect(404).header("Content-Type"))
                .isEqualTo("application/problem+json");
    }

    @Test
    void aStorageFaultShowsInReadinessButLeavesTheInstanceInService() {
        assertThat(site.get("/health/ready").expect(200).at("/database")).isEqualTo("ok");
        blog.bean(StorageFaults.class).noteFailure("The disk is full.");
        assertThat(site.get("/health/ready").expect(200).at("/database")).isEqualTo("failing");
    }
}
