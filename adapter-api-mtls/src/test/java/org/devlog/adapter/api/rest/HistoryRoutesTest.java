package org.devlog.adapter.api.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

class HistoryRoutesTest extends WithListener {
    private String createWithTwoRevisions(String title) {
        String post = createPost("{'title':'" + title + "','content':'first'}");
        api.json("PATCH", post, "{'content':'second'}").expect(200);
        return post;
    }

    @Test
    void eachRevisionHasItsAuthorItsTextAndADiff() {
        String post = createWithTwoRevisions("Listed");
        assertThat(api.get(post + "/revisions").json().findValuesAsText("author"))
                .containsExactly("laptop", "laptop");
        assertThat(api.get(post + "/revisions/1").at("/data/content")).isEqualTo("first");
        assertThat(api.get(post + "/revisions/2").at("/data/diff")).contains("-first", "+second");
        api.get(post + "/revisions/3").expect(404);
    }

    @Test
    void aRevertGoesBackOneRevisionUnlessItNamesAnother() {
        String post = createWithTwoRevisions("Reverted");
        assertThat(api.json("POST", post + "/revert", "").at("/data/content")).isEqualTo("first");
        assertThat(api.json("POST", post + "/revert", "{'revision':2}").at("/data/content"))
                .isEqualTo("second");
    }

    @Test
    void aPurgeIsRefusedByAStorageThatCannotErase() {
        String post = createWithTwoRevisions("Purged");
        assertThat(api.json("POST", post + "/purge", "{}").expect(501).at("/detail"))
                .contains("cannot erase");
        api.get(post + "/revisions/1").expect(200);
    }

    @Test
    void aPreviewLinkLastsAWeekUnlessTheRequestSaysOtherwise() {
        String preview = createPost("{'title':'Previewed','content':''}") + "/preview";
        long now = listener.blog.clock.instant().getEpochSecond();
        assertThat(expiry(api.json("POST", preview, "")))
                .isEqualTo(now + Duration.ofDays(7).toSeconds());
        assertThat(expiry(api.json("POST", preview, "{'expires_in':60}"))).isEqualTo(now + 60);
        api.json("POST", preview, "{'expires_in':0}").expect(422);
    }

    private static long expiry(Http.Got link) {
        return Instant.parse(link.expect(201).at("/data/expires_at")).getEpochSecond();
    }
}
