package org.devlog.apipresenter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.Params;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.domain.Digest;
import org.devlog.domain.post.Body;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostListAnswerTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());

    private PostListAnswer answer(Map<String, List<String>> query) {
        Presenter presenter = new Presenter(blog.reading.edition(), Instance.SITE, false);
        return new PostListAnswer(blog.reading, presenter, new Params(query));
    }

    private PostSummaryJson.Page page(Map<String, List<String>> query) throws IOException {
        return Json.read(answer(query).bytes(), PostSummaryJson.Page.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unknown            | true  | id title slug tags published_at
            include_metadata   | false | id title slug
            include_content    | true  | id title slug tags published_at content
            include_timestamps | true  | id title slug tags published_at inserted_at updated_at
            include_preview    | true  | id title slug tags published_at preview
            include_images     | true  | id title slug tags published_at images
            """)
    void theQueryChoosesTheFields(String parameter, String value, String fields) throws IOException {
        blog.create(Instance.input("Hello", "Words").tags("a"));

        JsonNode post = Json.read(answer(Map.of(parameter, List.of(value))).bytes(), JsonNode.class)
                .at("/posts/0");

        assertThat(post.fieldNames()).toIterable().containsExactly(fields.split(" "));
    }

    @Test
    void repeatedTagsAddUpAndTheTotalCountsAllPages() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            blog.create(Instance.input(name, "Words").tags(name));
            blog.clock.advance(Duration.ofMinutes(1));
        }

        PostSummaryJson.Page page =
                page(Map.of("tags", List.of("a", "c"), "page", List.of("2"), "per_page", List.of("1")));

        assertThat(page.posts()).extracting(PostSummaryJson::slug).containsExactly("a");
        assertThat(page).extracting("page", "perPage", "total").containsExactly(2, 1, 2);
    }

    @Test
    void anEmptyListIsOnePieceEvenWithContent() {
        PostListAnswer answer = answer(Map.of("include_content", List.of("true")));

        assertThat(answer.isOnePiece()).isTrue();
        assertThat(answer.bytes()).asString(UTF_8).isEqualTo("{\"posts\":[],\"page\":1,\"per_page\":10,\"total\":0}");
    }

    @Test
    void aLargeListIsStreamedAsTheSameJson() throws IOException {
        // Only one of these posts fits into a piece, so there is a first, a middle and a last piece.
        String code = "```\n" + " ".repeat(Body.LIMIT_BYTES / 2) + "\n```\n";
        for (String name : List.of("a", "b", "c")) {
            blog.create(Instance.input(name, code + name));
        }

        PostListAnswer answer = answer(Map.of("include_content", List.of("true")));

        assertThat(answer.isOnePiece()).isFalse();
        assertThat(Digest.of(answer.stream().readAllBytes())).isEqualTo(Digest.of(answer.bytes()));
        assertThat(answer(Map.of()).isOnePiece()).isTrue();
    }
}
