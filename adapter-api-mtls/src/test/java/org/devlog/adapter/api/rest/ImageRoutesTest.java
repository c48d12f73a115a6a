package org.devlog.adapter.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.Test;

class ImageRoutesTest extends WithListener {
    private static final String BYTES = "application/octet-stream";

    @Test
    void anUploadKeepsItsFileNameAndAltTextAndCanBeRemoved() throws IOException {
        String post = createPost("{'title':'Pictured','content':'![x](wide.png)'}");
        byte[] png = Pictures.png(15, 3);
        Http.Got image = api.upload("pictured", "photos/wide.png", png).expect(201);
        assertThat(image.at("/filename")).isEqualTo("wide.png");
        assertThat(image.at("/alt_text")).isEqualTo("A café");
        assertThat(api.get(image.header("Location")).expect(200).bytes()).isEqualTo(png);

        Http.Got removed = api.json("DELETE", post + "/images/wide.png", "").expect(200);
        assertThat(removed.json().at("/data/images")).isEmpty();
    }

    @Test
    void anImageIsMissingUntilItIsStored() throws IOException {
        byte[] png = Pictures.png(7, 7);
        String id = Digest.of(png);
        String question = "{'ids':['" + id + "']}";
        assertThat(api.json("POST", "/api/images/missing", question).at("/missing/0"))
                .isEqualTo(id);
        assertThat(api.send("POST", "/api/images", BYTES, png).expect(201).at("/data/id"))
                .isEqualTo(id);
        assertThat(api.json("POST", "/api/images/missing", question)
                        .expect(200)
                        .json()
                        .path("missing"))
                .isEmpty();
    }

    @Test
    void anAttachmentCanBeDownloadedOnlyAfterItIsCompleted() {
        String id = Digest.of("slides");
        api.send("PUT", "/api/files/" + id + "/0", BYTES, "slides".getBytes(UTF_8))
                .expect(204);
        api.get("/api/images/" + id).expect(404);
        api.json("POST", "/api/files/" + id, "{}").expect(422);
        api.json("POST", "/api/files/" + id, "{'bytes':6}").expect(204);
        assertThat(api.get("/api/images/" + id).text()).isEqualTo("slides");
    }

    @Test
    void aPartNeedsANumberWithinTheSizeLimit() {
        String file = "/api/files/" + Digest.of("large");
        api.send("PUT", file + "/first", BYTES, new byte[1]).expect(422);
        api.send("PUT", file + "/25", BYTES, new byte[1]).expect(413);
    }
}
