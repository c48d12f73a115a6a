package org.devlog.apimodel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.PreviewJson;
import org.devlog.apimodel.answers.SiteJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.PruneRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;

class JsonTest {
    private static <T> T read(String json, Class<T> type) throws IOException {
        return Json.read(json.replace('\'', '"').getBytes(UTF_8), type);
    }

    @Test
    void writesSnakeCaseAndIsoTimesAndLeavesOutWhatIsNull() {
        assertThat(Json.text(Data.of(new PreviewJson("u", Instant.parse("2024-03-01T10:00:00Z")))))
                .isEqualTo("{\"data\":{\"url\":\"u\",\"expires_at\":\"2024-03-01T10:00:00Z\"}}");
        assertThat(Json.text(WarningJson.at(0, "é"))).isEqualTo("{\"message\":\"é\"}");
    }

    @Test
    void whatIsMissingIsEmptyUnlessItIsNullable() throws IOException {
        SyncRequest request = read("{'files':{'path':'a.md','text':null},'force':'true','later':1}", SyncRequest.class);
        assertThat(request.files())
                .containsExactly(
                        new SyncRequest.PostFile(null, "a.md", "", "", List.of(), null, false, "", false, null));
        assertThat(request.gone()).isEmpty();
        assertThat(request.force()).isTrue();
        assertThatThrownBy(() -> read("{'gone':[null]}", PruneRequest.class)).isInstanceOf(IOException.class);
    }

    @Test
    void siteFilesMustBeInBase64() throws IOException {
        assertThat(read("{'files':{'devlog.yml':'YQ=='}}", SiteJson.class)
                        .bundle()
                        .text("devlog.yml"))
                .contains("a");
        assertThatThrownBy(read("{'files':{'devlog.yml':'?'}}", SiteJson.class)::bundle)
                .isInstanceOf(Failure.Invalid.class);
    }

    @Test
    void everyKindOfFailureHasAStatus() {
        assertThat(Stream.of(
                                new Failure.Unreadable(3, "a"),
                                new Failure.NotFound("a"),
                                new Failure.Taken("a", "b"),
                                new Failure.Conflict("a"),
                                new Failure.Stale("a"),
                                new Failure.TooLarge("a", "b"),
                                new Failure.Invalid("a", "b"),
                                new Failure.Unsupported("a"),
                                new Failure.Unavailable("a"))
                        .map(failure -> Problem.of(failure).status()))
                .containsExactly(400, 404, 409, 409, 412, 413, 422, 501, 503);
    }
}
