package org.devlog.adapter.web.page;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.time.Instant;
import java.util.List;
import org.devlog.apimodel.Json;
import org.devlog.application.origin.LastChange;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.jspecify.annotations.Nullable;

/** A post in schema.org's JSON-LD, for search engines. */
@JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
@JsonPropertyOrder({"@context", "@type"})
record BlogPosting(
        @JsonProperty("@context") String context,
        @JsonProperty("@type") String type,
        String headline,
        String description,
        String url,
        Instant datePublished,
        Instant dateModified,
        Person author,
        @Nullable String image,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> keywords) {
    @JsonPropertyOrder("@type")
    record Person(@JsonProperty("@type") String type, String name) {}

    static BlogPosting of(Post post, Site site, @Nullable String image) {
        return new BlogPosting(
                "https://schema.org",
                "BlogPosting",
                post.title(),
                Summaries.of(post),
                site.url() + post.path(),
                post.date(),
                LastChange.of(post, site.zone()),
                new Person("Person", site.author()),
                image,
                post.tags().stream().map(Tag::name).toList());
    }

    /** Escapes every "<", so that no title can end the script element that contains this JSON. */
    String forScriptElement() {
        return Json.text(this).replace("<", "\\u003c");
    }
}
